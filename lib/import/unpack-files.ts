// Files that came as bytes, in a zip or an upload, are written to a folder and then read like any others.
import { mkdir, writeFile } from 'node:fs/promises';
import path from 'node:path';
import { decodeText } from '@/lib/book/decode-text';
import { InputError } from '@/lib/book/input-error';
import { unzip } from '@/lib/book/unzip';

export interface Entry {
  steps: string[];
  bytes: Uint8Array;
}

export function stepsOf(name: string): string[] {
  const steps = name
    .normalize()
    .split(/[\\/]/)
    .filter((step) => step !== '' && step !== '.');
  if (steps.length === 0 || steps.some((step) => step === '..' || /\p{Cc}/u.test(step)))
    throw new InputError(`"${name}" is not a name that a file may have.`);
  return steps;
}

/** Windows writes a zip's names in its own code page, which fflate passes on as Latin-1. */
function nameDecoder(names: readonly string[]): (name: string) => string {
  const raw = names.filter((name) => /[\x80-\xff]/.test(name) && !/[^\p{ASCII}\x80-\xff]/u.test(name));
  // Together, since one name is too short to tell its encoding by.
  const decoded = decodeText(Buffer.from(raw.join('\n'), 'latin1')).text.split('\n');
  return (name) => decoded[raw.indexOf(name)] ?? name;
}

function entriesIn({ steps, bytes }: Entry, room: { bytes: number }): Entry[] {
  const name = steps.at(-1) ?? '';
  const files = unzip(name, bytes, room.bytes);
  for (const [, content] of files) room.bytes -= content.length;
  const decode = nameDecoder(files.map(([inner]) => inner));
  return files.map(([inner, content]) => ({
    steps: [path.parse(name).name, ...stepsOf(decode(inner))],
    bytes: content,
  }));
}

/** Writes the files, zips opened, into a folder below `parent`. `files` are relative to that folder. */
export async function unpackFiles(
  given: readonly Entry[],
  parent: string,
  most: { bytes: number; files: number },
): Promise<{ folder: string; files: string[]; isFolder: boolean }> {
  const room = { bytes: most.bytes };
  let entries = given
    .flatMap((entry) => (/\.zip$/i.test(entry.steps.at(-1) ?? '') ? entriesIn(entry, room) : [entry]))
    .filter(({ steps }) => !steps.some((step) => /^(\.|~\$|__MACOSX$|Thumbs\.db$|desktop\.ini$)/.test(step)));
  if (entries.length > most.files) throw new InputError(`There are more than ${most.files} files.`);

  // The folder keeps its name, which may be the only sign of the book's title.
  let name: string | undefined;
  while (entries.length > 0 && entries.every(({ steps }) => steps.length > 1 && steps[0] === entries[0]?.steps[0])) {
    name = entries[0]?.steps[0];
    entries = entries.map(({ steps, bytes }) => ({ steps: steps.slice(1), bytes }));
  }
  const folder = path.join(parent, 'Untitled', name ?? '');
  await mkdir(folder, { recursive: true }).catch(() =>
    Promise.reject(new InputError(`"${name}" is not a name that a folder may have.`)),
  );
  for (const { steps, bytes } of entries) {
    const file = path.join(folder, ...steps);
    await mkdir(path.dirname(file), { recursive: true })
      .then(() => writeFile(file, bytes, { flag: 'wx' }))
      .catch(({ code }: NodeJS.ErrnoException) => {
        throw new InputError(
          `${steps.join('/')} ${code === 'EEXIST' ? 'is there twice' : `cannot be stored (${code})`}.`,
        );
      });
  }
  return { folder, files: entries.map(({ steps }) => steps.join('/')), isFolder: name !== undefined };
}
