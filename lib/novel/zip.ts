import { isUtf8 } from 'node:buffer';
import { unzipSync } from 'fflate';
import { InputError } from '@/lib/book/input-error';

/** Books made on Windows often link with the wrong case, and a Mac stores an accent apart from its letter. */
export const keyOf = (path: string): string => path.normalize().toLowerCase();

/** The wanted files of a zip, each by the key of its path. `file` is for messages. */
export function unzip(
  file: string,
  bytes: Uint8Array,
  mostBytes: number,
  isWanted: (key: string, size: number) => boolean,
): Map<string, Uint8Array> {
  let total = 0;
  try {
    const files = unzipSync(bytes, {
      filter({ name, size, originalSize }) {
        if (!isWanted(keyOf(asUtf8(name)), Math.max(size, originalSize))) return false;
        total += Math.max(size, originalSize);
        if (total > mostBytes) throw new InputError(`${file} unzips to more than ${mostBytes / 2 ** 20} MB of text.`);
        return true;
      },
    });
    return new Map(Object.entries(files).map(([name, content]) => [keyOf(asUtf8(name)), content]));
  } catch (error) {
    if (error instanceof InputError) throw error;
    throw new InputError(`${file} is damaged: it cannot be unzipped.`, { cause: error });
  }
}

/** Many programs write names in UTF-8 without the flag that says so, and those are then read a byte to a letter. */
function asUtf8(name: string): string {
  const bytes = Buffer.from(name, 'latin1');
  return bytes.toString('latin1') === name && isUtf8(bytes) ? bytes.toString() : name;
}
