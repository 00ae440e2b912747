import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtemp, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { pipeline } from 'node:stream/promises';
import pLimit from 'p-limit';
import { JOB_LIMITS, type Job, type JobFailure } from './job';

interface Options {
  /** What `node` is given to start a job's process. */
  program: string[];
  databaseUrl: string;
  input?: AsyncIterable<Uint8Array>;
  onOutput(bytes: Buffer): void;
  signal?: AbortSignal;
  limits?: typeof JOB_LIMITS;
}

/** `refusal` is a fault of what the job was given, in words for whoever gave it. Empty if the job is done. */
export interface JobOutcome {
  failure?: JobFailure | 'cancelled';
  refusal?: string;
}

/** The exit status of a job that has written a refusal to standard error. */
export const REFUSED = 65;

/** On globalThis, since Next bundles this module several times over. */
const shared = globalThis as { dramatisJobs?: ReturnType<typeof pLimit> };

async function runIn(folder: string, job: Job, options: Options): Promise<JobOutcome> {
  const { program, databaseUrl, input = [], onOutput, signal, limits = JOB_LIMITS } = options;
  if (signal?.aborted) return { failure: 'cancelled' };
  const child = spawn(
    process.execPath,
    [`--max-old-space-size=${limits.memoryMb}`, ...program, folder, JSON.stringify(job)],
    {
      env: { ...process.env, DATABASE_URL: databaseUrl, NODE_NO_WARNINGS: '1' },
    },
  );
  let failure: JobOutcome['failure'];
  const stop = (why: JobOutcome['failure']): void => {
    failure ??= why;
    child.kill('SIGKILL');
  };
  const timer = setTimeout(stop, limits.minutes * 60_000, 'tooSlow');
  signal?.addEventListener('abort', () => stop('cancelled'));
  let errors = '';
  child.stdout.on('data', onOutput);
  child.stderr.setEncoding('utf8').on('data', (text: string) => (errors += text));

  async function* bounded(): AsyncIterable<Uint8Array> {
    let size = 0;
    for await (const bytes of input) {
      if ((size += bytes.length) > limits.uploadMb * 2 ** 20) return stop('tooLarge');
      yield bytes;
    }
  }
  // If the upload breaks off, the job finds its files short. If the job ends first, its exit tells why.
  pipeline(bounded, child.stdin).catch(() => undefined);

  const [status, killedBy] = await once(child, 'close').finally(() => clearTimeout(timer));
  if (failure) return { failure };
  if (status === 0) return {};
  if (status === REFUSED) return { refusal: errors.trim() };
  if (killedBy === 'SIGKILL' || /out of memory|allocation failed/i.test(errors)) return { failure: 'outOfMemory' };
  throw new Error(`The ${job.kind} job failed: ${errors}`);
}

/** Runs a job in a process of its own, with a temporary folder that goes when it ends. Jobs beyond a few wait. */
export function runJob(job: Job, options: Options): Promise<JobOutcome> {
  return (shared.dramatisJobs ??= pLimit(JOB_LIMITS.atOnce))(async () => {
    const folder = await mkdtemp(path.join(tmpdir(), 'dramatis-job-'));
    return runIn(folder, job, options).finally(() => rm(folder, { recursive: true, force: true }));
  });
}
