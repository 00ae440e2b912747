import type { Page, Route } from '@playwright/test';
import { addScriptEverywhere, addWorkerScript, WORKER_SCRIPT } from '../bench/phone/threads.mjs';
import { ELIZABETH, ELIZABETH_AT_THE_END, expect, test } from './support/site';
import {
  avatar,
  claimDriver,
  cloudsMove,
  drawingThread,
  facesAreDrawn,
  isDrawn,
  isIn,
  keepContexts,
  rednessUnder,
  RENDERERS,
  shows,
} from './support/stage';

test.use({ reducedMotion: 'reduce' });

let errors: Error[];
test.beforeEach(({ page }) => {
  errors = [];
  page.on('pageerror', (error) => errors.push(error));
});
test.afterEach(() => expect(errors).toEqual([]));

/** Spoils the requests that match, and gives the means to wait for one of them and to let them through again. */
async function spoil(page: Page, url: string, answer: (route: Route) => Promise<void>) {
  const spoilt: string[] = [];
  await page.route(url, async (route) => {
    await answer(route);
    spoilt.push(route.request().url());
  });
  return {
    hasFailed: (ending = '') => expect.poll(() => spoilt.some((each) => each.endsWith(ending))).toBe(true),
    mend: () => page.unroute(url),
  };
}

for (const [index, layer] of ['sky', 'relations'].entries()) {
  test(`a lost ${layer} context shows the still, and the picture returns with the context`, async ({ page }) => {
    await Promise.all([claimDriver(page, RENDERERS.webgl2), keepContexts(page)]);
    await page.goto(ELIZABETH_AT_THE_END);
    await isDrawn(page);
    await expect(page.locator('canvas')).toHaveCount(2);
    const context = await drawingThread(page).evaluateHandle(`contexts[${index}].getExtension('WEBGL_lose_context')`);
    await context.evaluate((extension) => extension.loseContext());
    await isIn(page, 'still');
    await expect(avatar(page, 'jane-bennet').locator('img')).toBeVisible();
    await context.evaluate((extension) => extension.restoreContext());
    await isDrawn(page);
    if (layer === 'relations') return facesAreDrawn(page);
    await page.getByRole('button', { name: 'Play motion' }).click();
    await cloudsMove(page);
  });
}

test('a failed island download leaves a working still, and is tried again', async ({ page }) => {
  const island = await spoil(page, '**/chunks/island.*.js', (route) => route.abort());
  await page.goto(ELIZABETH);
  await island.hasFailed();
  await avatar(page, 'jane-bennet').click();
  await shows(page, 'jane-bennet', 'Jane Bennet');
  await isIn(page, 'still');
  await island.mend();
  await isDrawn(page);
});

test('when the worker cannot be fetched, the page draws', async ({ page }) => {
  const worker = await spoil(page, WORKER_SCRIPT, (route) => route.abort());
  await page.goto(ELIZABETH_AT_THE_END);
  await worker.hasFailed();
  await isDrawn(page);
  await facesAreDrawn(page);
});

test('a broken portrait is drawn as a monogram until it can be had', async ({ page, request }) => {
  const { character } = await (await request.get(`/api${ELIZABETH}`)).json();
  const portrait = await spoil(page, `**${character.portrait}`, (route) =>
    route.fulfill({ contentType: 'image/webp', body: 'not a picture' }),
  );
  await page.goto(ELIZABETH);
  await isDrawn(page);
  const centre = avatar(page, 'elizabeth-bennet');
  const redness = async () => (await rednessUnder(page, centre))[0]!;
  // Gold letters on a dark disc: lighter than the sky, and darker than a face.
  await expect.poll(redness).toBeGreaterThan(80);
  const monogram = await redness();
  await portrait.mend();
  await expect.poll(redness).toBeGreaterThan(monogram + 20);
});

test.describe(() => {
  test.use({ javaScriptEnabled: false });
  test('the still shows a broken portrait as a monogram', async ({ page }) => {
    await spoil(page, '**/images/*', (route) => route.fulfill({ status: 404 }));
    await page.goto(ELIZABETH);
    const portrait = avatar(page, 'elizabeth-bennet').locator('img');
    // Only a broken image lays out its `::before`.
    const width = await portrait.evaluate((image) => parseFloat(getComputedStyle(image, '::before').width));
    expect(width).toBeCloseTo(await portrait.evaluate((image) => image.clientWidth), 0);
  });
});

test('when a neighbourhood request fails, the page brings the diagram', async ({ page }) => {
  const neighbourhoods = await spoil(page, '**/api/**', (route) => route.fulfill({ status: 503 }));
  await page.goto(ELIZABETH);
  await isDrawn(page);
  await avatar(page, 'jane-bennet').click();
  await neighbourhoods.hasFailed('/jane-bennet?upto=opening');
  await shows(page, 'jane-bennet', 'Jane Bennet');
});

test('an embed keeps its diagram when a neighbourhood request fails, and asks again', async ({ page }) => {
  const neighbourhoods = await spoil(page, '**/api/**', (route) => route.abort());
  await page.goto('/embed/pride-and-prejudice/elizabeth-bennet');
  await isDrawn(page);
  await avatar(page, 'jane-bennet').click();
  await neighbourhoods.hasFailed('/jane-bennet');
  await expect(avatar(page, 'elizabeth-bennet')).toHaveAttribute('data-ring', 'centre');
  await neighbourhoods.mend();
  await expect(avatar(page, 'jane-bennet')).toHaveAttribute('data-ring', 'centre');
});

test('a selection made offline is completed once the connection is back', async ({ page, context }) => {
  await page.goto(ELIZABETH);
  await isDrawn(page);
  await context.setOffline(true);
  await expect(page.getByText('You are offline')).toBeVisible();
  await avatar(page, 'mrs-long').click();
  await context.setOffline(false);
  await shows(page, 'mrs-long', 'Mrs Long');
});

test('a change of chapter made offline is completed too', async ({ page, context }) => {
  await page.goto(`${ELIZABETH}?upto=5`);
  await isDrawn(page);
  await context.setOffline(true);
  await page.getByText('Read to ch. 5').click();
  await page.getByRole('button', { name: 'One chapter on' }).click();
  await context.setOffline(false);
  await expect(page.getByText('Read to ch. 6')).toBeVisible();
});

test('a signal too weak to carry anything counts as being offline', async ({ page }) => {
  await page.goto(ELIZABETH);
  await isDrawn(page);
  const everything = await spoil(page, '**', (route) => route.abort());
  await avatar(page, 'mrs-long').click();
  await expect(page.getByText('You are offline')).toBeVisible();
  await everything.mend();
  await shows(page, 'mrs-long', 'Mrs Long');
  await expect(page.getByText('You are offline')).toBeHidden();
});

function refuseText() {
  OffscreenCanvasRenderingContext2D.prototype.fillText = () => {
    self.hasThrown = true;
    throw new Error('No text today');
  };
}

test('after a fault in the worker, the page draws', async ({ page }) => {
  await addWorkerScript(page, refuseText);
  await page.goto(ELIZABETH_AT_THE_END);
  await isDrawn(page);
  await facesAreDrawn(page);
  expect(page.workers()).toHaveLength(0);
});

test('a fault in the canvas leaves the still, and one in the stage leaves the text', async ({ page }) => {
  await addScriptEverywhere(page, refuseText);
  await page.goto(ELIZABETH);
  await page.waitForFunction(() => self.hasThrown);
  await expect(page.locator('canvas')).toHaveCount(0);
  await isIn(page, 'still');
  await expect(avatar(page, 'jane-bennet').locator('img')).toBeVisible();

  await page.addInitScript(() => {
    ResizeObserver.prototype.observe = () => {
      throw new Error('No sizes today');
    };
  });
  await page.reload();
  await expect(page.locator('[data-stage]')).toHaveCount(0);
  await page.locator('article a[data-character=jane-bennet]').first().click();
  await expect(page.locator('h1')).toHaveText('Jane Bennet');
});
