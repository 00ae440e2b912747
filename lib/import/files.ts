// The import's only door to the disk.
import { readdir, readFile, realpath, stat } from 'node:fs/promises';
import path from 'node:path';
import { InputError } from '@/lib/book/input-error';
import { LIMITS } from '@/lib/book/schema';
import type { ImportOptions } from './options';

const DATA_FILE = /^[^.~].*\.([ct]sv|xlsx|gexf|graphml|gml|json|mmd)$/i;

/** Goes by real paths, so that a symbolic link cannot lead out either. */
async function liesInside(folder: string, file: string): Promise<boolean> {
  const root = await realpath(folder);
  const real = await realpath(file).catch(() => path.resolve(root, path.relative(folder, file)));
  const relative = path.relative(root, real);
  return relative.split(path.sep)[0] !== '..' && !path.isAbsolute(relative);
}

async function checkInside(folder: string | undefined, file: string, name = file): Promise<void> {
  if (folder !== undefined && !(await liesInside(folder, file)))
    throw new InputError(`${name} lies outside the book's folder`);
}

/** `name` is for messages. */
export async function readBytes(
  file: string,
  { confineTo }: ImportOptions,
  name = file,
  most = LIMITS.fileBytes,
): Promise<Buffer> {
  await checkInside(confineTo, file, name);
  const stats = await stat(file).catch(() => undefined);
  if (!stats || stats.isDirectory() || (confineTo !== undefined && !stats.isFile()))
    throw new InputError(`there is no file ${name}`);
  if (stats.size > most) throw new InputError(`${name} is larger than ${most / 2 ** 20} MB`);
  return readFile(file).catch(({ code }: NodeJS.ErrnoException) =>
    Promise.reject(new InputError(`${name} cannot be read (${code})`)),
  );
}

/** A file that another file names, such as a portrait. It must lie in that file's folder or below it. */
export async function readInside(folder: string, relative: string, options: ImportOptions = {}): Promise<Buffer> {
  await checkInside(options.confineTo, folder, relative);
  return readBytes(
    path.resolve(folder, relative.replaceAll('\\', '/')),
    { confineTo: folder },
    relative,
    LIMITS.imageBytes,
  );
}

/** A folder stands for its book.json or, without one, for the tables and graph files in it. */
export async function filesAt(given: string, { confineTo }: ImportOptions): Promise<string[]> {
  await checkInside(confineTo, given);
  const stats = await stat(given).catch(() => undefined);
  if (!stats) throw new InputError(`${given}: there is no such file`);
  if (!stats.isDirectory()) return [given];
  const names = await readdir(given);
  const data = names.filter((name) => DATA_FILE.test(name));
  if (data.length === 0) throw new InputError(`${given}: holds no book.json, table or graph file`);
  return (names.includes('book.json') ? ['book.json'] : data).map((name) => path.join(given, name));
}
