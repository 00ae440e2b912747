// Times the whole command, from start to saved book, and takes its peak memory. Needs `npm run build`.
import { spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { anyOf, crowd, dramatis } from './server-books.mjs';

const RUNS = Number(process.env.BENCH_RUNS ?? 3);
const LABELS = ['father', 'sister', 'friend', 'enemy|neighbour', 'killedBy', 'landlord', ''];
const TELL_PEAK = 'data:text/javascript,process.on("exit",()=>console.error(process.resourceUsage().maxRSS))';

const folder = mkdtempSync(path.join(tmpdir(), 'dramatis-'));
const inFolder = (name) => path.join(folder, name);

function writeTables(name, size) {
  const { characters, relations } = crowd(name, size, size * 10);
  const tables = {
    [`${name}-nodes.csv`]: [
      'Id,Name,Description',
      ...characters.map(({ id, name }) => `${id},${name},One of the crowd.`),
    ],
    [`${name}-edges.csv`]: [
      'Source,Target,Label,Weight',
      ...relations.map(({ source, target, weight }) => [source, target, anyOf(LABELS), weight]),
    ],
  };
  for (const [file, rows] of Object.entries(tables)) writeFileSync(inFolder(file), rows.join('\n'));
  return Object.keys(tables).map(inFolder);
}

let databases = 0;
function measure(files) {
  const env = { ...process.env, DATABASE_URL: inFolder(`${databases++}.db`) };
  const start = performance.now();
  const { status, stderr } = spawnSync('node', ['--import', TELL_PEAK, 'dist/dramatis.js', 'import', ...files], {
    env,
    encoding: 'utf8',
  });
  if (status !== 0) throw new Error(stderr);
  return { seconds: (performance.now() - start) / 1000, megabytes: Math.max(...stderr.match(/^\d+$/gm)) / 1024 };
}

try {
  const large = writeTables('large', 20_000);
  dramatis(inFolder('source.db'), 'import', ...large, '--slug', 'large');
  const exported = (name) => (
    dramatis(inFolder('source.db'), 'export', 'large', '--out', inFolder(name)),
    [inFolder(name)]
  );
  const cases = {
    '200 characters, CSV': writeTables('usual', 200),
    '2,000 characters, CSV': writeTables('long', 2000),
    '20,000 characters, CSV': large,
    '20,000 characters, book file': exported('large.json'),
    '20,000 characters, xlsx': exported('large.xlsx'),
    '20,000 characters, GEXF': exported('large.gexf'),
  };
  // Interleaved, so that a noisy moment costs all alike.
  const runs = Array.from({ length: RUNS }, () => Object.values(cases).map(measure));
  const median = (at, figure) => runs.map((run) => run[at][figure]).sort((a, b) => a - b)[Math.floor(RUNS / 2)];
  console.log(`Import, with ten relations a character (median of ${RUNS}; targets: 15 s, 1,024 MB, 10 ×)`);
  for (const [at, name] of Object.keys(cases).entries()) {
    const growth =
      at === 1 || at === 2
        ? `, ${(median(at, 'seconds') / median(at - 1, 'seconds')).toFixed(1)} × a tenth of the size`
        : '';
    console.log(`  ${name}: ${median(at, 'seconds').toFixed(1)} s, ${median(at, 'megabytes').toFixed(0)} MB${growth}`);
  }
} finally {
  rmSync(folder, { recursive: true });
}
