import { setTimeout as sleep } from 'node:timers/promises';
import { CHARACTER, cpuSeconds, onPhone, untilDrawn, untilMarked } from './browser.mjs';
import { medians, row } from './figures.mjs';
import { activityDuring, logFrames } from './probes.mjs';

const HALF_A_MINUTE = 30_000;

const plainMinute = (url) =>
  onPhone(async (page, browser) => {
    await page.goto(`${url}/plain-recipe`);
    await untilMarked(page, 'readable');
    const before = await cpuSeconds(browser);
    await sleep(2 * HALF_A_MINUTE);
    return (await cpuSeconds(browser)) - before;
  });

export async function idle({ site, baselines, runs }) {
  const { ours, plain, activity } = await medians(runs, () =>
    onPhone(async (page, browser) => {
      await page.addInitScript(logFrames);
      await page.goto(site + CHARACTER);
      await untilDrawn(page);
      const before = await cpuSeconds(browser);
      await sleep(HALF_A_MINUTE);
      // To save time the plain recipe starts now, in a browser of its own, while our page should be doing nothing.
      const [plain, rest] = await Promise.all([
        plainMinute(baselines.url),
        activityDuring(page, () => sleep(HALF_A_MINUTE)).then(async (activity) => ({
          activity,
          ours: (await cpuSeconds(browser)) - before,
        })),
      ]);
      return { plain, ...rest };
    }),
  );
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
