import { readFileSync } from 'node:fs';
import { expect, type Page } from '@playwright/test';
import { unzipSync } from 'fflate';
import {
  button,
  file,
  firstLink,
  fromMenu,
  isAccessible,
  isSaved,
  join,
  makeBook,
  PASSWORD,
  PORTRAIT,
  publish,
} from './support/editor';
import { execOn, test } from './support/engines';
import type { Site } from './support/site';

test.use({ viewport: { width: 1440, height: 900 }, actionTimeout: 30_000 });
test.describe.configure({ timeout: 240_000 });

const HARBOUR = {
  title: 'Harbour',
  chapters: 9,
  protagonist: 'ada',
  characters: [
    { id: 'ada', name: 'Ada Quill', aliases: ['The Gull'], description: 'She fears Ben Oar.' },
    { id: 'tom', name: 'Tom Quill' },
    { id: 'ben', name: 'Ben Oar', from: 5 },
    { id: 'oar', name: 'Oar', from: 6 },
  ],
  relations: [
    { source: 'ada', target: 'tom', label: 'father' },
    { source: 'oar', target: 'ada', label: 'enemy' },
  ],
};

async function openHarbour(page: Page, site: Site) {
  site.importBook(HARBOUR);
  await join(page, await firstLink(site));
  await page.getByRole('link', { name: 'Harbour' }).click();
  await isSaved(page);
}
const name = (page: Page) => page.getByRole('textbox', { name: 'Name', exact: true });
const passage = (page: Page) => page.getByLabel('Passage', { exact: true });
const exported = (site: Site) => JSON.parse(site.dramatis('export', 'harbour').stdout);
async function restore(page: Page, version: string) {
  await fromMenu(page, 'History');
  await page.getByRole('listitem').filter({ hasText: version }).getByRole('button').click();
  await button(page, 'Restore to the draft').click();
  await expect(page.getByRole('dialog')).toBeHidden();
}

test('on SQLite, a spreadsheet becomes a published book, and axe finds nothing on the way', async ({ page, start }) => {
  await makeBook(page, await start('SQLite'), isAccessible);
});

test('a file that looks misread offers its readings, and a label with an arrow can be made a role', async ({
  page,
  start,
}) => {
  await join(page, await firstLink(await start('SQLite')));
  const crew = ['Ada', 'Tom', 'Ben', 'Cy', 'Di', 'Eve'].map((each, at) => `${at % 2 ? 'North' : 'South'},${each}`);
  await page.getByLabel('Choose files').setInputFiles(file('crew.csv', crew.join('\n')));
  await expect(page.getByRole('alert').filter({ hasText: 'as if those were groups' })).toBeVisible();
  await expect(button(page, 'Create draft')).toBeDisabled();
  await isAccessible(page);
  await button(page, /^6 characters Ada/).click();
  await expect(page.locator('.import-tally')).toHaveText('6 characters');
  await expect(page.getByLabel('What “Column 1” is')).toHaveValue('group');

  await button(page, 'Cancel').click();
  await page
    .getByLabel('Choose files')
    .setInputFiles(file('ties.csv', 'Source,Target,Label\nBen,Ada,padawan\nAda,,friend'));
  await expect(page.getByText('1 of 2 records were used. Left out: 1 with a blank end')).toBeVisible();
  await page.getByRole('checkbox', { name: 'padawan' }).click();
  await expect(page.locator('.sentences')).toContainText("Ben is Ada's padawan");
});

test.describe('on a tablet', () => {
  test.use({ viewport: { width: 820, height: 1180 }, hasTouch: true });
  test('on PostgreSQL, a spreadsheet becomes a published book, and every screen fits', async ({ page, start }) => {
    await makeBook(page, await start('PostgreSQL'), async () => {
      expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(820);
    });
    await button(page, 'Cast').tap();
    await page.getByRole('list', { name: 'Cast' }).getByText('Tom Quill').tap();
    await expect(name(page)).toHaveValue('Tom Quill');
  });
});

test('a book is mended: dates, a merge, a split, portraits and a newer file, with old URLs kept', async ({
  page,
  start,
}) => {
  const site = await start('SQLite');
  await openHarbour(page, site);
  await page.getByRole('slider').fill('4');
  await expect(page.locator('[data-stage] a')).toHaveCount(2);
  await page.getByRole('slider').fill('9');

  await button(page, /To check/).click();
  await isAccessible(page);
  await button(page, 'Hide until chapter 5').click();
  await button(page, 'Merge').click();
  await expect(page.locator('[data-stage] [data-character=ben]')).toBeVisible();
  await button(page, 'Make this name a separate character').click();
  await button(page, /^Relationships/).click();
  await page.getByRole('listitem').filter({ hasText: 'father' }).getByRole('button', { name: 'Turn it round' }).click();
  await button(page, "Tom Quill is Ada Quill's father").click();
  await page.getByText('More fields').click();
  await isAccessible(page);

  await button(page, 'Change the portrait').click();
  await expect(button(page, 'Face 1')).toBeVisible();
  await isAccessible(page);
  await button(page, 'Face 1').click();
  await expect(page.locator('[data-ring=centre] img')).toBeVisible();
  await page.locator('[data-stage] [data-character=tom]').click();
  await button(page, 'Change the portrait').click();
  await page.getByLabel('Choose a picture').setInputFiles(file('any.png', PORTRAIT, 'image/png'));
  await page.getByLabel('Zoom').fill('2');
  await button(page, 'Use this').click();
  // The dialog stays until the picture is stored. Unlike a person, setInputFiles would reach the menu behind it.
  await expect(page.getByRole('dialog')).toBeHidden();
  await page
    .getByLabel('Add many portraits')
    .setInputFiles(['ben_oar.png', 'stranger.png'].map((each) => file(each, PORTRAIT, 'image/png')));
  await button(page, 'Use 1 portrait').click();
  await expect(page.getByRole('dialog')).toBeHidden();

  await page
    .getByLabel('Update from a file')
    .setInputFiles(file('ties.csv', 'Source,Target,Label\nTom Quill,Ada Quill,father\nCy,Ben Oar,friend'));
  await expect(page.locator('.differences')).toContainText(
    /Added.*Cy is Ben Oar's friend.*Removed.*Ben Oar is Ada Quill's enemy/,
  );
  await button(page, 'Update draft').click();
  await button(page, /^The book/).click();
  await button(page, 'Labels').click();
  await button(page, 'friend 1').click();
  await page.getByLabel('Relationship', { exact: true }).fill('shipmate');
  await button(page, 'Change all').click();
  await publish(page);
  expect(exported(site)).toMatchObject({
    characters: [
      { id: 'ada', description: [{ from: 5 }] },
      { id: 'tom' },
      { id: 'ben', formerIds: expect.arrayContaining(['oar']) },
      { name: 'The Gull' },
      { name: 'Cy' },
    ],
    relations: [{ source: 'tom', inverse: 'child' }, { label: 'shipmate' }],
  });
  expect((await fetch(`${site.url}/books/harbour/characters/oar`)).url).toMatch(/characters\/ben$/);

  await fromMenu(page, 'Download');
  const [download] = await Promise.all([page.waitForEvent('download'), button(page, '.zip').click()]);
  expect(Object.keys(unzipSync(readFileSync(await download.path())))).toHaveLength(4);
  await button(page, 'Close').click();
  await fromMenu(page, 'Unpublish');
  await page.getByRole('dialog').getByRole('button', { name: 'Unpublish' }).click();
  await expect(page.locator('.top-bar .state')).toHaveText('Draft');
  expect((await fetch(`${site.url}/books/harbour`)).status).toBe(404);
  await fromMenu(page, 'Delete the book');
  await page.getByLabel('Type “harbour” to confirm').fill('harbour');
  await button(page, 'Delete for good').click();
  await expect(page.locator('h1')).toHaveText('Your books');
  await expect(page.locator('.book-grid li')).toHaveCount(0);
});

test('no typing is lost to a dropped connection, a reload, an ended session, another editor, an import, History or fewer chapters', async ({
  page,
  context,
  start,
}) => {
  const site = await start('SQLite');
  await openHarbour(page, site);
  await page.route('**/draft', (route) => route.abort());
  await passage(page).fill('Typed offline.');
  await expect(page.locator('.save-status')).toContainText('Not connected');
  await page.reload();
  await page.unroute('**/draft');
  await expect(passage(page)).toHaveValue('Typed offline.');
  await isSaved(page);

  await name(page).press('End');
  await page.keyboard.type(' the Younger');
  await page.keyboard.press('Control+z');
  await expect(name(page)).toHaveValue('Ada Quill');
  await isSaved(page);
  // Held back, so that the edit is still unsaved when the session ends.
  await page.route('**/draft', (route) => route.abort());
  await button(page, 'Redo').click();
  await execOn(site, 'delete from editor_sessions');
  await page.unroute('**/draft');
  await page.getByLabel('Email').fill('ann@example.org');
  await page.getByLabel('Password').fill(PASSWORD);
  await page.keyboard.press('Enter');
  await isSaved(page);

  const other = await context.newPage();
  await other.goto(page.url());
  await expect(name(other)).toHaveValue('Ada Quill the Younger');
  await page.route('**/draft', (route) => route.abort());
  await passage(page).fill('Mine.');
  await passage(other).fill('Theirs.');
  await other.getByLabel('Short name').fill('Ade');
  await isSaved(other);
  await other.close();
  await page.unroute('**/draft');
  await expect(page.getByRole('dialog')).toContainText(/Theirs\..*Mine\./);
  await isAccessible(page);
  await button(page, 'Keep mine').click();
  await expect(page.getByLabel('Short name')).toHaveValue('Ade');
  await isSaved(page);

  expect(site.dramatis('import', `${site.folder}/book.json`).stderr).toContain('can be restored');
  await expect(name(page)).toHaveValue('Ada Quill');
  await restore(page, 'A draft that an import replaced');
  await expect(passage(page)).toHaveValue('Mine.');

  await passage(page).fill('Never published.');
  await restore(page, 'Published now');
  await expect(passage(page)).toHaveValue('She fears Ben Oar.');
  await page.reload();
  await restore(page, 'The draft before a version was restored');
  await expect(passage(page)).toHaveValue('Never published.');

  await button(page, /^The book/).click();
  await button(page, 'Chapters').click();
  const [count, title] = [page.getByLabel('Number of chapters'), page.getByLabel('Chapter 9', { exact: true })];
  await title.fill('Flood');
  await count.selectText();
  await page.keyboard.type('12');
  await expect(title).toHaveValue('Flood');
  await count.fill('5');
  await expect(page.locator('.panel .card')).toContainText(/1 title after chapter 5.*This affects 1 character\./);
  await expect(title).toHaveValue('Flood');
  await isAccessible(page);
  await button(page, 'End at chapter 5').click();
  await expect(title).toBeHidden();
  await restore(page, 'The draft before the book was shortened');
  await expect(title).toHaveValue('Flood');
});

test.describe('in Chinese', () => {
  test.use({ locale: 'zh-CN' });
  test('a book is started empty and written as sentences', async ({ page, start }) => {
    const site = await start('SQLite');
    await page.goto(`${site.url}/edit`);
    await expect(page.locator('html[lang=zh] h1')).toHaveText('登录');
    await isAccessible(page);
    await join(page, await firstLink(site));
    await Promise.all([page.waitForEvent('load'), button(page, '中文').click()]);
    await page.waitForLoadState('networkidle');
    await button(page, '从空白开始').click();
    await page.getByLabel('书名').fill('港口');
    await page.keyboard.press('Enter');
    await page.getByRole('combobox', { name: '谁', exact: true }).focus();
    await page.keyboard.type('老舵\n阿岚\n师父\n');
    await button(page, /^关系/).click();
    await button(page, '老舵是阿岚的师父').click();
    await expect(page.getByLabel('阿岚是对方的…')).toHaveValue('徒弟');
  });
});

test('a novel opens as a review, answered by key, whose sentences are never published', async ({ page, start }) => {
  const site = await start('SQLite');
  const chapter = `Ada Quill walked down to the quay. "Good morning," said Ada. Her father, Tom Quill, was mending a net. "You are late," said Tom.
Ada's father, Tom Quill, did not look up. Ben Oar came by with the mail. "Any news?" asked Ben. Ada smiled at Ben, and Tom frowned.\n\n`;
  const novel = [1, 2, 3].map((number) => `Chapter ${number}\n\n${chapter.repeat(12)}`).join('');
  await join(page, await firstLink(site));
  await page.getByLabel('Choose files').setInputFiles(file('harbour.txt', novel));
  await button(page, 'Create draft').click();
  const question = page.locator('.review h2');
  while (!/^Is Tom.* Ada.*’s father\?$/.test(await question.innerText())) await page.keyboard.press('s');
  await expect(page.locator('blockquote')).toContainText('father, Tom Quill');
  await isAccessible(page);
  await publish(page);
  expect(JSON.stringify(exported(site))).toMatch(/^(?!.*(mending|look up)).*"father"/);
  await page.keyboard.press('n');
  await publish(page, 'Removed');
  expect(JSON.stringify(exported(site))).not.toContain('"father"');
});
