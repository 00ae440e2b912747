import { CHARACTER, onPhone, untilDrawn, untilState } from './browser.mjs';
import { row } from './figures.mjs';
import { activityDuring, logFrames, RESTS } from './probes.mjs';

/** Longer than the outer ring waits between turns. */
const WATCH_MS = 5500;

/** These are counts, which one run settles and a busy machine does not change. */
export const rest = ({ site }) =>
  Promise.all(
    Object.entries(RESTS).map(([name, set]) =>
      onPhone(async (page) => {
        await logFrames(page);
        await page.goto(site + CHARACTER);
        await untilDrawn(page);
        await page.waitForLoadState('networkidle');
        await set(page, true);
        await untilState(page, 'resting');
        const activity = await activityDuring(page, () => page.waitForTimeout(WATCH_MS));
        return row(`Draws and frame requests ${name}`, `${activity}`, '0', activity === 0);
      }),
    ),
  );
