import { chromium, type Page } from '@playwright/test';
import { BAOYU, ELIZABETH, expect, test } from './support/site';

const avatar = (page: Page, id: string) => page.locator(`[data-stage] a[data-character="${id}"]`);
const isDrawn = (page: Page) => expect(page.locator('[data-stage]')).toHaveAttribute('data-state', /live|resting/);

async function shows(page: Page, id: string, name: string) {
  await expect(page).toHaveURL(new RegExp(`/${id}$`));
  await expect(page.locator('h1')).toHaveText(name);
  await expect(avatar(page, id)).toHaveAttribute('data-ring', 'centre');
}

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

for (const [driver, context] of [
  ['SwiftShader', '2d'],
  ['A graphics card', 'webgl2'],
]) {
  test(`on ${context}, every avatar is drawn under its link, and the clouds move`, async ({ page }) => {
    // The island picks its renderer by the driver's name, so each name tries one of them on any machine.
    await page.addInitScript((name) => {
      const UNMASKED_RENDERER = 0x9246;
      const { getParameter } = WebGL2RenderingContext.prototype;
      WebGL2RenderingContext.prototype.getParameter = function (key) {
        return key === UNMASKED_RENDERER ? name : getParameter.call(this, key);
      };
    }, driver);
    await page.goto(ELIZABETH);
    await isDrawn(page);
    const sharpLayer = page.locator('canvas[data-layer=relations]');
    expect(
      await sharpLayer.evaluate((canvas: HTMLCanvasElement, kind) => canvas.getContext(kind!) !== null, context),
    ).toBe(true);
    // Each layer is looked at alone, through the browser's own eyes.
    const alone = (layer: string) =>
      `[data-stage] :is(a, svg, [data-controls], canvas:not([data-layer=${layer}])), header { visibility: hidden }`;
    const sky = () => page.screenshot({ clip: { x: 0, y: 60, width: 200, height: 200 }, style: alone('sky') });
    const first = await sky();
    await expect.poll(async () => first.equals(await sky())).toBe(false);

    // Pausing finishes the entry.
    await page.getByRole('button', { name: 'Pause motion' }).click();
    await expect(page.locator('[data-stage]')).toHaveAttribute('data-state', 'resting');
    const links = await page.locator('a[data-ring]').all();
    const boxes = await Promise.all(links.map((link) => link.boundingBox()));
    const { default: sharp } = await import('sharp');
    const picture = await page.screenshot({ style: alone('relations') });
    expect(boxes).toHaveLength(37);
    for (const { x, y, width } of boxes.map((box) => box!)) {
      const [left, top, side] = [x + width / 4, y + width / 4, width / 2].map(Math.round) as [number, number, number];
      const face = await sharp(picture).extract({ left, top, width: side, height: side }).toBuffer();
      // The night sky has little red in it; a face has much.
      expect((await sharp(face).stats()).channels[0]!.mean).toBeGreaterThan(90);
    }
  });
}

test('a selection made offline is completed once the connection is back', async ({ page, context }) => {
  await page.goto(ELIZABETH);
  await isDrawn(page);
  await context.setOffline(true);
  await expect(page.getByText('You are offline')).toBeVisible();
  await avatar(page, 'mrs-long').click();
  await context.setOffline(false);
  await shows(page, 'mrs-long', 'Mrs Long');
});

test('a phone shows 12 of the outer ring, turns it, and follows a rotation', async ({ page }) => {
  await page.setViewportSize({ width: 390, height: 844 });
  await page.emulateMedia({ reducedMotion: 'reduce' });
  await page.goto(BAOYU);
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

test('pausing brings the stage to rest, and playing wakes it', async ({ page }) => {
  await page.goto(ELIZABETH);
  await isDrawn(page);
  await page.getByRole('button', { name: 'Pause motion' }).click();
  await expect(page.locator('[data-stage]')).toHaveAttribute('data-state', 'resting');
  await page.getByRole('button', { name: 'Play motion' }).click();
  await expect(page.locator('[data-stage]')).toHaveAttribute('data-state', 'live');
});

test('arrow keys move between rings, and focus survives a selection', async ({ page }) => {
  await page.goto(ELIZABETH);
  await isDrawn(page);
  await avatar(page, 'elizabeth-bennet').focus();
  await page.keyboard.press('ArrowRight');
  await page.keyboard.press('Enter');
  await shows(page, 'fitzwilliam-darcy', 'Fitzwilliam Darcy');
  await expect(avatar(page, 'fitzwilliam-darcy')).toBeFocused();
});

test('a lost context shows the still until it is restored', async ({ page }) => {
  await page.goto(ELIZABETH);
  await isDrawn(page);
  const sky = page.locator('canvas[data-layer=sky]');
  const context = await sky.evaluateHandle((canvas: HTMLCanvasElement) =>
    canvas.getContext('webgl2')!.getExtension('WEBGL_lose_context')!,
  );
  await context.evaluate((extension) => extension.loseContext());
  await expect(page.locator('[data-stage]')).toHaveAttribute('data-state', 'still');
  await context.evaluate((extension) => extension.restoreContext());
  await isDrawn(page);
});

test('the diagram works with WebGL off', async ({ site }) => {
  const browser = await chromium.launch({ executablePath: process.env.CHROME_PATH, args: ['--disable-3d-apis'] });
  const page = await browser.newPage();
  await page.goto(site.url + ELIZABETH);
  await isDrawn(page);
  await expect(page.locator('canvas')).toHaveCount(1);
  await avatar(page, 'jane-bennet').click();
  await shows(page, 'jane-bennet', 'Jane Bennet');
  await browser.close();
});

test('no Pixi code is in the first load', async ({ request }) => {
  const scripts = [...(await (await request.get(ELIZABETH)).text()).matchAll(/<script src="([^"]+)"/g)];
  expect(scripts.length).toBeGreaterThan(0);
  for (const [, url] of scripts) expect((await (await request.get(url!)).text()).includes('PixiJS')).toBe(false);
});
