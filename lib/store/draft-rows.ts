import { randomUUID } from 'node:crypto';
import { setImmediate } from 'node:timers/promises';
import type { Kysely, Transaction } from 'kysely';
import { EMPTY_DRAFT, type Draft } from '@/lib/edit/draft';
import { rowsOf, withRows, type Part, type Row } from '@/lib/edit/rows';
import type { Tables } from './tables';

const ROWS_PER_INSERT = 1000;

export const readState = (db: Kysely<Tables>, slug: string): Promise<Tables['editor_drafts'] | undefined> =>
  db.selectFrom('editor_drafts').selectAll().where('book', '=', slug).executeTakeFirst();

/** Those saved after version `since`, removals included; without it, the whole draft. */
export async function readRows(db: Kysely<Tables>, slug: string, since?: number): Promise<Row[]> {
  const all = db
    .selectFrom('editor_rows')
    .select(['part', 'key', 'record'])
    .where('book', '=', slug)
    .where('part', '!=', 'replies')
    .$narrowType<{ part: Part }>();
  const rows = await (
    since === undefined ? all.where('record', 'is not', null) : all.where('version', '>', since)
  ).execute();
  return rows.map(({ part, key, record }) => ({ part, key, record: record === null ? undefined : JSON.parse(record) }));
}

export const readDraft = async (db: Kysely<Tables>, slug: string): Promise<Draft> =>
  withRows(EMPTY_DRAFT, await readRows(db, slug));

/** A removed record leaves its row behind, empty, so that other editors hear of it. */
export async function writeRows(
  db: Transaction<Tables>,
  book: string,
  version: number,
  rows: readonly Row[],
): Promise<void> {
  for (let start = 0; start < rows.length; start += ROWS_PER_INSERT) {
    // SQLite answers without yielding, so readers' requests are let in between.
    if (start > 0) await setImmediate();
    await db
      .insertInto('editor_rows')
      .values(
        rows.slice(start, start + ROWS_PER_INSERT).map(({ part, key, record }) => ({
          book,
          part,
          key,
          version,
          record: record ? JSON.stringify(record) : null,
        })),
      )
      .onConflict((conflict) =>
        conflict
          .columns(['book', 'part', 'key'])
          .doUpdateSet(({ ref }) => ({ version: ref('excluded.version'), record: ref('excluded.record') })),
      )
      .execute();
  }
}

export async function createDraft(
  db: Transaction<Tables>,
  book: string,
  draft: Draft,
  isPublished: boolean,
): Promise<void> {
  await db
    .insertInto('editor_drafts')
    .values({
      book,
      epoch: randomUUID(),
      version: 0,
      published_version: isPublished ? 0 : -1,
      updated_at: new Date().toISOString(),
    })
    .execute();
  await writeRows(db, book, 0, rowsOf(draft));
}

/** Its pictures, its history and a model's replies stay. A published book gets a new draft when it is next opened. */
export async function deleteDraft(db: Transaction<Tables>, slug: string): Promise<void> {
  await db.deleteFrom('editor_drafts').where('book', '=', slug).execute();
  await db.deleteFrom('editor_rows').where('book', '=', slug).where('part', '!=', 'replies').execute();
}
