import { rmSync } from 'node:fs';
import { lstat, mkdtemp, readdir, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { Worker } from 'node:worker_threads';
import { JOB_LIMITS } from './job';

// A job's temporary folder may hold an unpublished manuscript, so it must go however the job or its server ends.

const PREFIX = 'dramatis-job-';
const WHOLLY = { recursive: true, force: true, maxRetries: 3 };

/** For the server. The folder is named for its process, and goes when `use` or that process ends. */
export async function withJobFolder<Result>(use: (folder: string) => Promise<Result>): Promise<Result> {
  const folder = await mkdtemp(path.join(tmpdir(), `${PREFIX}${process.pid}-`));
  const remove = (): void => rmSync(folder, WHOLLY);
  process.once('exit', remove);
  try {
    return await use(folder);
  } finally {
    await rm(folder, WHOLLY).finally(() => process.off('exit', remove));
  }
}

/** Descriptor 3 is a pipe from the server, which the system closes however that ends. */
const WATCH = `
  const end = () => {
    try {
      require('node:fs').rmSync(require('node:worker_threads').workerData, ${JSON.stringify(WHOLLY)});
    } finally {
      process.kill(process.pid, 'SIGKILL');
    }
  };
  new (require('node:net').Socket)({ fd: 3, writable: false }).on('error', () => {}).on('close', end).resume();`;

/** For the job's process. Another thread keeps watch, since its own may be busy for minutes. */
export function endWithServer(folder: string): void {
  new Worker(WATCH, { eval: true, workerData: folder, execArgv: [] }).unref();
  process.once('exit', () => {
    // Windows removes no folder that a process is working in.
    process.chdir(path.dirname(folder));
    rmSync(folder, WHOLLY);
  });
}

function isRunning(pid: number): boolean {
  try {
    return process.kill(pid, 0);
  } catch (error) {
    return (error as NodeJS.ErrnoException).code === 'EPERM';
  }
}

async function removeIfAbandoned(name: string): Promise<void> {
  const folder = path.join(tmpdir(), name);
  const server = Number(/^\d+(?=-)/.exec(name.slice(PREFIX.length))?.[0]);
  const { mtimeMs } = await lstat(folder);
  // In a container, each server has the same number as the last.
  const hasEnded = server === process.pid ? mtimeMs < performance.timeOrigin : server > 0 && !isRunning(server);
  const isTooOld = Date.now() - mtimeMs > 2 * JOB_LIMITS.minutes * 60_000;
  if (hasEnded || isTooOld) await rm(folder, WHOLLY);
}

/** For a server that is starting. Removes what was left when a server and its job died together, as in a power cut. */
export async function removeAbandonedFolders(): Promise<void> {
  const names = await readdir(tmpdir()).catch(() => []);
  // Another user's cannot be removed.
  await Promise.allSettled(names.filter((name) => name.startsWith(PREFIX)).map(removeIfAbandoned));
}
