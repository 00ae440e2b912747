// The server against a bare Next page, and against itself in a large library. Needs `npm run build`.
// With --postgres, the libraries are moved to PostgreSQL first.
import { execFileSync } from 'node:child_process';
import { copyFileSync, existsSync, mkdtempSync, rmSync, statSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { startPostgres } from '../scripts/postgres.mjs';
import { serve } from '../scripts/serve.mjs';
import { anyOf, crowd, dramatis, hubs, importInto, multiply, random } from './server-books.mjs';
import { ask, load, medians, milliseconds, perSecond, report } from './server-load.mjs';

const RUNS = Number(process.env.BENCH_RUNS ?? 5);
const [COPIES, CAST, TIES] = [10_000, 100, 300];
const SAMPLES = ['pride-and-prejudice', 'hongloumeng'];
const ELIZABETH = '/books/pride-and-prejudice/characters/elizabeth-bennet';

const folder = mkdtempSync(path.join(tmpdir(), 'dramatis-'));
const postgres = process.argv.includes('--postgres') && (await startPostgres());
const servers = [];

async function start(...options) {
  servers.push(await serve(...options));
  return servers.at(-1).url;
}

function startBare() {
  const next = 'node_modules/next/dist/bin/next';
  process.env.NEXT_TELEMETRY_DISABLED = '1';
  const built = 'bench/bare-next/.next/BUILD_ID';
  if (!existsSync(built) || statSync(built).mtimeMs < statSync('package-lock.json').mtimeMs)
    execFileSync('node', [next, 'build', '--webpack', 'bench/bare-next']);
  return start({}, { command: [next, 'start', '-H', '127.0.0.1', 'bench/bare-next'] });
}

async function databaseFrom(file) {
  if (!postgres) return file;
  const url = await postgres.createDatabase();
  dramatis(url, 'restore', file);
  return url;
}

try {
  const [smallFile, largeFile] = ['small.db', 'large.db'].map((name) => path.join(folder, name));
  for (const slug of SAMPLES) dramatis(smallFile, 'import', `books/${slug}`);
  copyFileSync(smallFile, largeFile);
  importInto(largeFile, hubs());
  importInto(largeFile, crowd('Novel', CAST, TIES));
  multiply(largeFile, 'novel', COPIES);
  console.log(`The large library is ${(statSync(largeFile).size / 1e6).toFixed(0)} MB in SQLite.`);
  const [smallUrl, largeUrl] = [await databaseFrom(smallFile), await databaseFrom(largeFile)];

  const bare = await startBare();
  const small = await start({ DATABASE_URL: smallUrl, PAGE_CACHE_MB: '0' });
  const large = await start({ DATABASE_URL: largeUrl, PAGE_CACHE_MB: '0' });
  const usual = await start({ DATABASE_URL: largeUrl });

  const samples = SAMPLES.flatMap((slug) =>
    JSON.parse(dramatis(smallFile, 'export', slug)).characters.map(
      ({ id }) => `/books/${slug}/characters/${encodeURIComponent(id)}`,
    ),
  );
  const anyOfAMillion = () => `/books/novel-${1 + random(COPIES)}/characters/c${random(CAST)}`;
  const etags = new Map();
  for (const page of samples) etags.set(page, (await ask(usual + page)).headers.etag);
  // Each process gets the same work first, so that none is measured before its code is optimised.
  for (const url of [small, large]) for (const page of samples) await ask(url + page);
  await load(
    () => ask(`${bare}/0`),
    (count) => count < samples.length,
  );

  const time = (cases) => medians(cases, milliseconds, { rounds: 20 * RUNS, warmUp: 20 });
  report(
    'One page, rendered each time (target: at most 1.2)',
    'ms',
    await time({
      'In a library of two books': () => ask(small + ELIZABETH),
      'Among 10,000 books and a million characters': () => ask(large + ELIZABETH),
    }),
  );
  report(
    'A hub, rendered each time (target: at most 3)',
    'ms',
    await time({
      '36 relations': () => ask(`${large}/books/hubs/characters/c1`),
      '5,000 relations': () => ask(`${large}/books/hubs/characters/c0`),
    }),
  );

  const revalidate = (page) => ask(usual + page, { status: 304, headers: { 'If-None-Match': etags.get(page) } });
  const cases = {
    'Bare Next page': () => ask(`${bare}/c${random(1000)}`),
    [`The samples' ${samples.length} characters, default settings`]: () => ask(usual + anyOf(samples)),
    'The same, revalidated': () => revalidate(anyOf(samples)),
    'The same, rendered each time': () => ask(small + anyOf(samples)),
    'A million characters at random, rendered each time': () => ask(large + anyOfAMillion()),
    'Their neighbourhoods as JSON, rendered each time': () => ask(`${large}/api${anyOfAMillion()}`),
  };
  const rates = await medians(cases, (request) => perSecond(request, 1.5), { rounds: RUNS, warmUp: 1 });
  report('Pages a second (target: at least 0.5)', '/s', rates);
} finally {
  for (const server of servers) await server.stop();
  if (postgres) await postgres.remove();
  rmSync(folder, { recursive: true });
}
