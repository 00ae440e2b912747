import { createHash } from 'node:crypto';
import type { Transaction } from 'kysely';
import type { Book, BookBundle } from '@/lib/book/book';
import { fold } from '@/lib/search/fold';
import { toCastMembers } from '@/lib/cast/snapshot';
import { toSkeleton } from '@/lib/cast/skeleton';
import { toSearchEntries } from '@/lib/search/entries';
import { BOOK_TABLES, type Tables } from './tables';

export interface BookSummary extends Pick<Book, 'slug' | 'title' | 'author' | 'language' | 'synopsis' | 'cover'> {
  chapters: number;
  characters: number;
  relations: number;
}

/** Well under either engine's limit on parameters. */
const ROWS_PER_INSERT = 1000;

export async function insertRows<Table extends keyof Tables>(
  db: Transaction<Tables>,
  table: Table,
  rows: Tables[Table][],
  { skipsPresent = false } = {},
): Promise<void> {
  for (let start = 0; start < rows.length; start += ROWS_PER_INSERT) {
    const some = rows.slice(start, start + ROWS_PER_INSERT);
    await db
      .insertInto<keyof Tables>(table)
      .values(some)
      .$if(skipsPresent, (insert) => insert.onConflict((conflict) => conflict.doNothing()))
      .execute();
  }
}

/** Returns the book's row, if there was one. */
export async function deleteBook(db: Transaction<Tables>, slug: string): Promise<Tables['books'] | undefined> {
  for (const table of BOOK_TABLES) {
    await db.deleteFrom(table).where('book', '=', slug).execute();
  }
  return db.deleteFrom('books').where('slug', '=', slug).returningAll().executeTakeFirst();
}

export const revisionOf = (book: Book): string =>
  createHash('sha256').update(JSON.stringify(book)).digest('hex').slice(0, 24);

export async function replaceBook(
  db: Transaction<Tables>,
  { book, images }: BookBundle,
  revision = revisionOf(book),
): Promise<void> {
  const { characters, relations, ...details } = book;
  const { slug, title, author, language, synopsis, cover } = book;
  const skeleton = toSkeleton(book);
  const counts = { chapters: skeleton.chapters, characters: characters.length, relations: relations.length };
  const summary: BookSummary = { slug, title, author, language, synopsis, cover, ...counts };

  const before = await deleteBook(db, slug);
  await db
    .insertInto('books')
    .values({
      slug,
      revision,
      // Crawlers are told this date, so importing the same book again does not move it.
      updated_at: before?.revision === revision ? before.updated_at : new Date().toISOString(),
      search_text: fold(`${title} ${author ?? ''}`),
      summary: JSON.stringify(summary),
    })
    .execute();
  await db
    .insertInto('outlines')
    .values({
      book: slug,
      details: JSON.stringify(details),
      skeleton: JSON.stringify(skeleton),
      names: JSON.stringify(toSearchEntries(book)),
    })
    .execute();

  const toRows = (records: readonly object[]): Tables['characters'][] =>
    records.map((record, position) => ({ book: slug, position, record: JSON.stringify(record) }));
  await insertRows(db, 'characters', toRows(toCastMembers(characters)));
  await insertRows(db, 'relations', toRows(relations));
  await insertRows(
    db,
    'images',
    [...images].map(([key, bytes]) => ({ key, book: slug, bytes })),
  );
}
