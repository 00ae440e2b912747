import { mkdtemp, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { LIMITS } from '@/lib/book/schema';
import { isFolder, readBytes } from './files';
import { importBook, type Imported } from './import-book';
import type { ImportOptions } from './options';
import { unpackFiles } from './unpack-files';

/** A portrait for each character that a book may have, and as many files again. */
const MOST_FILES = 2 * LIMITS.characters;

/** As `importBook`, but one zip stands for the folder in it. A workbook and an EPUB are zips too, whatever they are called. */
export async function importBookOrZip(paths: readonly string[], options: ImportOptions): Promise<Imported> {
  const [file = '', another] = paths;
  if (another !== undefined || !/\.zip$/i.test(file) || (await isFolder(file))) return importBook(paths, options);
  const bytes = await readBytes(file, options);
  if (
    bytes.toString('latin1', 0, 2) !== 'PK' ||
    bytes.includes('_rels/.rels') ||
    bytes.includes('META-INF/container.xml')
  )
    return importBook(paths, options);
  const parent = await mkdtemp(path.join(tmpdir(), 'dramatis-'));
  try {
    const most = { bytes: LIMITS.unzippedBytes, files: MOST_FILES };
    const { folder, files } = await unpackFiles([{ steps: [path.basename(file)], bytes }], parent, most);
    // Messages name the zip, as the folder will be gone.
    const renamed = (text: string): string => text.replaceAll(folder, () => file);
    const withNames = <Value>(value: Value): Value =>
      JSON.parse(JSON.stringify(value), (_, part: unknown) => (typeof part === 'string' ? renamed(part) : part));
    const given = files.length === 1 ? path.join(folder, ...files) : folder;
    const { bundle, ...report } = await importBook(given, {
      ...options,
      onProgress: (step, isLong) => options.onProgress?.(renamed(step), isLong),
    }).catch((error: Error) => {
      throw Object.assign(error, { message: renamed(error.message) });
    });
    return { bundle, ...withNames(report) };
  } finally {
    await rm(parent, { recursive: true, force: true });
  }
}
