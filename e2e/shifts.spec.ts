import { once } from 'node:events';
import { createServer, type ServerResponse } from 'node:http';
import type { AddressInfo } from 'node:net';
import type { Page } from '@playwright/test';
import { PHONE } from '../bench/phone/browser.mjs';
import { layoutShift } from '../bench/phone/probes.mjs';
import { BAOYU, ELIZABETH, expect, PRIDE, test } from './support/site';
import { isDrawn } from './support/stage';

test.use(PHONE);

test('fonts that come late shift nothing on a phone’s page', async ({ page }) => {
  const painted = page.waitForFunction(() => performance.getEntriesByName('first-contentful-paint').length > 0);
  await page.route('**/*.woff2', (route) => painted.then(() => route.continue()));
  await page.goto(ELIZABETH);
  await isDrawn(page);
  const lacksStandIn = await page.evaluate(() => [...document.fonts].some(({ status }) => status === 'error'));
  test.skip(lacksStandIn, 'This machine has none of the fonts that can stand in for ours.');
  expect(await layoutShift(page)).toBe(0);
});

/** Opens a page as the slowest network would bring it: a frame is painted before each link and button at its top. */
async function trickle(page: Page, url: URL) {
  const html = await (await fetch(url)).text();
  const [head, ...pieces] = html.split(/(?=<(?:a|button|details) )/);
  const server = createServer().listen(0, '127.0.0.1');
  await once(server, 'listening');
  const origin = `http://127.0.0.1:${(server.address() as AddressInfo).port}`;
  await page.route(`${origin}/**`, async (route) => {
    if (route.request().isNavigationRequest()) return route.continue();
    if (route.request().resourceType() === 'font') return route.abort();
    await route.fulfill({ response: await route.fetch({ url: route.request().url().replace(origin, url.origin) }) });
  });

  const opening = page.goto(origin + url.pathname, { waitUntil: 'commit' });
  const response: ServerResponse = (await once(server, 'request'))[1];
  response.writeHead(200, { 'Content-Type': 'text/html; charset=utf-8', Connection: 'close' }).write(head);
  await opening;
  for (const [index, piece] of pieces.splice(0, 60).entries()) {
    response.write(piece);
    await page.waitForFunction((count) => document.querySelectorAll('a, button, details').length > count, index);
    await page.evaluate(() => new Promise(requestAnimationFrame));
  }
  response.end(pieces.join(''));
  server.close();
}

for (const [name, url, viewport] of [
  ['a Chinese page on a phone', BAOYU, PHONE.viewport],
  ['a cast on a phone', `${PRIDE}/characters`, PHONE.viewport],
  ['a page on a short phone', ELIZABETH, { width: 375, height: 600 }],
  ['a book on a wide screen', PRIDE, { width: 1440, height: 900 }],
  ['an embed', '/embed/pride-and-prejudice/elizabeth-bennet', PHONE.viewport],
] as const) {
  test.describe(() => {
    test.use({ viewport, deviceScaleFactor: 1 });
    test(`fonts aside, nothing shifts as ${name} arrives piece by piece`, async ({ page, site }) => {
      await trickle(page, new URL(url, site.url));
      if (!url.endsWith('/characters')) await isDrawn(page);
      await page.waitForLoadState('networkidle');
      expect(await layoutShift(page)).toBe(0);
      await page.unrouteAll({ behavior: 'ignoreErrors' });
    });
  });
}
