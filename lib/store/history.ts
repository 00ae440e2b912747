import { sql, type Kysely, type Transaction } from 'kysely';
import type { Book } from '@/lib/book/book';
import { toCharacter } from '@/lib/cast/snapshot';
import { picturesOf } from '@/lib/edit/draft';
import { handworkIn, toBook } from '@/lib/edit/to-book';
import type { KeptBook, Version } from '@/lib/edit/version';
import { readDraft, readState } from './draft-rows';
import { readRevision } from './snapshots';
import type { Tables } from './tables';
import { addVersion } from './versions';
import type { BookSummary } from './write';

const RECORDS_PER_PAGE = 2000;

function* inPages(records: readonly object[]): Iterable<object[]> {
  for (let start = 0; start < records.length; start += RECORDS_PER_PAGE)
    yield records.slice(start, start + RECORDS_PER_PAGE);
}

async function* publishedPages(
  db: Transaction<Tables>,
  table: 'characters' | 'relations',
  { slug, [table]: count }: BookSummary,
): AsyncIterable<object[]> {
  for (let start = 0; start < count; start += RECORDS_PER_PAGE) {
    const rows = await db
      .selectFrom(table)
      .select('record')
      .where('book', '=', slug)
      .where('position', '>=', start)
      .where('position', '<', start + RECORDS_PER_PAGE)
      .orderBy('position')
      .execute();
    const records = rows.map(({ record }) => JSON.parse(record));
    yield table === 'characters' ? records.map(toCharacter) : records;
  }
}

/** Readers' pictures go when their book is replaced, so the editor has copies of its own. */
export async function copyPublishedImages(db: Transaction<Tables>, slug: string): Promise<void> {
  await sql`insert into editor_images (book, "key", added_at, bytes)
    select book, "key", ${new Date().toISOString()}, bytes from images where book = ${slug}
    on conflict do nothing`.execute(db);
}

async function keepPublished(db: Transaction<Tables>, slug: string): Promise<void> {
  const row = await db
    .selectFrom('books')
    .innerJoin('outlines', 'outlines.book', 'slug')
    .leftJoin('editor_drafts', 'editor_drafts.book', 'slug')
    .select(['books.updated_at', 'summary', 'details', 'published_by', 'published_handwork'])
    .where('slug', '=', slug)
    .executeTakeFirstOrThrow();
  const summary: BookSummary = JSON.parse(row.summary);
  const { title, characters, relations } = summary;
  const pictures = await db.selectFrom('images').select('key').where('book', '=', slug).execute();
  await copyPublishedImages(db, slug);
  await addVersion(
    db,
    {
      ...JSON.parse(row.details),
      handwork: row.published_handwork ? JSON.parse(row.published_handwork) : undefined,
      characters: publishedPages(db, 'characters', summary),
      relations: publishedPages(db, 'relations', summary),
    },
    { kind: 'published', madeAt: row.updated_at, madeBy: row.published_by ?? undefined, title, characters, relations },
    pictures.map(({ key }) => key),
  );
}

/** The draft as the history would hold it. */
export async function readDraftToKeep(db: Kysely<Tables>, slug: string): Promise<KeptBook> {
  const draft = await readDraft(db, slug);
  return { ...toBook(draft, slug), handwork: handworkIn(draft) };
}

async function keepDraft(
  db: Transaction<Tables>,
  { book: slug, updated_at, updated_by }: Tables['editor_drafts'],
  replacedBy: Version['replacedBy'],
): Promise<void> {
  const book = await readDraftToKeep(db, slug);
  const { title, cover, characters, relations } = book;
  const counts = { characters: characters.length, relations: relations.length };
  await addVersion(
    db,
    { ...book, characters: inPages(characters), relations: inPages(relations) },
    { kind: 'draft', replacedBy, madeAt: updated_at, madeBy: updated_by ?? undefined, title, ...counts },
    picturesOf(cover, characters),
  );
}

/** What is about to be replaced, and by what. */
interface Replacing {
  /** The revision that readers get next, or null if they get none. */
  published?: string | null;
  draft?: Version['replacedBy'];
}

/**
 * Whatever replaces a draft or a published book calls this first, in the same transaction. It puts into the history what
 * would otherwise be lost, which a draft without changes or a book replaced by itself is not. False if that was nothing.
 */
export async function keepInHistory(
  db: Transaction<Tables>,
  slug: string,
  { published, draft }: Replacing,
): Promise<boolean> {
  const [revision, state] = [await readRevision(db, slug), await readState(db, slug)];
  const losesBook = published !== undefined && revision !== undefined && revision !== published;
  const losesDraft = draft !== undefined && state !== undefined && state.version !== state.published_version;
  if (losesBook) await keepPublished(db, slug);
  if (losesDraft) await keepDraft(db, state, draft);
  return losesBook || losesDraft;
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
