import { once } from 'node:events';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import type { FrameLocator } from '@playwright/test';
import { test as base, ELIZABETH, expect, PRIDE } from './support/site';
import { avatar, isDrawn } from './support/stage';

const EMBED = '/embed/pride-and-prejudice/elizabeth-bennet?upto=12';

/** `host` opens a long page on another origin, with a frame for each of these paths of the site. */
const test = base.extend<{ host: (paths: string[], height?: number) => Promise<FrameLocator[]> }>({
  host: async ({ page, baseURL }, use) => {
    let html = '';
    const server = createServer((_, response) => response.setHeader('Content-Type', 'text/html').end(html));
    await once(server.listen(0, '127.0.0.1'), 'listening');
    await use(async (paths, height = 720) => {
      const frames = paths.map(
        (path) => `<iframe src="${new URL(path, baseURL)}" width="800" height="${height}"></iframe>`,
      );
      html = `<!doctype html><body style="padding-bottom:3000px">${frames.join('')}`;
      await page.goto(`http://127.0.0.1:${(server.address() as AddressInfo).port}`);
      return paths.map((_, index) => page.locator('iframe').nth(index).contentFrame());
    });
    server.close().closeAllConnections();
  },
});

test.use({ contextOptions: { reducedMotion: 'reduce' } });

const drawn = (frame: FrameLocator) =>
  expect(frame.locator('[data-stage]')).toHaveAttribute('data-state', /live|resting/);

test('only embeds may be framed', async ({ page, host }) => {
  const others = ['/', PRIDE, ELIZABETH];
  const [embed] = await host([EMBED, ...others]);
  await expect(embed!.locator('h1')).toHaveText('Elizabeth Bennet');
  const refused = page.frames().filter((frame) => frame.url().startsWith('chrome-error:'));
  expect(refused).toHaveLength(others.length);
});

test.describe('over an embed', () => {
  test.use({ hasTouch: true });

  test('the wheel and a vertical swipe scroll the host page', async ({ page, host }) => {
    const [embed] = await host([EMBED]);
    await drawn(embed!);
    const scrolled = () => page.evaluate(() => scrollY);
    await page.mouse.move(400, 400);
    await page.mouse.wheel(0, 100);
    await expect.poll(scrolled).toBe(100);

    const session = await page.context().newCDPSession(page);
    for (let y = 500; y >= 300; y -= 20) {
      const type = y === 500 ? 'touchStart' : 'touchMove';
      await session.send('Input.dispatchTouchEvent', { type, touchPoints: [{ x: 400, y }] });
    }
    await session.send('Input.dispatchTouchEvent', { type: 'touchEnd', touchPoints: [] });
    await expect.poll(scrolled).toBeGreaterThan(200);
  });
});

test('a frame too short for the diagram passes the wheel on once its own end is reached', async ({ page, host }) => {
  const [embed] = await host([EMBED], 240);
  await drawn(embed!);
  await page.mouse.move(400, 120);
  const scrollOn = async () => (await page.mouse.wheel(0, 100), page.evaluate(() => scrollY));
  await expect.poll(scrollOn, { intervals: [1000] }).toBeGreaterThan(0);
});

test('a press that lasts while the canvas takes over still selects', async ({ page }) => {
  let release = () => {};
  const pressed = new Promise<void>((resolve) => (release = resolve));
  await page.route(/pixi/, (route) => pressed.then(() => route.continue()));
  await page.goto(EMBED, { waitUntil: 'domcontentloaded' });
  const jane = page.locator('a[data-character="jane-bennet"]');
  await jane.hover();
  await page.mouse.down();
  release();
  await expect(jane.locator('img')).toHaveCount(0);
  await page.mouse.up();
  await expect(page.locator('h1')).toHaveText('Jane Bennet');
});

test('a click with no pointer before it, as a screen reader makes, leads back to the first person', async ({
  page,
}) => {
  await page.goto(EMBED);
  await isDrawn(page);
  for (const name of ['Jane', 'Elizabeth']) {
    await avatar(page, `${name.toLowerCase()}-bennet`).dispatchEvent('click');
    await expect(page.locator('h1')).toHaveText(`${name} Bennet`);
  }
});

test('ten on one page can each be explored, and leave the host’s history alone', async ({ page, host }) => {
  test.setTimeout(180_000);
  const embeds = await host(Array(10).fill(EMBED));
  const entries = await page.evaluate(() => history.length);
  for (const embed of embeds) {
    await embed.owner().scrollIntoViewIfNeeded();
    await drawn(embed);
    await embed.locator('a[data-character="jane-bennet"]').click();
    await expect(embed.locator('h1')).toHaveText('Jane Bennet');
  }
  await embeds[0]!.owner().scrollIntoViewIfNeeded();
  await drawn(embeds[0]!);
  await embeds[0]!.locator('a[data-character="elizabeth-bennet"]').click();
  await expect(embeds[0]!.locator('h1')).toHaveText('Elizabeth Bennet');
  expect(await page.evaluate(() => history.length)).toBe(entries);
});
