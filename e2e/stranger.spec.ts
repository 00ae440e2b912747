// A new reader's first minutes, on a phone.
import { PHONE } from '../bench/phone/browser.mjs';
import { BAOYU, ELIZABETH, expect, PRIDE, test } from './support/site';
import { avatar, isDrawn, shows } from './support/stage';

test.use({ ...PHONE, deviceScaleFactor: 1, reducedMotion: 'reduce' });

test('a stranger is told nothing past the opening by any request, is asked once, and is remembered', async ({
  page,
}) => {
  // Asked again, since the browser drops a body when its page moves on. An answer depends on its URL alone.
  const asked: string[] = [];
  page.on('request', (request) => request.url().includes('/api/') && asked.push(request.url()));
  await page.goto(PRIDE);
  await isDrawn(page);
  await avatar(page, 'fitzwilliam-darcy').tap();
  await shows(page, 'fitzwilliam-darcy', 'Mr Darcy');
  await page.getByRole('link', { name: 'Search characters' }).tap();
  await page.getByRole('combobox').fill('Mrs Darcy');
  await expect(page.getByRole('dialog').getByRole('status')).not.toBeEmpty();
  await page.getByRole('combobox').fill('Lizzie');
  await expect(page.getByRole('option').first()).toContainText(/Lizzy.*One of the five Bennet daughters/);
  await page.getByRole('button', { name: 'Close' }).tap();
  const answers = await Promise.all(asked.map(async (url) => (await fetch(url)).text()));
  const told = answers.join() + (await page.locator('body').innerText());
  expect(answers.length).toBeGreaterThan(2);
  expect(told).not.toMatch(/Wickham|Fitzwilliam|suitor|Mrs Darcy|Darcy and Elizabeth marry/);

  await page.getByRole('spinbutton', { name: 'How far have you read?' }).fill('34');
  await page.keyboard.press('Enter');
  await expect(page.locator('h1')).toHaveText('Fitzwilliam Darcy');
  await page.goto(`${PRIDE}/characters`, { waitUntil: 'commit', referer: 'https://search.example/' });
  await expect(page).toHaveURL(`${PRIDE}/characters?upto=34`);
  await expect(page.getByText('Read to ch. 34')).toBeVisible();
  await expect(page.getByText(/How far have you read|Spoilers|goes further/)).toHaveCount(0);
});

test('one who has finished gets the whole book from then on, with each pair’s history in story order', async ({
  page,
}) => {
  await page.goto(`${PRIDE}/path?from=elizabeth-bennet&to=fitzwilliam-darcy`);
  await page.getByRole('region').getByRole('button', { name: 'I’ve finished' }).tap();
  await expect(page.getByText('Darcy and Elizabeth marry')).toBeVisible();
  await page.goto(ELIZABETH, { waitUntil: 'commit' });
  const darcy = page.locator('article a[data-character=fitzwilliam-darcy]');
  await expect(darcy.locator('em')).toHaveText([
    'husband',
    'detractor',
    'admirer',
    'suitor',
    'host',
    'benefactor',
    'fiancé',
  ]);
  await expect(darcy).toContainText('detractor ch. 3–5');
});

test('the first screen has the name and the first passage, also where the browser’s bars leave little', async ({
  page,
}) => {
  for (const height of [844, 664]) {
    await page.setViewportSize({ width: 390, height });
    for (const url of [ELIZABETH, BAOYU, `${PRIDE}/characters/fitzwilliam-darcy?upto=20`]) {
      await page.goto(url);
      for (const part of ['h1', 'h1 + p', '[data-ring=centre]'])
        await expect(page.locator(part)).toBeInViewport({ ratio: 1 });
    }
  }
  await page.getByRole('link', { name: 'Library' }).tap();
  await expect(page).toHaveURL('/');
});

test('the legend filters the diagram and the list, in the URL and with scripts off too', async ({
  page,
  browser,
  baseURL,
}) => {
  const loves = ['colonel-fitzwilliam', 'fitzwilliam-darcy', 'george-wickham', 'william-collins'];
  const bare = await (await browser.newContext({ javaScriptEnabled: false, baseURL })).newPage();
  for (const each of [page, bare]) {
    await each.goto(`${ELIZABETH}?upto=34`);
    if (each === page) await isDrawn(page);
    await each.getByRole('button', { name: 'Love' }).click();
    await expect(each).toHaveURL(`${ELIZABETH}?upto=34&kind=love`);
    for (const links of ['a[data-ring]:not([data-ring=centre])', 'article li > a']) {
      await expect(each.locator(links)).toHaveCount(4);
      for (const id of loves) await expect(each.locator(`${links}[data-character=${id}]`)).toBeAttached();
    }
    await each.getByRole('button', { name: 'Love', pressed: true }).click();
    await expect(each).toHaveURL(`${ELIZABETH}?upto=34`);
    await expect(avatar(each, 'jane-bennet')).toBeVisible();
  }
  await bare.context().close();
});

test('the chapter control leaves the diagram in view, marks what changes, and closes when done', async ({ page }) => {
  // As in Safari 16.
  await page.addInitScript('delete URLSearchParams.prototype.size');
  await page.goto(`${ELIZABETH}?upto=20`);
  await isDrawn(page);
  const [control, form] = [page.locator('header summary'), page.locator('header details form')];
  await control.tap();
  const stage = (await page.locator('[data-stage]').boundingBox())!;
  expect((await form.boundingBox())!.y).toBeGreaterThanOrEqual(stage.y + stage.height);
  await form.getByRole('spinbutton').fill('21');
  await page.keyboard.press('Enter');
  await expect(page).toHaveURL(`${ELIZABETH}?upto=21`);
  await expect(form).toBeHidden();
  // His suit ended with chapter 20, and nothing of his begins.
  await expect(avatar(page, 'william-collins')).toHaveAttribute('data-new');
  await expect(page.getByText('Changes in ch. 21')).toBeVisible();

  await expect(control).toBeFocused();
  await page.keyboard.press('Enter');
  await form.getByRole('button').last().press('Tab');
  await expect(form).toBeHidden();
});

test('two characters’ page gives their own tie and the chain by family, and its picker has the focus', async ({
  page,
}) => {
  await page.goto('/books/hongloumeng/path?from=薛宝钗&upto=45');
  await expect(page.getByRole('searchbox')).toBeFocused();
  await page.locator('a[data-character=林黛玉]').tap();
  await expect(page.locator('ol').first()).toContainText(/金兰姐妹 第 42 回起.*黛玉从此心服.*对手 第 5–41 回/);
  await expect(page.locator('ol').last().locator('bdi')).toHaveText(['薛宝钗', '贾宝玉', '林黛玉']);
});

test('names are cut to fit without Intl.Segmenter, which Firefox lacked', async ({ page, site }) => {
  const characters = [
    { id: 'a', name: 'Éléonore-Françoise'.repeat(4) },
    { id: 'b', name: '👩‍👩‍👧‍👦'.repeat(12) },
  ];
  site.importBook({ title: 'Long', characters, relations: [{ source: 'a', target: 'b' }] });
  await page.addInitScript('delete Intl.Segmenter');
  await page.goto('/books/long');
  await isDrawn(page);
  await expect(avatar(page, 'b')).toHaveText(/^(👩‍👩‍👧‍👦)*…$/u);
  site.dramatis('remove', 'long');
});
