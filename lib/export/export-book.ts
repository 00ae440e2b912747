import { stat } from 'node:fs/promises';
import path from 'node:path';
import type { BookBundle } from '@/lib/book/book';
import { InputError } from '@/lib/book/input-error';
import { writeBookFile } from './book-file';
import { toGexf, toGraphml } from './graph-files';
import { toBookSheets, toXlsx } from './workbook';
import { writeWhole } from './write-whole';

const FORMATS: Record<string, (bundle: BookBundle) => string | Promise<Buffer>> = {
  '.xlsx': async (bundle) => toXlsx(await toBookSheets(bundle, true)),
  '.gexf': ({ book }) => toGexf(book),
  '.graphml': ({ book }) => toGraphml(book),
};
/** Whoever asks for one of these does not mean a folder. */
const OTHER_FORMATS = /^\.([ct]sv|txt|xls|ods|gml|md|mmd|xml|dot|zip|pdf|png|svg|html?|ya?ml|docx?)$/;

/** Writes the format that `out`'s extension names, or else a folder. Returns the file written. */
export async function exportBook(bundle: BookBundle, out: string): Promise<string> {
  const isFolder = /[\\/]$/.test(out) || (await stat(out).catch(() => undefined))?.isDirectory();
  const extension = isFolder ? '' : path.extname(out).toLowerCase();
  if (OTHER_FORMATS.test(extension))
    throw new InputError(
      `Cannot write ${extension} files: give a folder, or a .json, ${Object.keys(FORMATS).join(', ')} file.`,
    );
  const render = FORMATS[extension];
  if (!render) {
    const file = extension === '.json' ? out : path.join(out, 'book.json');
    await writeBookFile(bundle, file);
    return file;
  }
  await writeWhole(out, await render(bundle));
  return out;
}
