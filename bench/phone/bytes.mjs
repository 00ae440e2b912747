import { execSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { CHARACTER, onPhone, untilDrawn } from './browser.mjs';
import { row } from './figures.mjs';
import { gzipKilobytes, scriptsOf } from './probes.mjs';

const EMPTY = 'bench/empty-next';

function emptyNextScripts() {
  execSync(`npx next build --webpack ${EMPTY}`, {
    stdio: 'pipe',
    env: { ...process.env, NEXT_TELEMETRY_DISABLED: '1' },
  });
  const html = readFileSync(`${EMPTY}/.next/server/app/index.html`, 'utf8');
  // No browser that runs modules fetches the polyfills.
  const tags = [...html.matchAll(/<script src="\/_next\/([^"]+)"[^>]*>/g)].filter(([tag]) => !tag.includes('noModule'));
  return tags.map(([, file]) => readFileSync(`${EMPTY}/.next/${file}`));
}

export async function bytes({ site }) {
  const empty = gzipKilobytes(emptyNextScripts());
  const { first, later } = await onPhone(async (page) => {
    await page.goto(site + CHARACTER);
    await untilDrawn(page);
    await page.waitForLoadState('networkidle');
    return scriptsOf(page);
  });
  const [above, island] = [gzipKilobytes([...first.values()]) - empty, gzipKilobytes([...later.values()])];
  return [
    row(
      'Script before the island, gzip',
      `${above.toFixed(1)} kB above an empty Next page's ${empty.toFixed(1)}`,
      '≤ 25 kB',
      above <= 25,
    ),
    row('The island, gzip', `${island.toFixed(1)} kB`, '≤ 170 kB', island <= 170),
  ];
}
