import type { Locator, Page } from '@playwright/test';
import sharp from 'sharp';
import { addScriptEverywhere } from '../../bench/phone/threads.mjs';
import { expect } from './site';

export const avatar = (page: Page, id: string) => page.locator(`[data-stage] a[data-character="${id}"]`);
export const isIn = (page: Page, state: string | RegExp) =>
  expect(page.locator('[data-stage]')).toHaveAttribute('data-state', state);
export const isDrawn = (page: Page) => isIn(page, /live|resting/);

export async function shows(page: Page, id: string, name: string) {
  await expect(page).toHaveURL(new RegExp(`/${id}$`));
  await expect(page.locator('h1')).toHaveText(name);
  await expect(avatar(page, id)).toHaveAttribute('data-ring', 'centre');
}

/** Before the page loads. Its time then passes only in `stepUntil`, so that no busy machine can skip a motion. */
export async function holdClock(page: Page) {
  await page.clock.install({ time: 0 });
  await page.clock.pauseAt(3_600_000);
}

export const stepUntil = (page: Page, ms: number, isReached: () => Promise<boolean>) =>
  expect.poll(() => page.clock.runFor(ms).then(isReached), { intervals: [0], timeout: 60_000 }).toBe(true);

/** The island picks its renderer by the driver's name, so each name tries one of them on any machine. */
export const RENDERERS = { '2d': 'SwiftShader', webgl2: 'A graphics card' };

export const claimDriver = (page: Page, driver: string) =>
  addScriptEverywhere(
    page,
    (name: string) => {
      const UNMASKED_RENDERER = 0x9246;
      const { getParameter } = WebGL2RenderingContext.prototype;
      WebGL2RenderingContext.prototype.getParameter = function (key) {
        return key === UNMASKED_RENDERER ? name : getParameter.call(this, key);
      };
    },
    driver,
  );

/** The island draws in a worker where it can, and else in the page. Each of these is done before the page loads. */
export const THREADS = {
  'a worker': async () => undefined,
  'the page': (page: Page) => page.addInitScript(() => delete HTMLCanvasElement.prototype.transferControlToOffscreen),
};

export const drawingThread = (page: Page) => page.workers()[0] ?? page;

/** Keeps in `contexts` the WebGL 2 contexts of each thread: the sky's, and then the sharp layer's if it has one. */
export const keepContexts = (page: Page) =>
  addScriptEverywhere(page, () => {
    self.contexts = [];
    const { prototype } = self.HTMLCanvasElement ?? OffscreenCanvas;
    const { getContext } = prototype;
    prototype.getContext = function (kind, options) {
      const context = getContext.call(this, kind, options);
      if (kind === 'webgl2' && !self.contexts.includes(context)) self.contexts.push(context);
      return context;
    };
  });

/** Each layer is looked at alone, through the browser's own eyes. */
export const alone = (layer: string) =>
  `[data-stage] :is(a, svg, [data-controls], [data-legend], canvas:not([data-layer=${layer}])), header { visibility: hidden }`;

export async function cloudsMove(page: Page) {
  const sky = () => page.screenshot({ clip: { x: 0, y: 60, width: 200, height: 200 }, style: alone('sky') });
  await page.locator('canvas[data-layer=sky]').evaluate(async (canvas) => {
    // Fading in would pass for motion.
    await Promise.all(canvas.getAnimations().map(({ finished }) => finished));
  });
  const first = await sky();
  await expect.poll(async () => first.equals(await sky())).toBe(false);
}

/** How much red the canvas has in the middle of each link. The night sky has little; a face has much. */
export async function rednessUnder(page: Page, links: Locator) {
  const boxes = await links.evaluateAll((all) => all.map((link) => link.getBoundingClientRect().toJSON() as DOMRect));
  const picture = sharp(await page.screenshot({ style: alone('relations') }));
  const { data, info } = await picture.extractChannel('red').raw().toBuffer({ resolveWithObject: true });
  return boxes.map(({ x, y, width }) => {
    const [left, top, side] = [x + width / 4, y + width / 4, width / 2].map(Math.round) as [number, number, number];
    let sum = 0;
    for (let row = top; row < top + side; row++)
      for (let column = left; column < left + side; column++) sum += data[row * info.width + column]!;
    return sum / side ** 2;
  });
}

export async function facesAreDrawn(page: Page) {
  const faces = async () => (await rednessUnder(page, page.locator('a[data-ring]'))).filter((red) => red > 90);
  await expect.poll(faces).toHaveLength(37);
}
