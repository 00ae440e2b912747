import { randomUUID } from 'node:crypto';
import { open, rm, type FileHandle } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import path from 'node:path';

export type Input = AsyncIterable<Uint8Array> | Iterable<Uint8Array>;

async function* untilBroken(input: Input): AsyncIterable<Uint8Array> {
  try {
    yield* input;
  } catch {
    // Whoever reads the file finds it short.
  }
}

/**
 * Gathers an input into a file that has no name, and so goes when it is closed, however the process ends. The file is
 * ready to be read from its start. `undefined` if the input has more than `mostBytes`.
 */
export async function spool(input: Input, mostBytes: number): Promise<FileHandle | undefined> {
  const name = path.join(tmpdir(), `dramatis-upload-${randomUUID()}`);
  const file = await open(name, 'wx+', 0o600);
  let isWhole = false;
  try {
    await rm(name);
    let size = 0;
    for await (const bytes of untilBroken(input)) {
      if (size + bytes.length > mostBytes) return undefined;
      // A write at a given place leaves the place for reading where it was.
      for (let done = 0; done < bytes.length;)
        done += (await file.write(bytes, done, bytes.length - done, size + done)).bytesWritten;
      size += bytes.length;
    }
    isWhole = true;
    return file;
  } finally {
    if (!isWhole) await file.close();
  }
}
