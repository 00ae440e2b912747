import { randomUUID } from 'node:crypto';
import type { Transaction } from 'kysely';
import { isSame } from '@/lib/edit/rows';
import { deleteDraft, readState } from './draft-rows';
import { keepInHistory, readDraftToKeep } from './history';
import { readRevision } from './snapshots';
import { BOOK_TABLES, EDITOR_TABLES, type Tables } from './tables';
import { mergeVersions } from './versions';
import { deleteBook, insertRows } from './write';

// From one library to another, row for row, so that revisions and dates stay.

type Library = Transaction<Tables>;

/** A row that `to` has already stays, such as a picture that both histories use. */
async function copyRows(
  from: Library,
  to: Library,
  table: (typeof BOOK_TABLES | typeof EDITOR_TABLES)[number],
  slug: string,
): Promise<void> {
  const rows = await from.selectFrom(table).selectAll().where('book', '=', slug).execute();
  // libsql gives bytes as an ArrayBuffer, which neither engine takes back.
  for (const row of rows) if (row.bytes) row.bytes = new Uint8Array(row.bytes);
  await insertRows(to, table, rows, { skipsPresent: true });
}

async function copyPublished(from: Library, to: Library, slug: string): Promise<void> {
  await insertRows(to, 'books', await from.selectFrom('books').selectAll().where('slug', '=', slug).execute());
  for (const table of BOOK_TABLES) await copyRows(from, to, table, slug);
}

/** Into a library that lacks the book. It works on every schema, which a backup must. */
export async function copyBook(from: Library, to: Library, slug: string, hasEditor: boolean): Promise<void> {
  await copyPublished(from, to, slug);
  if (hasEditor) for (const table of EDITOR_TABLES) await copyRows(from, to, table, slug);
}

/**
 * Over whatever `to` has of the book, which goes into its history. Readers are never left without it: `isStillPublished`
 * if `from` has only a draft, and they keep what they had.
 */
export async function restoreBook(
  from: Library,
  to: Library,
  slug: string,
): Promise<{ isOldKept: boolean; isStillPublished: boolean }> {
  const [revision, draft, own] = [
    await readRevision(from, slug),
    await readState(from, slug),
    await readState(to, slug),
  ];
  const isStillPublished = !revision && (await readRevision(to, slug)) !== undefined;
  const isSameDraft = draft && own && isSame(await readDraftToKeep(from, slug), await readDraftToKeep(to, slug));
  const isOldKept = await keepInHistory(to, slug, { published: revision, draft: isSameDraft ? undefined : 'backup' });

  if (revision) {
    await deleteBook(to, slug);
    await copyPublished(from, to, slug);
  }
  await deleteDraft(to, slug);
  if (draft) {
    const { published_by, published_handwork } = (isStillPublished ? own : draft) ?? {};
    // An editor who has the book open must not take this draft for the one that it replaces.
    await insertRows(to, 'editor_drafts', [{ ...draft, epoch: randomUUID(), published_by, published_handwork }]);
    await copyRows(from, to, 'editor_rows', slug);
  }
  await copyRows(from, to, 'editor_images', slug);
  await mergeVersions(from, to, slug);
  return { isOldKept, isStillPublished };
}
