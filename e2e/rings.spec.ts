import { chromium, type Page } from '@playwright/test';
import sharp from 'sharp';
import { addWorkerScript } from '../bench/phone/threads.mjs';
import { BAOYU, ELIZABETH, ELIZABETH_AT_THE_END, expect, test } from './support/site';
import {
  alone,
  avatar,
  claimDriver,
  cloudsMove,
  drawingThread,
  facesAreDrawn,
  holdClock,
  isDrawn,
  keepContexts,
  RENDERERS,
  shows,
  stepUntil,
  THREADS,
} from './support/stage';

test('selecting in the diagram or the panel keeps the canvas, and history agrees', async ({ page }) => {
  await page.goto(ELIZABETH);
  await isDrawn(page);
  const canvas = await page.locator('canvas[data-layer=relations]').elementHandle();
  await avatar(page, 'jane-bennet').click();
  await shows(page, 'jane-bennet', 'Jane Bennet');
  await page.locator('article a[data-character=mr-bennet]').click();
  await shows(page, 'mr-bennet', 'Mr Bennet');
  await page.goBack();
  await shows(page, 'jane-bennet', 'Jane Bennet');
  await page.goBack();
  await shows(page, 'elizabeth-bennet', 'Elizabeth Bennet');
  await page.goForward();
  await shows(page, 'jane-bennet', 'Jane Bennet');
  expect(await canvas!.evaluate((element) => element.isConnected)).toBe(true);
  await page.reload();
  await shows(page, 'jane-bennet', 'Jane Bennet');
});

test('hovering an avatar lights its row, and the reverse', async ({ page }) => {
  await page.goto(ELIZABETH);
  await isDrawn(page);
  await avatar(page, 'jane-bennet').hover();
  await expect(page.locator('article [data-lit]')).toHaveAttribute('data-character', 'jane-bennet');
  await page.locator('article a[data-character=mr-bennet]').hover();
  await expect(page.locator('[data-stage] [data-lit]')).toHaveAttribute('data-character', 'mr-bennet');
});

for (const [thread, choose] of Object.entries(THREADS)) {
  for (const [context, driver] of Object.entries(RENDERERS)) {
    test(`in ${thread} on ${context}, every avatar is drawn under its link, and the clouds move`, async ({ page }) => {
      await Promise.all([choose(page), claimDriver(page, driver), keepContexts(page)]);
      await page.goto(ELIZABETH_AT_THE_END);
      await isDrawn(page);
      expect(page.workers()).toHaveLength(thread === 'a worker' ? 1 : 0);
      expect(await drawingThread(page).evaluate('contexts.length')).toBe(context === 'webgl2' ? 2 : 1);
      await cloudsMove(page);
      await page.getByRole('button', { name: 'Pause motion' }).click();
      await facesAreDrawn(page);
    });
  }
}

test('where a worker has no WebGL, the page draws, and the clouds still move', async ({ page }) => {
  await addWorkerScript(page, () => {
    const { getContext } = OffscreenCanvas.prototype;
    OffscreenCanvas.prototype.getContext = function (kind, options) {
      return kind === '2d' ? getContext.call(this, kind, options) : null;
    };
  });
  await page.goto(ELIZABETH);
  await isDrawn(page);
  await cloudsMove(page);
  await expect.poll(() => page.workers()).toHaveLength(0);
});

test('a worker sets names in the same fonts as the page does, in any script', async ({ context, site }) => {
  const names = ['Наташа Ростова', 'Пьер Безухов', 'Łucja Żółtowska', 'Mademoiselle Bourienne', '林黛玉'];
  site.importBook({
    slug: 'scripts',
    title: 'Scripts',
    language: 'ru',
    characters: names.map((name, index) => ({ id: `c${index}`, name })),
    relations: names.slice(1).map((_, index) => ({ source: `c${index + 1}`, target: 'c0', label: 'подруга' })),
  });
  const pictures = [];
  for (const choose of Object.values(THREADS)) {
    const page = await context.newPage();
    await page.emulateMedia({ reducedMotion: 'reduce' });
    await choose(page);
    await page.goto('/books/scripts/characters/c0');
    await isDrawn(page);
    // Monograms and names alone, since the stars between them are random.
    const boxes = await page
      .locator('a[data-ring], a[data-ring] b:visible')
      .evaluateAll((all) => all.map((each) => each.getBoundingClientRect().toJSON()));
    const shot = sharp(await page.screenshot({ style: alone('relations') })).greyscale();
    const crops = boxes.map(({ x, y, width, height }) => {
      const [left, top, across, down] = [x + 0.2 * width, y + 0.2 * height, 0.6 * width, 0.6 * height].map(Math.round);
      return shot.clone().extract({ left, top, width: across, height: down }).raw().toBuffer();
    });
    pictures.push(Buffer.concat(await Promise.all(crops)));
    await page.close();
  }
  site.dramatis('remove', 'scripts');
  const [worker, page] = pictures;
  expect(worker!.filter((grey, at) => Math.abs(grey - page![at]!) > 64).length).toBe(0);
});

test.describe('in motion', () => {
  const boxesOf = (page: Page) =>
    page.locator('a[data-ring]').evaluateAll((links) => links.map((link) => link.getBoundingClientRect().toJSON()));

  test.beforeEach(async ({ page }) => {
    await holdClock(page);
    await page.goto(ELIZABETH_AT_THE_END);
  });
  const untilLive = (page: Page) =>
    stepUntil(page, 20, async () => (await page.locator('[data-stage]').getAttribute('data-state')) === 'live');

  test('the entry swells the centre, and neither hides a face nor moves a link', async ({ page }) => {
    const boxes = await boxesOf(page);
    await untilLive(page);
    const { x, y, width, height } = (await avatar(page, 'elizabeth-bennet').boundingBox())!;
    // Just above her disc, where only the entry puts her gold ring.
    const clip = { x: x + width / 2 - 12, y: y - 0.06 * height, width: 6, height: 2 };
    const isSwollen = async () => {
      const shot = await page.screenshot({ clip, style: `${alone('relations')} [data-gauge] { visibility: hidden }` });
      return (await sharp(shot).stats()).channels[0]!.mean > 190;
    };
    expect(await isSwollen()).toBe(false);
    await stepUntil(page, 60, isSwollen);
    expect(await boxesOf(page)).toEqual(boxes);
    await facesAreDrawn(page);
    await stepUntil(page, 200, async () => !(await isSwollen()));
  });

  test('links follow their avatars through a move, and then rest where the still has them', async ({ page }) => {
    await untilLive(page);
    const jane = avatar(page, 'jane-bennet');
    const [start, centre] = [await jane.boundingBox(), await avatar(page, 'elizabeth-bennet').boundingBox()];
    const isFollowing = () => jane.evaluate((link) => link.style.translate !== '');
    await jane.click();
    await stepUntil(page, 20, isFollowing);
    await stepUntil(page, 20, async () => (await jane.boundingBox())!.x > start!.x + 20);
    expect((await jane.boundingBox())!.x).toBeLessThan(centre!.x - 20);
    await stepUntil(page, 200, async () => !(await isFollowing()));
    expect(await jane.boundingBox()).toEqual(centre);
  });
});

test('a phone shows 12 of the outer ring, turns it, and follows a rotation', async ({ page }) => {
  await page.setViewportSize({ width: 390, height: 844 });
  await page.emulateMedia({ reducedMotion: 'reduce' });
  await page.goto(`${BAOYU}?upto=120`);
  await expect(page.locator('[data-stage]')).toHaveAttribute('data-state', 'resting');
  const inView = page.locator('a[data-ring=outer]:visible');
  await expect(inView).toHaveCount(12);
  const last = page.locator('a[data-ring=outer]').last();
  await expect(last).toBeHidden();
  await page.getByRole('button', { name: '向前转动外圈' }).click();
  await expect(last).toBeVisible();
  await page.setViewportSize({ width: 844, height: 390 });
  await expect(inView).toHaveCount(10);
  await page.setViewportSize({ width: 1440, height: 900 });
  await expect(inView).toHaveCount(24);
});

test('arrow keys move between rings, and focus survives a selection', async ({ page }) => {
  await page.goto(ELIZABETH);
  await isDrawn(page);
  await avatar(page, 'elizabeth-bennet').focus();
  await page.keyboard.press('ArrowRight');
  await page.keyboard.press('Enter');
  await shows(page, 'jane-bennet', 'Jane Bennet');
  await expect(avatar(page, 'jane-bennet')).toBeFocused();
});

test('the diagram works with WebGL off', async ({ site }) => {
  const browser = await chromium.launch({
    executablePath: process.env.CHROME_PATH,
    args: ['--disable-gpu', '--disable-software-rasterizer'],
  });
  const page = await browser.newPage();
  await page.goto(site.url + ELIZABETH);
  await isDrawn(page);
  await expect(page.locator('canvas')).toHaveCount(1);
  await avatar(page, 'jane-bennet').click();
  await shows(page, 'jane-bennet', 'Jane Bennet');
  await browser.close();
});
