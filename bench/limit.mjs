// Books at the stated limit: what an import and an export need, and whether three can be served together. Needs
// `npm run build`. Name other extensions to try them too: node bench/limit.mjs xlsx gexf graphml
import { spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { serve } from '../scripts/serve.mjs';
import { anyOf, crowd, multiply } from './server-books.mjs';
import { ask, medians, milliseconds, report } from './server-load.mjs';

const TELL_PEAK = 'data:text/javascript,process.on("exit",()=>console.error(process.resourceUsage().maxRSS))';

const folder = mkdtempSync(path.join(tmpdir(), 'dramatis-'));
const inFolder = (name) => path.join(folder, name);
const DATABASE_URL = inFolder('limit.db');

function measure(title, ...args) {
  const start = performance.now();
  const { status, stderr } = spawnSync('node', ['--import', TELL_PEAK, 'dist/dramatis.js', ...args], {
    env: { ...process.env, DATABASE_URL },
    encoding: 'utf8',
  });
  if (status !== 0) throw new Error(stderr);
  const megabytes = Math.max(...stderr.match(/^\d+$/gm)) / 1024;
  console.log(`  ${title}: ${((performance.now() - start) / 1000).toFixed(0)} s, ${megabytes.toFixed(0)} MB`);
}

try {
  const book = crowd('Crowd', 100_000, 1_000_000);
  writeFileSync(inFolder('crowd.json'), JSON.stringify(book));
  console.log('A book of 100,000 characters and 1,000,000 relations (time, peak memory)');
  measure('Import', 'import', inFolder('crowd.json'));
  for (const extension of ['json', ...process.argv.slice(2)]) {
    const file = inFolder(`exported.${extension}`);
    measure(`Export as ${extension}`, 'export', 'crowd', '--out', file);
    measure(`Reading those ${(statSync(file).size / 2 ** 20).toFixed(0)} MB back`, 'import', file, '--dry-run');
  }

  multiply(DATABASE_URL, 'crowd', 2);
  const { url, stop } = await serve({ DATABASE_URL, PAGE_CACHE_MB: '0' });
  try {
    // One case after the other, since the first must have the cache to itself.
    const times = {};
    for (const slugs of [['crowd'], ['crowd', 'crowd-1', 'crowd-2']]) {
      let turn = 0;
      const page = () => ask(`${url}/books/${slugs[turn++ % slugs.length]}/characters/${anyOf(book.characters).id}`);
      const name = slugs.length === 1 ? 'One such book' : 'Three, in turn';
      Object.assign(times, await medians({ [name]: page }, milliseconds, { rounds: 30, warmUp: 15 }));
    }
    report('A page, rendered each time (target: at most 3)', 'ms', times);
  } finally {
    await stop();
  }
} finally {
  rmSync(folder, { recursive: true });
}
