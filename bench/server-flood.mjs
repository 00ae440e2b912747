// The server's memory under a flood of distinct URLs, which should level off. Needs `npm run build`.
import { execFileSync } from 'node:child_process';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { serve } from '../scripts/serve.mjs';
import { ask, load } from './server-load.mjs';

const [ROUNDS, PER_ROUND] = [8, 5000];
const PRIDE = 'pride-and-prejudice';

const folder = mkdtempSync(path.join(tmpdir(), 'dramatis-'));
const { url, pid, stop } = await serve({ DATABASE_URL: path.join(folder, 'site.db') }, { quiet: true });
const KINDS = [
  (n) => ask(`${url}/nowhere-${n}`, { status: 404 }),
  (n) => ask(`${url}/books/${PRIDE}/characters/nobody-${n}`, { status: 404 }),
  (n) => ask(`${url}/api/books/${PRIDE}/search?q=bennet+${n}`),
  (n) => ask(`${url}/cards/${PRIDE}/jane-bennet?upto=${n % 62}&visit=${n}`),
  (n) => ask(`${url}/books/${PRIDE}/characters/elizabeth-bennet?visit=${n}`),
];
try {
  let asked = 0;
  for (let round = 1; round <= ROUNDS; round++) {
    await load(
      () => KINDS[asked % KINDS.length](asked++),
      (count) => count < PER_ROUND,
    );
    const kilobytes = Number(execFileSync('ps', ['-o', 'rss=', '-p', `${pid}`]));
    console.log(`After ${asked} requests: ${(kilobytes / 1024).toFixed(0)} MB resident`);
  }
} finally {
  await stop();
  rmSync(folder, { recursive: true });
}
