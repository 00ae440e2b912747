import { setImmediate } from 'node:timers/promises';
import { sql, type RawBuilder } from 'kysely';
import type { Engine } from './engine';

// What the sitemaps need of a whole library, without loading any book.

export interface CountedBook {
  slug: string;
  characters: number;
  chapters: number;
  updatedAt: string;
}

const BOOKS_PER_QUERY = 200;

const json = ({ name }: Engine, column: 'summary' | 'skeleton'): RawBuilder<unknown> =>
  name === 'postgres' ? sql`${sql.ref(column)}::json` : sql.ref(column);

/** As one text, since a row for each book costs more than the query does. A slug has neither spaces nor commas. */
export async function countBooks(engine: Engine): Promise<CountedBook[]> {
  const summary = json(engine, 'summary');
  const entry = sql`slug || ' ' || updated_at || ' ' || (${summary} ->> 'characters') || ' ' || (${summary} ->> 'chapters')`;
  const { entries } = await engine.db
    .selectFrom('books')
    .select(sql<string | null>`string_agg(${entry}, ',')`.as('entries'))
    .executeTakeFirstOrThrow();
  return (entries?.split(',') ?? []).map((text) => {
    const [slug = '', updatedAt = '', characters, chapters] = text.split(' ');
    return { slug, updatedAt, characters: Number(characters), chapters: Number(chapters) };
  });
}

export async function readCharacterIds(engine: Engine, slugs: readonly string[]): Promise<Map<string, string[]>> {
  const found = new Map<string, string[]>();
  for (let start = 0; start < slugs.length; start += BOOKS_PER_QUERY) {
    // SQLite answers without yielding, so readers' requests are let in between queries.
    await setImmediate();
    const rows = await engine.db
      .selectFrom('outlines')
      .select(['book', sql<string>`${json(engine, 'skeleton')} -> 'characters' ->> 'id'`.as('ids')])
      .where('book', 'in', slugs.slice(start, start + BOOKS_PER_QUERY))
      .execute();
    for (const { book, ids } of rows) found.set(book, JSON.parse(ids));
  }
  return found;
}
