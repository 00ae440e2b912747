import { CHARACTER, onPhone, untilDrawn, untilState } from './browser.mjs';
import { row } from './figures.mjs';
import { activityDuring, logFrames, RESTS } from './probes.mjs';

/** Longer than the outer ring waits between turns. */
const WATCH_MS = 5500;

/** These are counts, which one run settles. */
export const rest = ({ site }) =>
  onPhone(async (page) => {
    await page.addInitScript(logFrames);
    await page.goto(site + CHARACTER);
    await untilDrawn(page);
    await page.waitForLoadState('networkidle');
    const rows = [];
    for (const [name, set] of Object.entries(RESTS)) {
      await set(page, true);
      await untilState(page, 'resting');
      const activity = await activityDuring(page, () => page.waitForTimeout(WATCH_MS));
      rows.push(row(`Draws and frame requests ${name}`, `${activity}`, '0', activity === 0));
      await set(page, false);
      await untilState(page, 'live');
    }
    return rows;
  });
