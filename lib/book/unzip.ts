import { isUtf8 } from 'node:buffer';
import { unzipSync } from 'fflate';
import { InputError } from './input-error';

/** Files made on Windows often link with the wrong case or slash, and a Mac stores an accent apart from its letter. */
export const keyOf = (path: string): string => path.replaceAll('\\', '/').normalize().toLowerCase();

/** Many programs write names in UTF-8 without the flag that says so, and those are then read a byte to a letter. */
function asUtf8(name: string): string {
  const bytes = Buffer.from(name, 'latin1');
  return bytes.toString('latin1') === name && isUtf8(bytes) ? bytes.toString() : name;
}

/** The wanted files of a zip, which may come to `mostBytes` in all. `file` is for messages. */
export function unzip(
  file: string,
  bytes: Uint8Array,
  mostBytes: number,
  isWanted: (path: string, size: number) => boolean = () => true,
): [path: string, content: Uint8Array][] {
  let total = 0;
  try {
    const files = unzipSync(bytes, {
      filter({ name, size, originalSize }) {
        // A file that is stored as it is takes its own size, whatever it claims.
        const largest = Math.max(size, originalSize);
        if (name.endsWith('/') || !isWanted(asUtf8(name), largest)) return false;
        total += largest;
        if (total > mostBytes)
          throw new InputError(`${file} unzips to more than ${Math.floor(mostBytes / 2 ** 20)} MB.`);
        return true;
      },
    });
    return Object.entries(files).map(([name, content]) => [asUtf8(name), content]);
  } catch (error) {
    if (error instanceof InputError) throw error;
    throw new InputError(`${file} is damaged: it cannot be unzipped.`, { cause: error });
  }
}

/** The same, by the key of each path, for a zip whose files link to each other. */
export const unzipByKey = (...zip: Parameters<typeof unzip>): Map<string, Uint8Array> =>
  new Map(unzip(...zip).map(([path, content]) => [keyOf(path), content]));
