import { setTimeout as sleep } from 'node:timers/promises';
import { CHARACTER, cpuSeconds, onPhone, untilDrawn, untilMarked } from './browser.mjs';
import { median, row } from './figures.mjs';
import { activityDuring, logFrames } from './probes.mjs';

const HALF_A_MINUTE = 30_000;
/** To save time, each browser starts once the one before should be at rest. */
const STAGGER_MS = 33_000;

const ourMinute = (site) =>
  onPhone(async (page, browser) => {
    await logFrames(page);
    await page.goto(site + CHARACTER);
    await untilDrawn(page);
    const before = await cpuSeconds(browser);
    await sleep(HALF_A_MINUTE);
    const activity = await activityDuring(page, () => sleep(HALF_A_MINUTE));
    return { activity, seconds: (await cpuSeconds(browser)) - before };
  });

/** Measured once: it takes all the CPU that it can get, all the time. */
const plainMinute = (url) =>
  onPhone(async (page, browser) => {
    await page.goto(`${url}/plain-recipe`);
    await untilMarked(page, 'readable');
    const before = await cpuSeconds(browser);
    await sleep(2 * HALF_A_MINUTE);
    return (await cpuSeconds(browser)) - before;
  });

export async function idle({ site, baselines, runs }) {
  const [plain, ...minutes] = await Promise.all([
    sleep(runs * STAGGER_MS).then(() => plainMinute(baselines.url)),
    ...Array.from({ length: runs }, (_, run) => sleep(run * STAGGER_MS).then(() => ourMinute(site))),
  ]);
  const ours = median(minutes.map(({ seconds }) => seconds));
  const activity = Math.max(...minutes.map((minute) => minute.activity));
  return [
    row(
      'CPU time in a minute without input',
      `${ours.toFixed(1)} s against ${plain.toFixed(1)} s, ${(ours / plain).toFixed(3)} × the plain recipe`,
      '≤ 0.1 ×',
      ours / plain <= 0.1,
    ),
    row('Draws and frame requests after 30 s without input', `${activity}`, '0', activity === 0),
  ];
}
