import { randomUUID } from 'node:crypto';
import { mkdir, realpath, rename, rm, writeFile } from 'node:fs/promises';
import path from 'node:path';
import { InputError } from '@/lib/book/input-error';

/** Replaces a file only once the new one is whole, so that a full disk costs no earlier export. */
export async function writeWhole(file: string, content: string | Uint8Array): Promise<void> {
  // A symbolic link stays one.
  const target = await realpath(file).catch(() => file);
  const unfinished = path.join(path.dirname(target), `dramatis-unfinished-${randomUUID()}`);
  try {
    await mkdir(path.dirname(target), { recursive: true });
    await writeFile(unfinished, content);
    await rename(unfinished, target);
  } catch (cause) {
    await rm(unfinished).catch(() => undefined);
    // Node's message ends with the call and its paths.
    throw new InputError(`Cannot write ${file}: ${(cause as Error).message.split(',')[0]}`, { cause });
  }
}
