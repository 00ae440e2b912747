import { withEmptyNext } from '../empty-next/serve.mjs';
import { CHARACTER, onPhone, untilDrawn } from './browser.mjs';
import { row } from './figures.mjs';
import { gzipKilobytes, scriptsOf } from './probes.mjs';

export async function bytes({ site }) {
  const bare = await withEmptyNext((url) => onPhone((page) => page.goto(url).then(() => scriptsOf(page))));
  const { first, later } = await onPhone(async (page) => {
    await page.goto(site + CHARACTER);
    await untilDrawn(page);
    await page.waitForLoadState('networkidle');
    return scriptsOf(page);
  });
  const [empty, ours, island] = [bare.first, first, later].map(gzipKilobytes);
  const above = ours - empty;
  return [
    row(
      'Script before the island, gzip',
      `${above.toFixed(1)} kB above an empty Next page's ${empty.toFixed(1)}`,
      '≤ 35 kB',
      above <= 35,
    ),
    row('The island, gzip', `${island.toFixed(1)} kB`, '≤ 190 kB', island <= 190),
  ];
}
