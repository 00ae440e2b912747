import path from 'node:path';
import type { Book, BookBundle } from '@/lib/book/book';
import { FORMAT } from '@/lib/book/schema';
import { writeWhole } from './write-whole';

/** The text of a book file. Images are named by their keys within `imageFolder`, and left out without one. */
export function toBookFile(book: Book, imageFolder?: string): string {
  const pathOf = (key?: string): string | undefined => key && imageFolder && `${imageFolder}/${key}`;
  const unlessEmpty = <Item>(list: Item[]): Item[] | undefined => (list.length > 0 ? list : undefined);
  const characters = book.characters.map((character) => ({
    ...character,
    portrait: pathOf(character.portrait),
    aliases: unlessEmpty(character.aliases.map((alias) => (alias.from || alias.quote ? alias : alias.text))),
    description: unlessEmpty(character.description),
    changes: character.changes?.map((change) => ({ ...change, portrait: pathOf(change.portrait) })),
    formerIds: unlessEmpty(character.formerIds),
  }));
  return `${JSON.stringify({ format: FORMAT, ...book, cover: pathOf(book.cover), characters }, null, 2)}\n`;
}

/** Writes the book file, and its images in a folder beside it. */
export async function writeBookFile({ book, images }: BookBundle, file: string): Promise<void> {
  const folder = path.join(path.dirname(file), 'images');
  for (const [key, bytes] of images) await writeWhole(path.join(folder, key), bytes);
  await writeWhole(file, toBookFile(book, 'images'));
}
