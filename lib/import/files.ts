// The import's only door to the disk.
import { readdir, readFile, realpath, stat } from 'node:fs/promises';
import path from 'node:path';
import { InputError } from '@/lib/book/input-error';
import { LIMITS } from '@/lib/book/schema';
import type { ImportOptions } from './options';

/** novelWriter's, which stands for the whole of its folder. */
export const PROJECT_FILE = /^nwProject\.nwx$/;
const DATA_FILE = /^[^.~].*\.([ct]sv|xlsx|gexf|graphml|gml|json|mmd|pltr)$/i;
/** Read only in a folder that has none of the above, as YAML and XML beside those are mostly settings. */
const RARER_FILE = /^[^.~].*\.(dot|gv|ged|xml|ya?ml)$/i;
const NO_NOTE = /^(\.|node_modules$|__MACOSX$|_?templates?(\.md)?$|(readme|licen[cs]e|changelog|contributing)\.md$)/i;
const DEEPEST_NOTE = 8;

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

export const isFolder = async (given: string): Promise<boolean> =>
  (await stat(given).catch(() => undefined))?.isDirectory() ?? false;
export const isNoteName = (file: string): boolean => /\.(md|markdown)$/i.test(file);

/** The paths within a folder of notes, without a program's own files, templates and read-mes. Links are not followed. */
export async function filesBelow(folder: string, options: ImportOptions, depth = 0): Promise<string[]> {
  await checkInside(options.confineTo, folder);
  const paths: string[] = [];
  for (const entry of await readdir(folder, { withFileTypes: true }).catch(() => [])) {
    if (NO_NOTE.test(entry.name)) continue;
    if (entry.isFile()) paths.push(entry.name);
    else if (entry.isDirectory() && depth < DEEPEST_NOTE)
      for (const below of await filesBelow(path.join(folder, entry.name), options, depth + 1))
        paths.push(path.join(entry.name, below));
  }
  return paths.sort();
}

/** The files that some paths stand for. Sorted, so that the order in which they are given makes no difference. */
export async function filesAt(paths: string | readonly string[], options: ImportOptions): Promise<string[]> {
  const files = [
    ...new Set((await Promise.all([paths].flat().map((given) => standsFor(given, options)))).flat()),
  ].sort();
  // A novel is read by other code, which knows of no confinement.
  for (const file of files) await checkInside(options.confineTo, file);
  return files;
}

/** A folder stands for its book.json or its project file; or for its tables and graph files; or, if it holds notes, for itself. */
async function standsFor(given: string, options: ImportOptions): Promise<string[]> {
  await checkInside(options.confineTo, given);
  const stats = await stat(given).catch(() => undefined);
  if (!stats) throw new InputError(`${given}: there is no such file`);
  if (!stats.isDirectory()) return [given];
  const names = await readdir(given);
  const matching = (pattern: RegExp): string[] =>
    names.filter((name) => pattern.test(name)).map((name) => path.join(given, name));
  // A vault of Obsidian's may hold any file beside its notes.
  const [data] = names.includes('.obsidian')
    ? []
    : [/^book\.json$/, PROJECT_FILE, DATA_FILE].map(matching).filter(({ length }) => length > 0);
  if (data) return data;
  const [notes, rarer] = [(await filesBelow(given, options)).filter(isNoteName), matching(RARER_FILE)];
  if (notes.length > rarer.length) return [given];
  if (rarer.length === 0) throw new InputError(`${given}: holds no book.json, table, graph file or notes`);
  return rarer;
}
