import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, mkdirSync, mkdtempSync, readdirSync, rmSync, utimesSync } from 'node:fs';
import { createServer } from 'node:net';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { afterAll, expect, test, vi } from 'vitest';
import { removeAbandonedFolders } from './job-folder';
import { JOB_LIMITS } from './job';
import { runJob } from './run-job';

const temporary = mkdtempSync(path.join(tmpdir(), 'dramatis-'));
vi.stubEnv('TMPDIR', temporary);
afterAll(() => rmSync(temporary, { recursive: true }));
const leftovers = () => readdirSync(temporary).filter((name) => name.startsWith('dramatis'));

/** Runs a script in a job's place. It first prints the folder that it was given. */
async function run(script, { kind = 'import', limits = {}, onOutput = () => {}, ...options } = {}) {
  let folder = '';
  const outcome = await runJob(
    { kind },
    {
      program: ['-e', `process.stdout.write(process.argv[1], () => { ${script} })`],
      databaseUrl: '',
      limits: { ...JOB_LIMITS, ...limits },
      onOutput: (bytes) => onOutput((folder += bytes)),
      ...options,
    },
  );
  return { ...outcome, isFolderLeft: existsSync(folder) };
}

test('a job is stopped at each of its limits, or when it is cancelled, and leaves no folder', async () => {
  const cancel = new AbortController();
  expect([
    await run('for (;;);', { signal: cancel.signal, onOutput: () => cancel.abort() }),
    await run('for (;;);', { limits: { minutes: 0.01 } }),
    await run('for (const all = []; ; ) all.push({})', { limits: { memoryMb: 16 } }),
    await run('process.stdin.resume()', { limits: { uploadMb: 1 }, input: [Buffer.alloc(2 ** 20), Buffer.alloc(1)] }),
    await run('process.stdin.resume()', { limits: { uploadMb: 1 }, input: [Buffer.alloc(2 ** 20)] }),
  ]).toEqual(
    ['cancelled', 'tooSlow', 'outOfMemory', 'tooLarge', undefined].map((failure) => ({ failure, isFolderLeft: false })),
  );
});

test('uploads that are still arriving hold up no job, and then arrive whole', async () => {
  let arrive;
  const arrived = new Promise((resolve) => (arrive = resolve));
  async function* slowly() {
    yield Buffer.from('It is ');
    await arrived;
    yield Buffer.from('a truth');
  }
  const check = 'process.exitCode = Number(fs.readFileSync(0, "utf8") !== "It is a truth")';
  const uploads = Array.from({ length: JOB_LIMITS.atOnce }, () => run(check, { input: slowly() }));
  for (const kind of ['publish', 'import']) expect(await run('', { kind })).toEqual({ isFolderLeft: false });
  expect(leftovers()).toEqual([]);
  arrive();
  expect(await Promise.all(uploads)).toEqual(uploads.map(() => ({ isFolderLeft: false })));
});

test('long imports hold up no publishing', async () => {
  const [cancel, onOutput] = [new AbortController(), vi.fn()];
  const imports = Array.from({ length: JOB_LIMITS.atOnce }, () =>
    run('setInterval(() => {}, 1000)', { signal: cancel.signal, onOutput }),
  );
  await expect.poll(() => onOutput.mock.calls.length, { timeout: 30_000 }).toBe(imports.length);
  expect(await run('', { kind: 'publish' })).toEqual({ isFolderLeft: false });
  cancel.abort();
  await Promise.all(imports);
});

test('a busy job ends with its killed server, and takes its files with it', async () => {
  // The job holds a connection to this, which closes only as its process ends.
  const witness = createServer().listen(0, '127.0.0.1');
  await once(witness, 'listening');
  const job = `
    require('./lib/jobs/job-folder.ts').endWithServer(process.argv[1]);
    fs.writeFileSync(process.argv[1] + '/novel.txt', 'It is a truth');
    net.connect(${witness.address().port}, '127.0.0.1', () => { for (const end = Date.now() + 90_000; Date.now() < end; ); });`;
  const options = { program: ['--import', 'tsx', '-e', job], databaseUrl: '' };
  const script = `require('./lib/jobs/run-job.ts').runJob({ kind: 'import' }, { ...${JSON.stringify(options)}, onOutput() {} })`;
  const server = spawn('node', ['--import', 'tsx', '-e', script], { stdio: 'inherit' });
  const [connection] = await once(witness, 'connection');
  witness.close();
  expect(leftovers().flatMap((name) => readdirSync(path.join(temporary, name)))).toEqual(['novel.txt']);

  server.kill('SIGKILL');
  await new Promise((resolve) =>
    connection
      .on('error', () => {})
      .on('close', resolve)
      .resume(),
  );
  expect(leftovers()).toEqual([]);
});

test('a server that starts removes the folders of those that died with their jobs, and no others', async () => {
  const dead = spawn('node', ['-e', '']);
  await once(dead, 'close');
  const kept = [
    `dramatis-job-${process.pid}-ffffff`,
    `dramatis-job-${process.ppid}-aaaaaa`,
    'dramatis-job-bbbbbb',
    'dramatis-notes',
  ];
  const old = [`dramatis-job-${process.ppid}-cccccc`, 'dramatis-job-dddddd', 'dramatis-notes'];
  // In a container, each server has the same number as the last.
  const orphans = [dead.pid, process.pid].map((pid) => `dramatis-job-${pid}-eeeeee`);
  for (const name of [...kept, ...old, ...orphans])
    mkdirSync(path.join(temporary, name, 'Untitled'), { recursive: true });
  for (const name of old) utimesSync(path.join(temporary, name), 0, 0);
  const justBefore = new Date(performance.timeOrigin - 1000);
  utimesSync(path.join(temporary, orphans[1]), justBefore, justBefore);
  await removeAbandonedFolders();
  expect(leftovers().sort()).toEqual(kept.sort());
});
