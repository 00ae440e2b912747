import { existsSync } from 'node:fs';
import { expect, test } from 'vitest';
import { JOB_LIMITS } from './job';
import { runJob } from './run-job';

/** Runs a script in a job's place. It first prints the folder that it was given. */
async function run(script, { limits = {}, onOutput = () => {}, ...options } = {}) {
  let folder = '';
  const outcome = await runJob(
    { kind: 'import' },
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
