import AxeBuilder from '@axe-core/playwright';
import type { Page } from '@playwright/test';
import jsQR from 'jsqr';
import sharp from 'sharp';
import { BAOYU, ELIZABETH, expect, PRIDE, test } from './support/site';

const [ENGLISH, CHINESE] = [`${ELIZABETH}?upto=12`, `${BAOYU}?upto=12`];

test.use({ permissions: ['clipboard-read', 'clipboard-write'], contextOptions: { reducedMotion: 'reduce' } });

/** The canvas starts after hydration, so by then the buttons work. */
async function open(page: Page, path: string) {
  await page.goto(path);
  await expect(page.locator('[data-stage]')).not.toHaveAttribute('data-state', 'still');
}

const shareButton = (page: Page) => page.getByRole('button', { name: 'Share', exact: true });
const dialogButton = (page: Page) => page.getByRole('button', { name: /QR code|二维码/ });
const clipboard = (page: Page) => page.evaluate(() => navigator.clipboard.readText());

for (const path of [PRIDE, '/books/hongloumeng', ENGLISH, CHINESE]) {
  test(`${decodeURI(path)} names its card and its oEmbed`, async ({ page, request }) => {
    await page.goto(path);
    const { search } = new URL(page.url());
    const cardUrl = (await page.locator('meta[property="og:image"]').getAttribute('content'))!;
    expect(new URL(cardUrl).search).toBe(search);
    await expect(page.locator('meta[name="twitter:image"]')).toHaveAttribute('content', cardUrl);
    const card = await request.get(cardUrl);
    expect(await sharp(await card.body()).metadata()).toMatchObject({ format: 'jpeg', width: 1200, height: 630 });
    expect((await card.body()).length).toBeLessThan(300_000);
    expect((await request.get(cardUrl, { headers: { 'If-None-Match': card.headers().etag! } })).status()).toBe(304);

    const discovery = page.locator('head link[type="application/json+oembed"]');
    const oembed = await (await request.get((await discovery.getAttribute('href'))!)).json();
    expect(oembed).toMatchObject({ version: '1.0', type: 'rich', thumbnail_url: cardUrl });
    const frame = await request.get(/src="([^"]+)"/.exec(oembed.html)![1]!);
    expect([frame.status(), new URL(frame.url()).search]).toEqual([200, search]);
  });
}

test('a character not yet met has the book’s card and oEmbed, and no picture', async ({ request, baseURL }) => {
  const body = async (path: string) => (await request.get(path)).body();
  const oembed = (path: string) => body(`/oembed?url=${encodeURIComponent(new URL(path, baseURL).href)}`);
  const [book, wickham] = ['pride-and-prejudice', 'george-wickham'];
  expect((await body(`/cards/${book}/${wickham}?upto=3`)).equals(await body(`/cards/${book}?upto=3`))).toBe(true);
  expect((await body(`/cards/${book}/${wickham}?upto=20`)).equals(await body(`/cards/${book}?upto=20`))).toBe(false);
  expect(`${await oembed(`/books/${book}/characters/${wickham}?upto=3`)}`).toBe(
    `${await oembed(`/books/${book}?upto=3`)}`,
  );
  expect((await request.get(`/pictures/${book}/${wickham}?upto=3`)).status()).toBe(404);
  expect((await request.get(`/pictures/${book}/${wickham}?upto=20`)).status()).toBe(200);
});

test('what does not exist is a 404', async ({ request, baseURL }) => {
  const page = encodeURIComponent(new URL('/books/none', baseURL).href);
  for (const path of [
    '/cards/none',
    '/cards/hongloumeng/50%25',
    '/pictures/none/a',
    '/sitemaps/99.xml',
    `/oembed?url=${page}`,
  ]) {
    expect((await request.get(path)).status(), path).toBe(404);
  }
});

test('Share hands the link to the share sheet, and copies nothing when that is dismissed', async ({ page }) => {
  const shared: ShareData[] = [];
  await page.exposeFunction('record', (data: ShareData) => shared.push(data));
  await page.addInitScript(
    `navigator.share = async (data) => { record(data); throw new DOMException('', 'AbortError'); }`,
  );
  await open(page, ENGLISH);
  await page.evaluate(() => navigator.clipboard.writeText('untouched'));
  await shareButton(page).click();
  await expect.poll(() => shared).toEqual([{ title: 'Elizabeth Bennet · Pride and Prejudice', url: page.url() }]);
  expect(await clipboard(page)).toBe('untouched');
});

test('without a share sheet, Share copies the link and says so', async ({ page }) => {
  await page.addInitScript('delete Navigator.prototype.share');
  await open(page, ENGLISH);
  await shareButton(page).press('Enter');
  await expect(page.getByRole('status').filter({ hasText: 'Link copied' })).toBeVisible();
  expect(await clipboard(page)).toBe(page.url());
});

test('without a clipboard either, Share offers the link to select', async ({ page }) => {
  await page.addInitScript('delete Navigator.prototype.share; delete Navigator.prototype.clipboard');
  await open(page, ENGLISH);
  await shareButton(page).click();
  await page.getByRole('button', { name: 'Copy link' }).click();
  await expect(page.getByText('Select the text to copy it.')).toBeVisible();
  await expect(page.getByLabel('Link', { exact: true })).toBeFocused();
  await expect(page.getByLabel('Link', { exact: true })).toHaveValue(page.url());
});

for (const path of [ENGLISH, CHINESE]) {
  test(`the dialog of ${decodeURI(path)} works by keyboard, and its QR code scans`, async ({ page }) => {
    await open(page, path);
    await dialogButton(page).press('Enter');
    const code = sharp(await page.getByRole('dialog').locator('figure svg').screenshot());
    const { data, info } = await code.ensureAlpha().raw().toBuffer({ resolveWithObject: true });
    expect(jsQR(new Uint8ClampedArray(data), info.width, info.height)?.data).toBe(page.url());
    expect((await new AxeBuilder({ page }).include('dialog[open]').analyze()).violations).toEqual([]);
    await page.keyboard.press('Escape');
    await expect(page.getByRole('dialog')).toBeHidden();
    await expect(dialogButton(page)).toBeFocused();
    await page.keyboard.press('Enter');
    await expect(page.getByRole('dialog')).toBeVisible();
  });
}

test('the dialog opens again even before the browser has told of its closing', async ({ page }) => {
  await open(page, ENGLISH);
  await dialogButton(page).press('Enter');
  await expect(page.getByRole('dialog')).toBeVisible();
  await dialogButton(page).evaluate((button: HTMLElement) => {
    document.querySelector<HTMLDialogElement>('dialog[open]')!.close();
    button.click();
  });
  await expect(page.getByRole('dialog')).toBeVisible();
});

test('the dialog saves the picture and copies the embed, both at the reader’s chapter', async ({ page }) => {
  await open(page, ENGLISH);
  await dialogButton(page).click();
  await page.getByRole('button', { name: 'Copy code' }).click();
  await expect
    .poll(() => clipboard(page))
    .toMatch(/^<iframe src="[^"]+\/embed\/[^"]+\?upto=12" title="[^"]+".* loading="lazy"/);
  const saving = page.waitForEvent('download');
  await page.getByRole('link', { name: 'Save image' }).click();
  const download = await saving;
  expect(download.url()).toContain('upto=12');
  expect(download.suggestedFilename()).toBe('Elizabeth-Bennet-Pride-and-Prejudice.png');
  expect(await sharp(await download.path()).metadata()).toMatchObject({ format: 'png' });
});

test.describe('with scripts off', () => {
  test.use({ javaScriptEnabled: false });

  test('there is no Share button', async ({ page }) => {
    await page.goto(ELIZABETH);
    await expect(page.locator('button', { hasText: /^Share$/ })).toHaveCount(1);
    await expect(shareButton(page)).toBeHidden();
  });
});
