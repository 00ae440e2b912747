import { promisify } from 'node:util';
import { gunzip, gzip } from 'node:zlib';
import { sql, type Kysely, type Transaction } from 'kysely';
import type { Book } from '@/lib/book/book';
import { picturesOf } from '@/lib/edit/draft';
import { MOST_VERSIONS, type Version } from '@/lib/edit/version';
import { readBook } from './snapshots';
import type { Tables } from './tables';

export async function keepVersion(
  db: Transaction<Tables>,
  book: Book,
  about: Pick<Version, 'kind' | 'madeAt' | 'madeBy'>,
): Promise<void> {
  const { slug, title, characters, relations } = book;
  const { last } = await db
    .selectFrom('editor_versions')
    .select(({ fn }) => fn.max<number | null>('number').as('last'))
    .where('book', '=', slug)
    .executeTakeFirstOrThrow();
  const number = (last ?? 0) + 1;
  const summary: Version = { number, title, characters: characters.length, relations: relations.length, ...about };
  await db
    .insertInto('editor_versions')
    .values({
      book: slug,
      number,
      summary: JSON.stringify(summary),
      pictures: JSON.stringify([...picturesOf(book.cover, characters)]),
      bytes: await promisify(gzip)(JSON.stringify(book)),
    })
    .execute();
  await db
    .deleteFrom('editor_versions')
    .where('book', '=', slug)
    .where('number', '<=', number - MOST_VERSIONS)
    .execute();
}

/** Readers' pictures go when their book is replaced, so the editor has copies of its own. */
export async function copyPublishedImages(db: Transaction<Tables>, slug: string): Promise<void> {
  await sql`insert into editor_images (book, "key", added_at, bytes)
    select book, "key", ${new Date().toISOString()}, bytes from images where book = ${slug}
    on conflict do nothing`.execute(db);
}

/** Puts the published book into the history, as it is about to be replaced. False if there is none. */
export async function keepPublished(db: Transaction<Tables>, slug: string): Promise<boolean> {
  const book = await readBook(db, slug);
  if (!book) return false;
  const { updated_at, published_by } = await db
    .selectFrom('books')
    .leftJoin('editor_drafts', 'book', 'slug')
    .select(['books.updated_at', 'published_by'])
    .where('slug', '=', slug)
    .executeTakeFirstOrThrow();
  await copyPublishedImages(db, slug);
  await keepVersion(db, book, { kind: 'published', madeAt: updated_at, madeBy: published_by ?? undefined });
  return true;
}

/** Newest first. */
export async function listVersions(db: Kysely<Tables>, slug: string): Promise<Version[]> {
  const rows = await db
    .selectFrom('editor_versions')
    .select('summary')
    .where('book', '=', slug)
    .orderBy('number', 'desc')
    .execute();
  return rows.map(({ summary }) => JSON.parse(summary));
}

export async function readVersion(db: Kysely<Tables>, slug: string, number: number): Promise<Book | undefined> {
  const row = await db
    .selectFrom('editor_versions')
    .select('bytes')
    .where('book', '=', slug)
    .where('number', '=', number)
    .executeTakeFirst();
  return row && JSON.parse((await promisify(gunzip)(row.bytes)).toString());
}

const A_WEEK_MS = 7 * 24 * 3600 * 1000;

/** Removes the pictures that neither `book` nor its history uses, bar recent ones, which an undo may bring back. */
export async function dropUnusedImages(db: Transaction<Tables>, book: Book): Promise<void> {
  const versions = await db.selectFrom('editor_versions').select('pictures').where('book', '=', book.slug).execute();
  const used = new Set([
    ...picturesOf(book.cover, book.characters),
    ...versions.flatMap(({ pictures }): string[] => JSON.parse(pictures)),
  ]);
  const old = await db
    .selectFrom('editor_images')
    .select('key')
    .where('book', '=', book.slug)
    .where('added_at', '<', new Date(Date.now() - A_WEEK_MS).toISOString())
    .execute();
  for (const { key } of old)
    if (!used.has(key))
      await db.deleteFrom('editor_images').where('book', '=', book.slug).where('key', '=', key).execute();
}
