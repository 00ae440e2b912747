import { sql } from 'kysely';
import { LRUCache } from 'lru-cache';
import type { BookBundle, Character, Relation } from '@/lib/book/book';
import type { BookDetails, CastMember, Edition } from '@/lib/cast/edition';
import { CastGraph } from '@/lib/cast/graph';
import { SearchIndex } from '@/lib/search/search-index';
import { batchesOf } from './batches';
import type { Database, DocumentName, EntryTable } from './tables';

export interface StoredEdition extends Edition {
  /** Changes when the content does. */
  revision: string;
  updatedAt: Date;
  searchIndex(): Promise<SearchIndex>;
}

interface BookRow {
  id: number;
  revision: string;
  updated_at: string;
}

/** How much JSON each kind of document may keep parsed. It takes several times as much room in memory. */
const KEPT_JSON_LENGTH = 32 * 1024 * 1024;
const SMALLEST_DOCUMENT = 4096;

/** The rows of an edition have gone: an import has replaced it since the read began. */
class ReplacedError extends Error {
  constructor() {
    super('Part of the book is missing from the database. Remove it and import it again.');
  }
}

/** One kind of document, parsed, for the books read most recently. */
class Documents<Parsed> {
  private readonly kept = new LRUCache<string, Promise<Parsed>>({ maxSize: KEPT_JSON_LENGTH });

  constructor(
    private readonly database: Database,
    private readonly name: DocumentName,
  ) {}

  /** Readers who arrive together share one query. */
  of({ id, revision }: BookRow, parse: (json: string) => Parsed): Promise<Parsed> {
    const key = `${id}/${revision}`;
    const kept = this.kept.get(key);
    if (kept) return kept;
    const parsed = this.fetch(id).then((json) => {
      const value = parse(json);
      // A book larger than the whole allowance is kept alone, rather than parsed again for every page.
      this.kept.set(key, Promise.resolve(value), { size: Math.min(json.length + SMALLEST_DOCUMENT, KEPT_JSON_LENGTH) });
      return value;
    });
    this.kept.set(key, parsed, { size: SMALLEST_DOCUMENT });
    parsed.catch(() => this.kept.delete(key));
    return parsed;
  }

  private async fetch(book: number): Promise<string> {
    const row = await this.database
      .selectFrom('documents')
      .select('data')
      .where('book', '=', book)
      .where('name', '=', this.name)
      .executeTakeFirst();
    if (!row) throw new ReplacedError();
    return row.data;
  }
}

/**
 * Reads books without a transaction, so that a page holds no connection and reads can nest. An edition's rows never
 * change: a reader either finds all that it asks for, or finds them gone and starts again on the new edition.
 */
export class Editions {
  private readonly details: Documents<BookDetails>;
  private readonly graphs: Documents<CastGraph>;
  private readonly searchIndexes: Documents<SearchIndex>;

  constructor(private readonly database: Database) {
    this.details = new Documents(database, 'details');
    this.graphs = new Documents(database, 'skeleton');
    this.searchIndexes = new Documents(database, 'search');
  }

  read<T>(slug: string, use: (edition: StoredEdition | undefined) => Promise<T>): Promise<T> {
    return this.onLatest(slug, async (row) => use(row && (await this.open(row))));
  }

  load(slug: string): Promise<BookBundle | undefined> {
    return this.onLatest(slug, async (row) => {
      if (!row) return undefined;
      const images = await this.database
        .selectFrom('book_images')
        .innerJoin('images', 'images.key', 'book_images.key')
        .select(['images.key', 'bytes'])
        .where('book', '=', row.id)
        .execute();
      const characters = await this.allEntries<Character & Partial<CastMember>>('characters', row.id);
      for (const character of characters) delete character.initials;
      const relations = await this.allEntries<Relation>('relations', row.id);
      // Last, and afresh: that the details are still there proves that nothing above came up short.
      const details = await new Documents<BookDetails>(this.database, 'details').of(row, JSON.parse);
      return {
        book: { ...details, characters, relations },
        images: new Map(images.map(({ key, bytes }) => [key, new Uint8Array(bytes)])),
      };
    });
  }

  private async onLatest<T>(slug: string, attempt: (row: BookRow | undefined) => Promise<T>): Promise<T> {
    for (let row = await this.find(slug); ;) {
      try {
        return await attempt(row);
      } catch (error) {
        if (!(error instanceof ReplacedError)) throw error;
        const latest = await this.find(slug);
        if (latest?.id === row?.id) throw error;
        row = latest;
      }
    }
  }

  private async find(slug: string): Promise<BookRow | undefined> {
    // No slug has a NUL, and PostgreSQL refuses to look for one.
    if (slug.includes('\0')) return undefined;
    const query = sql<BookRow>`select id, revision, updated_at from books where slug = ${slug}`;
    return (await query.execute(this.database)).rows[0];
  }

  private async open(row: BookRow): Promise<StoredEdition> {
    const details = await this.details.of(row, JSON.parse);
    const graph = await this.graphs.of(row, (json) => new CastGraph(JSON.parse(json)));
    const { characters, relations } = graph.skeleton;
    return {
      details,
      graph,
      revision: row.revision,
      updatedAt: new Date(row.updated_at),
      characters: (positions) => this.entries('characters', row.id, positions, characters.id.length),
      relations: (positions) => this.entries('relations', row.id, positions, relations.source.length),
      searchIndex: () => this.searchIndexes.of(row, (json) => new SearchIndex(JSON.parse(json), graph)),
    };
  }

  private async entries<T>(table: EntryTable, book: number, asked: readonly number[], count: number): Promise<T[]> {
    const positions = asked.filter((position) => position >= 0 && position < count);
    const found = new Map<number, string>();
    for (const batch of batchesOf(positions)) {
      const rows = await this.database
        .selectFrom(table)
        .select(['position', 'data'])
        .where('book', '=', book)
        .where('position', 'in', batch)
        .execute();
      for (const { position, data } of rows) found.set(position, data);
    }
    return positions.map((position) => {
      const data = found.get(position);
      if (data === undefined) throw new ReplacedError();
      return JSON.parse(data);
    });
  }

  private async allEntries<T>(table: EntryTable, book: number): Promise<T[]> {
    const rows = await this.database
      .selectFrom(table)
      .select('data')
      .where('book', '=', book)
      .orderBy('position')
      .execute();
    return rows.map(({ data }) => JSON.parse(data));
  }
}
