import type { Kysely } from 'kysely';
import type { Cursor } from '@/lib/edit/session';
import { readState } from './draft-rows';
import type { Tables } from './tables';
import type { BookSummary } from './write';

/** Reading this many records takes about as long as rendering a page. */
const MANY = 2000;

/** Whether the book or its draft has many records; or, given a cursor into that draft, whether many have changed since. */
export async function isLarge(db: Kysely<Tables>, slug: string, since?: Cursor): Promise<boolean> {
  const isOfThisDraft = since !== undefined && since.epoch === (await readState(db, slug))?.epoch;
  const oneTooMany = await db
    .selectFrom('editor_rows')
    .select('version')
    .where('book', '=', slug)
    .where('version', '>', isOfThisDraft ? since.version : -1)
    .limit(1)
    .offset(MANY)
    .executeTakeFirst();
  if (oneTooMany || isOfThisDraft) return oneTooMany !== undefined;
  const published = await db.selectFrom('books').select('summary').where('slug', '=', slug).executeTakeFirst();
  if (!published) return false;
  const { characters, relations }: BookSummary = JSON.parse(published.summary);
  return characters + relations > MANY;
}
