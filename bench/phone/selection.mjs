import { CHARACTER, onPhone, untilDrawn, untilMarked } from './browser.mjs';
import { median, medians, row } from './figures.mjs';
import { drawnFrames, logFrames } from './probes.mjs';

/** As long as a selection's motion lasts. */
const MOVE_MS = 800;
/** Each is among the closest to the one before, so is prefetched, and has a full diagram. */
const TOUR = ['fitzwilliam-darcy', 'elizabeth-bennet', 'jane-bennet', 'charles-bingley', 'jane-bennet', 'mrs-bennet'];

const blankRate = () =>
  onPhone((page) =>
    page.evaluate(async () => {
      const start = await new Promise(requestAnimationFrame);
      let frames = 1;
      while ((await new Promise(requestAnimationFrame)) - start < 1000) frames++;
      return frames;
    }),
  );

/** Taps, and gives the frames drawn a second during the move, and the ms until a frame showed `link` elsewhere. */
async function select(page, { x, y }, link) {
  await page.evaluate((element) => {
    const [tap, { timeOrigin }] = [(window.tap = {}), performance];
    addEventListener('pointerup', ({ timeStamp }) => (tap.at = timeOrigin + timeStamp), { once: true, capture: true });
    if (!element) return;
    // The page moves a link as it sends off the frame that moves its avatar.
    const observer = new MutationObserver(() => {
      const [x, y = 0] = element.style.translate.split(' ').map(parseFloat);
      if (Math.hypot(x - place[0], y - place[1]) > 0.5) tap.sentAt ??= timeOrigin + performance.now();
    });
    const place = getComputedStyle(element).translate.split(' ').map(parseFloat).concat(0);
    observer.observe(element, { attributeFilter: ['style'] });
  }, link);
  await page.touchscreen.tap(x, y);
  await page.waitForTimeout(MOVE_MS + 100);
  const [{ at, sentAt }, frames] = [await page.evaluate(() => window.tap), await drawnFrames(page)];
  const movedAt = frames.find((end) => end > sentAt);
  return { rate: (frames.filter((end) => end > at && end <= at + MOVE_MS).length * 1000) / MOVE_MS, ms: movedAt - at };
}

const mean = (values) => values.reduce((sum, value) => sum + value) / values.length;

const ours = (site) =>
  onPhone(async (page) => {
    await logFrames(page);
    await page.goto(site + CHARACTER);
    await untilDrawn(page);
    const moves = [];
    for (const id of TOUR) {
      // A reader looks before tapping, and that is when the page prefetches.
      await page.waitForTimeout(1500);
      const link = await page.$(`a[data-ring][data-character=${id}]`);
      const { x, y, width } = await link.boundingBox();
      moves.push(await select(page, { x: x + width / 2, y: y + width / 2 }, link));
    }
    return { rate: mean(moves.map(({ rate }) => rate)), ms: median(moves.map(({ ms }) => ms)) };
  });

/** It draws alike whatever is going on, and too seldom for one move to hold a fair count, so all the tour counts. */
const plainRate = ({ url, cast }) =>
  onPhone(async (page) => {
    await logFrames(page);
    await page.goto(`${url}/plain-recipe`);
    await untilMarked(page, 'readable');
    const { width, height } = page.viewportSize();
    const first = (await drawnFrames(page)).length;
    for (const { x, y } of cast.nodes.slice(1, 4)) await select(page, { x: width / 2 + x, y: height / 2 + y });
    const frames = (await drawnFrames(page)).slice(first);
    return (1000 * (frames.length - 1)) / (frames.at(-1) - frames[0]);
  });

export async function selection({ site, baselines, runs }) {
  const { rate, ms } = await medians(runs, () => ours(site));
  // Neither has anything to vary: the one is held by the display, the other by its shader.
  const [blank, plain] = [await blankRate(), await plainRate(baselines)];
  const frames = (ms * blank) / 1000;
  const against = (name, other, target) =>
    row(
      `Frames a second in a selection, against ${name}`,
      `${rate.toFixed(1)} against ${other.toFixed(1)}, ${(rate / other).toFixed(2)} ×`,
      `≥ ${target} ×`,
      rate / other >= target,
    );
  return [
    against('the plain recipe', plain, 20),
    against('a blank page', blank, 0.85),
    row('Tap to first moved frame', `${ms.toFixed(0)} ms, ${frames.toFixed(1)} frames`, '≤ 3 frames', frames <= 3),
  ];
}
