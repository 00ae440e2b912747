import { chromium } from '@playwright/test';
import { BAOYU, ELIZABETH, ELIZABETH_AT_THE_END, expect, test } from './support/site';
import { avatar, claimDriver, cloudsMove, facesAreDrawn, isDrawn, RENDERERS, shows } from './support/stage';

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

for (const [context, driver] of Object.entries(RENDERERS)) {
  test(`on ${context}, every avatar is drawn under its link, and the clouds move`, async ({ page }) => {
    await claimDriver(page, driver);
    await page.goto(ELIZABETH_AT_THE_END);
    await isDrawn(page);
    const sharpLayer = page.locator('canvas[data-layer=relations]');
    expect(
      await sharpLayer.evaluate((canvas: HTMLCanvasElement, kind) => canvas.getContext(kind) !== null, context),
    ).toBe(true);
    await cloudsMove(page);
    await page.getByRole('button', { name: 'Pause motion' }).click();
    await facesAreDrawn(page);
  });
}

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
  const browser = await chromium.launch({ executablePath: process.env.CHROME_PATH, args: ['--disable-3d-apis'] });
  const page = await browser.newPage();
  await page.goto(site.url + ELIZABETH);
  await isDrawn(page);
  await expect(page.locator('canvas')).toHaveCount(1);
  await avatar(page, 'jane-bennet').click();
  await shows(page, 'jane-bennet', 'Jane Bennet');
  await browser.close();
});
