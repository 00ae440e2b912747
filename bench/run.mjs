// npm run bench [-- PART... --runs N]. docs/performance.md describes the parts.
import { spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync } from 'node:fs';
import { cpus, tmpdir } from 'node:os';
import path from 'node:path';
import { parseArgs } from 'node:util';
import { build, findBrowser, install } from '../scripts/ready.mjs';
import { serve } from '../scripts/serve.mjs';
import { toTable } from './phone/figures.mjs';

/** Each of these is a file of ./phone whose export of the same name returns rows of one table. */
const PHONE_PARTS = ['load', 'selection', 'idle', 'rest', 'bytes', 'memory', 'lighthouse'];
/** Each of these is a program that prints a table of its own. */
const PROGRAMS = ['map', 'server', 'holdups', 'lookups', 'import', 'draft', 'limit', 'editor'];
const PARTS = [...PHONE_PARTS, ...PROGRAMS];

const announce = (part) => console.error(`At ${(process.uptime() / 60).toFixed(1)} min: ${part}`);

function readArguments() {
  try {
    const { values, positionals } = parseArgs({ options: { runs: { type: 'string' } }, allowPositionals: true });
    const unknown = positionals.find((part) => !PARTS.includes(part));
    if (unknown) throw new Error(`There is no part called "${unknown}".`);
    if (!/^[1-9]\d*$/.test(values.runs ?? '1')) throw new Error('--runs takes a whole number, from 1 up.');
    return { parts: positionals.length > 0 ? positionals : PARTS, runs: values.runs };
  } catch ({ message }) {
    console.error(`${message}\nUsage: npm run bench -- [--runs N] [${PARTS.join('|')}]...`);
    process.exit(2);
  }
}

/** Gives `use` the address of the production build, serving the sample books from a database of its own. */
async function withSite(use) {
  const folder = mkdtempSync(path.join(tmpdir(), 'dramatis-'));
  process.once('exit', () => rmSync(folder, { recursive: true, force: true }));
  const { url, stop } = await serve({ DATABASE_URL: path.join(folder, 'bench.db') }, { quiet: true });
  process.once('exit', () => stop());
  await use(url).finally(stop);
}

async function measurePhone(parts, runs) {
  install('bench');
  process.env.CHROME_PATH = await findBrowser();
  // These need what has only now been installed.
  const { serveBaselines } = await import('./baselines/serve.mjs');
  const { CHARACTER, onPhone, untilDrawn } = await import('./phone/browser.mjs');
  const rows = [];
  await withSite(async (site) => {
    const baselines = await serveBaselines(`${site}/api${CHARACTER}`);
    // The first visit has the server load its code and compress its files.
    await onPhone((page) => page.goto(site + CHARACTER).then(() => untilDrawn(page)));
    for (const part of parts) {
      announce(part);
      try {
        rows.push(...(await (await import(`./phone/${part}.mjs`))[part]({ site, baselines, runs })));
      } catch (error) {
        console.error(error);
        process.exitCode = 1;
      }
    }
  });
  const chromium = await onPhone((_, browser) => browser.version());
  const machine = `${cpus().length} cores of ${cpus()[0].model}, Node ${process.versions.node}, Chromium ${chromium}`;
  console.log(`\n${machine}. Timings are medians of ${runs}.\n\n${toTable(rows)}\n`);
}

const { parts, runs } = readArguments();
// Exiting runs the handlers that stop the server and the browsers.
for (const signal of ['SIGINT', 'SIGTERM']) process.once(signal, () => process.exit(1));
install();
build();
const phoneParts = parts.filter((part) => PHONE_PARTS.includes(part));
if (phoneParts.length > 0) await measurePhone(phoneParts, Number(runs ?? 3));
for (const program of parts.filter((part) => PROGRAMS.includes(part))) {
  announce(program);
  const env = { ...process.env, ...(runs && { BENCH_RUNS: runs }) };
  if (spawnSync('node', [`bench/${program}.mjs`], { stdio: 'inherit', env }).status !== 0) process.exitCode = 1;
}
