import { CHARACTER, onPhone, untilDrawn, untilState } from './browser.mjs';
import { row } from './figures.mjs';
import { activityDuring, logFrames, setHidden } from './probes.mjs';

/** Longer than the outer ring waits between turns. */
const WATCH_MS = 5500;

/** The ways to bring the stage to rest other than leaving it alone, each with its undoing. */
export const RESTS = {
  'in a hidden tab': (page, isOn) => setHidden(page, isOn),
  'off screen': (page, isOn) => page.evaluate((top) => scrollTo({ top }), isOn ? 2000 : 0),
  'when paused': (page, isOn) => page.getByRole('button', { name: isOn ? 'Pause motion' : 'Play motion' }).tap(),
  'under reduced motion': (page, isOn) => page.emulateMedia({ reducedMotion: isOn ? 'reduce' : 'no-preference' }),
};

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
