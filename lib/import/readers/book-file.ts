import { parseBook } from '@/lib/book/parse-book';
import { bookFileSchema } from '@/lib/book/schema';

/** One slip of the finger apart: a letter added, dropped, changed or swapped with its neighbour. */
function isSlipFor(key: string, field: string): boolean {
  const [a, b] = [key.toLowerCase(), field.toLowerCase()];
  const without = (word: string): string[] => [
    word,
    ...[...word].map((_, at) => word.slice(0, at) + word.slice(at + 1)),
  ];
  return a.length < 20 && a.length > 2 && without(a).some((shorter) => without(b).includes(shorter));
}

const { shape } = bookFileSchema;
const FIELDS = {
  characters: Object.keys(shape.characters.unwrap().element.shape),
  relations: Object.keys(shape.relations.unwrap().element.shape),
};

/**
 * A book file is checked strictly, and other JSON is read as tables. One that does not state its `format` is known by
 * its keys: all are ours, or mistypings of ours.
 */
export function isBookFile(json: unknown): json is Record<string, unknown> {
  if (typeof json !== 'object' || json === null || Array.isArray(json)) return false;
  const file = json as Record<string, unknown>;
  if (typeof file.format === 'number') return true;
  const areOurs = (keys: Iterable<string>, fields: string[]): boolean =>
    [...keys].every((key) => fields.some((field) => isSlipFor(key, field) || key === field));
  const keysIn = (list: unknown): Set<string> =>
    new Set(Array.isArray(list) ? list.flatMap((record) => Object.keys(record ?? {})) : []);
  return (
    areOurs(Object.keys(file), Object.keys(shape)) &&
    Object.entries(FIELDS).every(([list, fields]) => areOurs(keysIn(file[list]), fields)) &&
    // Without a title, only a flawless one is likely to be meant as a book file.
    ('title' in file || parseBook({ ...file, title: 'Untitled' }).book !== undefined)
  );
}
