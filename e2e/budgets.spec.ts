// The figures of docs/performance.md that are not timings; layout shift has a spec of its own.
import { brotliCompressSync } from 'node:zlib';
import type { Page } from '@playwright/test';
import { PHONE } from '../bench/phone/browser.mjs';
import { activityDuring, gzipKilobytes, holdings, logFrames, RESTS, roam, scriptsOf } from '../bench/phone/probes.mjs';
import { ELIZABETH, expect, PRIDE, test } from './support/site';
import { avatar, claimDriver, isDrawn, isIn, RENDERERS, shows } from './support/stage';

/** As `npm run bench -- bytes` prints it. Renew it along with the version of Next. */
const EMPTY_NEXT_KB = 134.4;

test.use(PHONE);

test('scripts keep to their budgets, with no Pixi in the first load', async ({ page }) => {
  await page.goto(ELIZABETH);
  await isDrawn(page);
  const { first, later } = await scriptsOf(page);
  expect(gzipKilobytes(first) - EMPTY_NEXT_KB).toBeLessThanOrEqual(35);
  expect(gzipKilobytes(later)).toBeLessThanOrEqual(190);
  const hasPixi = (scripts: Map<string, Buffer>) => [...scripts.values()].some((body) => body.includes('PixiJS'));
  expect([first, later].map(hasPixi)).toEqual([false, true]);
});

test('all of the island is fetched while the first scripts are still on their way', async ({ page }) => {
  await page.goto(ELIZABETH);
  await isDrawn(page);
  const island = [...(await scriptsOf(page)).later]
    .filter(([, body]) => /PixiJS|Comlink/.test(`${body}`))
    .map(([path]) => path);
  expect(island).toHaveLength(2);
  // Without this one, the page cannot start.
  await page.route('**/chunks/site-*.js', () => undefined);
  const fetched = Promise.all(island.map((path) => page.waitForResponse(`**${path}`)));
  await page.goto(ELIZABETH, { waitUntil: 'commit' });
  for (const response of await fetched) expect(response.status()).toBe(200);
  await isIn(page, 'still');
});

test('a page asks for its scripts once it has painted, and for its subject’s portrait before the others', async ({
  page,
}) => {
  // Or a busy machine would meet the time after which the page stops waiting for a paint.
  await page.addInitScript(() => {
    const { setTimeout } = window;
    window.setTimeout = (task, delay) => (document.readyState === 'loading' ? 0 : setTimeout(task, delay));
  });
  await page.goto(ELIZABETH);
  const subject = await avatar(page, 'elizabeth-bennet').evaluate(
    async (link) => (await (await fetch(`/api${link.pathname}`)).json()).character.portrait,
  );
  await isDrawn(page);
  const order = await page.evaluate(() => performance.getEntries().map(({ name }) => name));
  expect(order.find((name) => /first-paint|\.js$/.test(name))).toBe('first-paint');
  expect(order.find((name) => /first-paint|\/images\//.test(name))).toContain(subject);
});

test('portraits and the foot of the panel wait for the first paint, unless there is a place to scroll to', async ({
  page,
}) => {
  // The page then never hears of its paint, and never gives up waiting.
  await page.addInitScript(() => (window.setTimeout = window.setInterval = () => 0));
  const [portrait, heading] = [avatar(page, 'jane-bennet').locator('img'), page.locator('#relationships')];
  await page.goto(ELIZABETH);
  await expect(page.locator('h1 + p')).toBeInViewport();
  await expect(avatar(page, 'elizabeth-bennet').locator('img')).toBeVisible();
  for (const part of [portrait, heading]) await expect(part).toBeHidden();
  await page.reload();
  for (const part of [portrait, heading]) await expect(part).toBeVisible();
  await page.goto(`${ELIZABETH}?upto=9#relationships`);
  await expect(heading).toBeInViewport();
});

test('only the centre has a portrait of the full size', async ({ page }) => {
  await page.goto(ELIZABETH);
  await isDrawn(page);
  const widths = await page.evaluate(async () => {
    const urls = performance
      .getEntriesByType('resource')
      .flatMap(({ name }) => (name.includes('/images/') ? name : []));
    return Promise.all(urls.map(async (url) => (await createImageBitmap(await (await fetch(url)).blob())).width));
  });
  expect(widths.filter((width) => width !== 176)).toEqual([256]);
  expect(widths.length).toBeGreaterThan(1);
});

test('scripts come compressed as far as Brotli goes', async ({ page, site }) => {
  await page.goto(ELIZABETH);
  await isDrawn(page);
  const [path, script] = [...(await scriptsOf(page)).first].find(([name]) => name.includes('/site-'))!;
  const response = await page.request.get(site.url + path, { headers: { 'Accept-Encoding': 'br' } });
  expect(Number(response.headers()['content-length'])).toBe(brotliCompressSync(script).length);
});

test('under Save-Data, nothing is fetched ahead, and the island waits to be asked for', async ({ page }) => {
  await page.addInitScript(() => Object.defineProperty(navigator, 'connection', { value: { saveData: true } }));
  await page.clock.install();
  const asked: string[] = [];
  page.on('request', (request) => asked.push(request.url()));
  await page.goto(ELIZABETH);
  const play = page.getByRole('button', { name: 'Play motion' });
  await expect(play).toBeVisible();
  await page.clock.runFor(10_000);
  await avatar(page, 'jane-bennet').tap();
  await shows(page, 'jane-bennet', 'Jane Bennet');
  expect(asked.filter((url) => /island|\/api\//.test(url) && !url.endsWith('/jane-bennet?upto=opening'))).toEqual([]);
  await isIn(page, 'still');
  await play.tap();
  await isIn(page, 'live');
});

test('the sharp layer has the full pixel ratio on a graphics card, and less in software', async ({ context }) => {
  const widths = [];
  for (const driver of [RENDERERS.webgl2, RENDERERS['2d']]) {
    const page = await context.newPage();
    await page.emulateMedia({ reducedMotion: 'reduce' });
    await claimDriver(page, driver);
    await page.goto(ELIZABETH);
    await isDrawn(page);
    widths.push(await page.locator('canvas[data-layer=relations]').getAttribute('width'));
  }
  expect(widths).toEqual(['1170', '780']);
});

test.describe('at rest', () => {
  // The page's clock is ours, so that a minute passes in a moment.
  test.beforeEach(async ({ page }) => {
    await page.clock.install();
    await logFrames(page);
    await page.goto(ELIZABETH);
    await isIn(page, 'live');
    await expect(page.locator('canvas')).toHaveCount(2);
    // Each portrait that arrives is rightly drawn.
    await page.waitForLoadState('networkidle');
    expect(await activityDuring(page, () => page.clock.runFor(1000))).toBeGreaterThan(0);
  });

  test('nothing is drawn or asked for after 30 s without input, and a key wakes the stage at once', async ({
    page,
  }) => {
    await page.clock.runFor(29_000);
    await isIn(page, 'resting');
    expect(await activityDuring(page, () => page.clock.runFor(60_000))).toBe(0);
    expect(await page.evaluate(() => document.getAnimations().length)).toBe(0);
    expect(await activityDuring(page, () => page.keyboard.press('Shift'))).toBeGreaterThan(0);
    await isIn(page, 'live');
  });

  for (const [name, set] of Object.entries(RESTS)) {
    test(`nothing is drawn or asked for ${name}, even with input`, async ({ page }) => {
      await set(page, true);
      await isIn(page, 'resting');
      const watch = async () => {
        await page.keyboard.press('Shift');
        await page.clock.runFor(60_000);
      };
      expect(await activityDuring(page, watch)).toBe(0);
      await set(page, false);
      await isIn(page, 'live');
    });
  }
});

test.describe(() => {
  test.use({ deviceScaleFactor: 1, reducedMotion: 'reduce' });
  /** How much more is held after some selections than after the first few. */
  async function expectNoGrowth(page: Page, url: string, [first, then]: number[], among?: string[]) {
    // WebGL holds all that the other renderer does, and more.
    await claimDriver(page, RENDERERS.webgl2);
    await page.goto(url);
    await isDrawn(page);
    await roam(page, first, { among });
    const before = await holdings(page);
    await roam(page, then, { among });
    const after = await holdings(page);
    for (const kind of ['data', 'textures', 'contexts'] as const)
      expect(after[kind] / before[kind], kind).toBeLessThanOrEqual(1.1);
  }

  // Next's router keeps each page that it has shown. An embed has no router, and a return adds nothing to it.
  test('selections over the whole cast leak no heap, textures or contexts', async ({ page }) => {
    test.slow();
    await expectNoGrowth(page, '/embed/pride-and-prejudice/elizabeth-bennet', [30, 90]);
  });

  test('nor do returns to the same pages', async ({ page }) => {
    test.slow();
    const sisters = ['elizabeth', 'jane', 'mary', 'kitty', 'lydia'].map((name) => `${name}-bennet`);
    await expectNoGrowth(page, `${PRIDE}?upto=61`, [10, 30], sisters);
  });
});
