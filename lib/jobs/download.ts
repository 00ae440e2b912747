import { readFile } from 'node:fs/promises';
import path from 'node:path';
import { zipSync, type Zippable } from 'fflate';
import type { BookBundle } from '@/lib/book/book';
import { toBookFile } from '@/lib/export/book-file';
import { exportBook } from '@/lib/export/export-book';
import type { DownloadFormat } from './job';

/** A book as one file. `folder` is a temporary one. */
export async function toDownload(bundle: BookBundle, format: DownloadFormat, folder: string): Promise<Uint8Array> {
  if (format === 'json') return Buffer.from(toBookFile(bundle.book));
  if (format !== 'zip') return readFile(await exportBook(bundle, path.join(folder, `book.${format}`)));
  const files: Zippable = { 'book.json': Buffer.from(toBookFile(bundle.book, 'images')) };
  for (const [key, bytes] of bundle.images) files[`images/${key}`] = [bytes, { level: 0 }];
  return zipSync(files);
}
