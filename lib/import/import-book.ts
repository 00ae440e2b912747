import { stat } from 'node:fs/promises';
import path from 'node:path';
import type { BookBundle } from '@/lib/book/book';
import { faultsIn, InputError } from '@/lib/book/input-error';
import { parseBook } from '@/lib/book/parse-book';
import { loadImage, type ImageRole } from './images';
import { readJson } from './read-json';

export interface ImportOptions {
  slug?: string;
  title?: string;
}

interface ImageUse {
  place: string;
  role: ImageRole;
  relative: string;
}

/** From the raw JSON, so that a missing image is listed together with the file's other faults. */
function imagesNamedIn(json: object): ImageUse[] {
  const { cover, characters } = json as { cover?: unknown; characters?: unknown };
  const use = (place: string, role: ImageRole, relative: unknown): ImageUse[] =>
    typeof relative === 'string' && relative.trim() ? [{ place, role, relative: relative.trim() }] : [];
  const cast: ({ portrait?: unknown } | null)[] = Array.isArray(characters) ? characters : [];
  return [
    ...use('cover', 'cover', cover),
    ...cast.flatMap((each, at) => use(`characters[${at}].portrait`, 'portrait', each?.portrait)),
  ];
}

/** Reads a book file, or the `book.json` of a folder. Throws an InputError that lists all its faults. */
export async function importBook(
  fileOrFolder: string,
  { slug, title }: ImportOptions = {},
): Promise<{ bundle: BookBundle; warnings: string[] }> {
  const isFolder = (await stat(fileOrFolder).catch(() => undefined))?.isDirectory();
  const file = isFolder ? path.join(fileOrFolder, 'book.json') : fileOrFolder;
  const read = await readJson(file);
  if (typeof read !== 'object' || read === null || Array.isArray(read)) {
    throw faultsIn(file, [{ place: 'the top level', cause: 'a book file is one object, with a title' }]);
  }
  const json = { ...read, ...(slug && { slug }), ...(title && { title }) };
  const { book, faults, warnings } = parseBook(json);

  const images: BookBundle['images'] = new Map();
  const keys = new Map<string, string>();
  for (const { place, role, relative } of imagesNamedIn(json)) {
    try {
      const [key, bytes] = await loadImage(path.dirname(file), relative, role);
      images.set(key, bytes);
      keys.set(place, key);
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      faults.push({ place, cause: error.message });
    }
  }
  if (!book || faults.length > 0) throw faultsIn(file, faults);

  const characters = book.characters.map((each, at) => ({ ...each, portrait: keys.get(`characters[${at}].portrait`) }));
  return { bundle: { book: { ...book, cover: keys.get('cover'), characters }, images }, warnings };
}
