import { readFileSync } from 'node:fs';
import AxeBuilder from '@axe-core/playwright';
import { expect, type Page } from '@playwright/test';
import { zipSync } from 'fflate';

export const PASSWORD = 'a long password';
/** In no sample book, or its key would be public already. */
export const PORTRAIT = readFileSync('public/apple-touch-icon.png');

export const button = (page: Page, name: string | RegExp) => page.getByRole('button', { name, exact: true });
export const isSaved = (page: Page) => expect(page.locator('.save-status')).toHaveText('Saved');
export const file = (name: string, content: string | Uint8Array, mimeType = '') => ({
  name,
  mimeType,
  buffer: Buffer.from(content),
});

export async function isAccessible(page: Page) {
  const { violations } = await new AxeBuilder({ page }).setLegacyMode().analyze();
  expect(violations.map(({ id, nodes }) => `${id}: ${nodes[0]?.html}`)).toEqual([]);
}

/** The link that a site with no owner prints as it starts. */
export async function firstLink(site: { output(): string }) {
  await expect.poll(site.output).toContain('/edit/join/');
  return /http\S+\/edit\/join\/\S+/.exec(site.output())![0];
}

export async function join(page: Page, link: string, name = 'Ann') {
  await page.goto(link, { waitUntil: 'networkidle' });
  if (await button(page, 'English').isVisible())
    await Promise.all([page.waitForEvent('load'), button(page, 'English').click()]);
  await page.waitForLoadState('networkidle');
  await page.getByLabel('Your name').fill(name);
  await page.getByLabel('Email').fill(`${name}@example.org`);
  await page.getByLabel('Password').fill(PASSWORD);
  await button(page, 'Create account').click();
  await expect(page.locator('h1')).toHaveText('Your books');
  await page.waitForLoadState('networkidle');
}

export async function fromMenu(page: Page, name: string) {
  await page.getByLabel('More', { exact: true }).click();
  await button(page, name).click();
}

export async function publish(page: Page, ...changes: string[]) {
  await button(page, 'Publish').click();
  for (const change of changes) await expect(page.getByRole('dialog')).toContainText(change);
  await button(page, 'Publish now').click();
  await page.getByRole('dialog').getByRole('button', { name: 'Keep editing' }).click();
}

/** An author's whole job: first sign-in, upload, correct, edit, publish, read and restore. `look` is called on each screen. */
export async function makeBook(
  page: Page,
  site: { output(): string },
  look: (page: Page) => Promise<void> = async () => {},
) {
  const link = await firstLink(site);
  const base = link.replace(/\/edit\/join.*/, '');
  const read = async (path: string) => (await fetch(`${base}/books/the-harbour/characters/${path}`)).text();
  await page.emulateMedia({ reducedMotion: 'reduce' });
  await join(page, link);
  await look(page);

  const ties =
    'Source,Target,Label,Scribbles\nAda Quill,Tom Quill,father,He taught her.\nAda Quill,Ben Oar,employer,He pays late.';
  const folder = zipSync({ 'The Harbour/ties.csv': Buffer.from(ties), 'The Harbour/art/ada_quill.png': PORTRAIT });
  await page.getByLabel('Choose files').setInputFiles(file('upload.zip', folder));
  await expect(page.locator('.sentences')).toContainText("Ada Quill is Tom Quill's father");
  await page.getByRole('switch', { name: 'These are backwards' }).check();
  await expect(page.locator('.sentences')).toContainText("Tom Quill is Ada Quill's father");
  await page.getByLabel('What “Scribbles” is').selectOption('note');
  await expect(page.locator('[data-ring=centre] img')).toHaveAttribute('src', /^data:image\/webp/);
  await page.getByLabel('Title').fill('The Harbour');
  await expect(button(page, 'Create draft')).toBeEnabled();
  await look(page);
  await button(page, 'Create draft').click();

  await page.getByLabel('Passage').fill('The pilot’s daughter.');
  await page.getByRole('combobox', { name: 'Who', exact: true }).focus();
  // Each part at once, as an input method or a paste gives it, with no pause before Enter.
  for (const part of ['Nell', 'ada', 'sis']) {
    await page.keyboard.insertText(part);
    await page.keyboard.press('Enter');
  }
  await expect(page.locator('[data-stage] [data-character=nell]')).toHaveAccessibleName('Nell, sister');
  await expect(page.getByRole('combobox', { name: 'What', exact: true })).toHaveValue('');
  await isSaved(page);
  await expect(page.locator('[data-ring=centre] img')).toHaveJSProperty('naturalWidth', 256);
  await look(page);
  const key = (await page.locator('[data-ring=centre] img').getAttribute('src'))!.replace(/.*\//, '');
  const statuses = () =>
    Promise.all(['/books/the-harbour', `/images/${key}`].map(async (path) => (await fetch(base + path)).status));
  expect(await statuses()).toEqual([404, 404]);

  await publish(page, '4 characters, 3 relationships');
  expect(await statuses()).toEqual([200, 200]);
  expect(await read('ada-quill')).toMatch(/The pilot’s daughter.*He taught her/s);
  await page.getByLabel('Passage').fill('A smuggler.');
  await publish(page, 'Ada Quill Description');
  expect(await read('ada-quill')).toContain('A smuggler.');

  await fromMenu(page, 'History');
  await page
    .getByRole('listitem')
    .filter({ hasText: /Published · .*Ann/ })
    .getByRole('button')
    .click();
  await look(page);
  await button(page, 'Restore to the draft').click();
  await expect(page.getByLabel('Passage', { exact: true })).toHaveValue('The pilot’s daughter.');
  await publish(page);
  expect(await read('ada-quill')).not.toContain('A smuggler.');
}
