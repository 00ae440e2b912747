import { spawn } from 'node:child_process';
import { once } from 'node:events';
import pLimit, { type LimitFunction } from 'p-limit';
import { JOB_LIMITS, type Job, type JobFailure } from './job';
import { withJobFolder } from './job-folder';
import { spool, type Input } from './spool';

interface Options {
  /** What `node` is given to start a job's process. */
  program: string[];
  databaseUrl: string;
  input?: Input;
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
const shared = globalThis as { dramatisJobs?: Record<'imports' | 'others', LimitFunction> };

async function runIn(folder: string, job: Job, stdin: number | 'ignore', options: Options): Promise<JobOutcome> {
  const { program, databaseUrl, onOutput, signal, limits = JOB_LIMITS } = options;
  if (signal?.aborted) return { failure: 'cancelled' };
  const child = spawn(
    process.execPath,
    [`--max-old-space-size=${limits.memoryMb}`, ...program, folder, JSON.stringify(job)],
    {
      env: { ...process.env, DATABASE_URL: databaseUrl, NODE_NO_WARNINGS: '1' },
      // The last is the one by which `endWithServer` knows that this process has ended.
      stdio: [stdin, 'pipe', 'pipe', 'pipe'],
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
  child.stdout?.on('data', onOutput);
  child.stderr?.setEncoding('utf8').on('data', (text: string) => (errors += text));

  const [status, killedBy] = await once(child, 'close').finally(() => clearTimeout(timer));
  if (failure) return { failure };
  if (status === 0) return {};
  if (status === REFUSED) return { refusal: errors.trim() };
  if (killedBy === 'SIGKILL' || /out of memory|allocation failed/i.test(errors)) return { failure: 'outOfMemory' };
  throw new Error(`The ${job.kind} job failed: ${errors}`);
}

/**
 * Runs a job in a process of its own, with a temporary folder that goes when it ends. Jobs beyond a few wait, and take
 * their turn only once their input has arrived. Imports, which may take minutes, wait apart from the rest.
 */
export async function runJob(job: Job, options: Options): Promise<JobOutcome> {
  const { input, limits = JOB_LIMITS } = options;
  const queues = (shared.dramatisJobs ??= { imports: pLimit(JOB_LIMITS.atOnce), others: pLimit(JOB_LIMITS.atOnce) });
  const file = input && (await spool(input, limits.uploadMb * 2 ** 20));
  if (input && !file) return { failure: 'tooLarge' };
  const inTurn = job.kind === 'import' ? queues.imports : queues.others;
  return inTurn(() => withJobFolder((folder) => runIn(folder, job, file?.fd ?? 'ignore', options))).finally(() =>
    file?.close(),
  );
}
