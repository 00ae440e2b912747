import type { Kysely } from 'kysely';
import { LRUCache } from 'lru-cache';
import type { Relation } from '@/lib/book/book';
import type { BookDetails, CastMember, BookSnapshot } from '@/lib/cast/snapshot';
import { CastGraph } from '@/lib/cast/graph';
import { SearchIndex } from '@/lib/search/search-index';
import type { Tables } from './tables';

export interface StoredSnapshot extends BookSnapshot {
  /** Changes whenever the content does. */
  revision: string;
  searchIndex(): Promise<SearchIndex>;
}

interface Outline {
  details: BookDetails;
  graph: CastGraph;
  searchIndex?: SearchIndex;
}

/** By revision, so that an entry is never stale; bounded by the length of the JSON that it came from. */
const outlines = new LRUCache<string, Outline>({ maxSize: 48 * 2 ** 20 });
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

/** `db` is a transaction, so that all of the snapshot comes from one import. */
export async function readSnapshot(db: Kysely<Tables>, slug: string): Promise<StoredSnapshot | undefined> {
  const revision = await readRevision(db, slug);
  if (!revision) return undefined;
  const fromOutline = db.selectFrom('outlines').where('book', '=', slug);

  const load = async (): Promise<Outline> => {
    const { details, skeleton } = await fromOutline.select(['details', 'skeleton']).executeTakeFirstOrThrow();
    const loaded = { details: JSON.parse(details), graph: new CastGraph(JSON.parse(skeleton)) };
    outlines.set(revision, loaded, { size: details.length + skeleton.length });
    return loaded;
  };
  const outline = outlines.get(revision) ?? (await load());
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
