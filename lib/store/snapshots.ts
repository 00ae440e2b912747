import { channel } from 'node:diagnostics_channel';
import { getHeapStatistics } from 'node:v8';
import type { Kysely } from 'kysely';
import { LRUCache } from 'lru-cache';
import type { Book, Relation } from '@/lib/book/book';
import { toCharacter, type BookDetails, type CastMember, type BookSnapshot } from '@/lib/cast/snapshot';
import { CastGraph } from '@/lib/cast/graph';
import { SearchIndex } from '@/lib/search/search-index';
import type { Tables } from './tables';

export interface StoredSnapshot extends BookSnapshot {
  /** Changes whenever the content does. */
  revision: string;
  searchIndex(): Promise<SearchIndex>;
}

/** The revision of each snapshot read is published here, within the reader's async context, for a cache to go by. */
export const revisionsRead = channel('dramatis:revision-read');

interface Outline {
  details: BookDetails;
  graph: CastGraph;
  searchIndex?: SearchIndex;
}

/** An outline with its search index takes up to about this many bytes of memory for each byte of its JSON. */
const MEMORY_PER_BYTE = 8;
const LARGE_BYTES = 2 ** 20;

/**
 * Both are keyed by revision, so that an entry is never stale, and are bounded by the length of the JSON behind them.
 * A small book is read again in milliseconds, so a modest cache serves any number of them. A large one takes seconds,
 * in which the process answers nobody, so these may fill half of the heap.
 */
const smallOutlines = new LRUCache<string, Outline>({ maxSize: 48 * 2 ** 20 });
const largeOutlines = new LRUCache<string, Outline>({
  maxSize: Math.max(48 * 2 ** 20, Math.floor(getHeapStatistics().heap_size_limit / 2 / MEMORY_PER_BYTE)),
});
const POSITIONS_PER_QUERY = 5000;

async function recordsAt<Row>(
  db: Kysely<Tables>,
  table: 'characters' | 'relations',
  slug: string,
  positions: readonly number[],
): Promise<Row[]> {
  const records = new Map<number, string>();
  for (let start = 0; start < positions.length; start += POSITIONS_PER_QUERY) {
    const some = positions.slice(start, start + POSITIONS_PER_QUERY);
    const rows = await db
      .selectFrom(table)
      .select(['position', 'record'])
      .where('book', '=', slug)
      .where('position', 'in', some)
      .execute();
    for (const { position, record } of rows) records.set(position, record);
  }
  return positions.map((position): Row => JSON.parse(records.get(position) ?? ''));
}

export async function readRevision(db: Kysely<Tables>, slug: string): Promise<string | undefined> {
  return (await db.selectFrom('books').select('revision').where('slug', '=', slug).executeTakeFirst())?.revision;
}

/** The whole book, as it was saved. `db` is a transaction. */
export async function readBook(db: Kysely<Tables>, slug: string): Promise<Book | undefined> {
  const outline = await db.selectFrom('outlines').select('details').where('book', '=', slug).executeTakeFirst();
  if (!outline) return undefined;
  const all = async <Row>(table: 'characters' | 'relations'): Promise<Row[]> => {
    const rows = await db.selectFrom(table).select('record').where('book', '=', slug).orderBy('position').execute();
    return rows.map(({ record }) => JSON.parse(record));
  };
  const characters = (await all<CastMember>('characters')).map(toCharacter);
  return { ...JSON.parse(outline.details), characters, relations: await all<Relation>('relations') };
}

/** `db` is a transaction, so that all of the snapshot comes from one import. */
export async function readSnapshot(db: Kysely<Tables>, slug: string): Promise<StoredSnapshot | undefined> {
  const revision = await readRevision(db, slug);
  if (!revision) return undefined;
  revisionsRead.publish(revision);
  const fromOutline = db.selectFrom('outlines').where('book', '=', slug);

  const load = async (): Promise<Outline> => {
    const { details, skeleton } = await fromOutline.select(['details', 'skeleton']).executeTakeFirstOrThrow();
    const loaded = { details: JSON.parse(details), graph: new CastGraph(JSON.parse(skeleton)) };
    const size = details.length + skeleton.length;
    if (size < LARGE_BYTES) smallOutlines.set(revision, loaded, { size });
    else {
      // Or each import of a large book would leave its last version behind.
      for (const [key, kept] of [...largeOutlines]) if (kept.details.slug === slug) largeOutlines.delete(key);
      largeOutlines.set(revision, loaded, { size });
    }
    return loaded;
  };
  const outline = smallOutlines.get(revision) ?? largeOutlines.get(revision) ?? (await load());
  const { details, graph } = outline;
  return {
    revision,
    details,
    graph,
    characters: (positions) => recordsAt<CastMember>(db, 'characters', slug, positions),
    relations: (positions) => recordsAt<Relation>(db, 'relations', slug, positions),
    searchIndex: async () =>
      (outline.searchIndex ??= new SearchIndex(
        JSON.parse((await fromOutline.select('names').executeTakeFirstOrThrow()).names),
        graph,
      )),
  };
}
