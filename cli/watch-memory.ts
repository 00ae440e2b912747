import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { readdirSync, statSync } from 'node:fs';
import path from 'node:path';
import { createInterface } from 'node:readline';
import { getHeapStatistics } from 'node:v8';
import { InputError } from '@/lib/book/input-error';

/** Below this, no heap that Node starts with is too small. */
const LARGE_BYTES = 2 ** 20;
const CRASH_REPORT = /^<--- Last few GCs|^FATAL ERROR: .*(memory|Allocation failed)/;

const statOf = (file: string): ReturnType<typeof statSync> => statSync(file, { throwIfNoEntry: false });

/** Whether some files, or those directly in some folders, are large enough to fill the memory. */
export function isLargeInput(paths: readonly string[]): boolean {
  try {
    const files = paths.flatMap((given) =>
      statOf(given)?.isDirectory() ? readdirSync(given).map((name) => path.join(given, name)) : [given],
    );
    return files.reduce((sum, file) => sum + Number(statOf(file)?.size ?? 0), 0) > LARGE_BYTES;
  } catch {
    // The import words the fault.
    return false;
  }
}

/**
 * A process that runs out of memory can say nothing of it but V8's crash report. So for a large task the command runs
 * itself again as a child, and this process only watches.
 */
export async function watchingMemory(isLarge: boolean, task: () => Promise<void>): Promise<void> {
  if (process.env.DRAMATIS_WATCHED) {
    // Ends with the process that watches, even one that was killed.
    process.on('disconnect', () => process.exit(1)).channel?.unref();
    return task();
  }
  if (!isLarge) return task();

  const child = spawn(process.execPath, [...process.execArgv, ...process.argv.slice(1)], {
    env: { ...process.env, DRAMATIS_WATCHED: '1' },
    stdio: ['inherit', 'inherit', 'pipe', 'ipc'],
  });
  let isOutOfMemory = false;
  if (child.stderr)
    createInterface(child.stderr).on('line', (line) => {
      isOutOfMemory ||= CRASH_REPORT.test(line);
      if (line && !isOutOfMemory) console.error(line);
    });
  for (const signal of ['SIGINT', 'SIGTERM'] as const)
    process.once(signal, () => {
      child.kill('SIGKILL');
      process.kill(process.pid, signal);
    });
  const [status, signal] = await once(child, 'close');

  const megabytes = Math.round(getHeapStatistics().heap_size_limit / 2 ** 20);
  if (isOutOfMemory)
    throw new InputError(
      `This book needs more memory than the ${megabytes} MB that Node allows, and nothing was changed. If the machine has more, try again with NODE_OPTIONS=--max-old-space-size=${Math.max(4096, 2 * megabytes)}.`,
    );
  if (signal) throw new InputError(`The work was stopped by ${signal}. The machine may have run out of memory.`);
  process.exitCode = status;
}
