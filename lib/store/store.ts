import type { BookBundle } from '@/lib/book/book';
import { InputError } from '@/lib/book/input-error';
import { listBooks, stampBooks, type BookList, type BookStamp, type ListQuery } from './catalogue';
import { Editions, type StoredEdition } from './editions';
import { causeOf, withoutCredentials } from './errors';
import { migrate } from './migrate';
import type { Engine } from './tables';
import { removeBook, saveBook } from './write';

export type { BookStamp, BookSummary } from './catalogue';
export type { StoredEdition } from './editions';

/** The library's one door. */
export interface Store {
  /** Whether this opening created the schema. Of instances that start together, one did. */
  readonly isNew: boolean;
  /** Replaces the book of that slug in one transaction. Saving what is there already changes nothing, not even its date. */
  save(bundle: BookBundle, updatedAt?: Date): Promise<void>;
  load(slug: string): Promise<BookBundle | undefined>;
  /** Whether there was such a book. */
  remove(slug: string): Promise<boolean>;
  /** By title. */
  list(query?: ListQuery): Promise<BookList>;
  /** Every book, by slug, with no more than a sitemap needs. */
  stamps(): Promise<BookStamp[]>;
  /**
   * Everything that `use` fetches comes from one import of the book. If another import lands meanwhile, `use` runs
   * again on that one, so it should do nothing but read, and the edition should not be fetched from once it returns.
   */
  read<T>(slug: string, use: (edition: StoredEdition | undefined) => Promise<T>): Promise<T>;
  image(key: string): Promise<Uint8Array | undefined>;
  /** Rejects unless the database answers. */
  ping(): Promise<void>;
  close(): Promise<void>;
}

export async function openEngine(databaseUrl: string): Promise<Engine> {
  return /^postgres(ql)?:\/\//.test(databaseUrl)
    ? (await import('./postgres')).openPostgres(databaseUrl)
    : (await import('./sqlite')).openSqlite(databaseUrl);
}

/** Creates or migrates the database as needed. */
export async function openStore(databaseUrl: string): Promise<Store> {
  let engine: Engine | undefined;
  try {
    engine = await openEngine(databaseUrl);
    return toStore(engine, (await migrate(engine)) === 0);
  } catch (error) {
    await engine?.close();
    throw new InputError(withoutCredentials(`Cannot open the database ${databaseUrl}: ${causeOf(error)}.`));
  }
}

function toStore(engine: Engine, isNew: boolean): Store {
  const { reader } = engine;
  const editions = new Editions(reader);
  return {
    isNew,
    save: (bundle, updatedAt) => saveBook(engine, bundle, updatedAt),
    load: (slug) => editions.load(slug),
    remove: (slug) => removeBook(engine, slug),
    list: (query = {}) => listBooks(reader, query),
    stamps: () => stampBooks(reader),
    read: (slug, use) => editions.read(slug, use),
    async image(key) {
      const row = await reader.selectFrom('images').select('bytes').where('key', '=', key).executeTakeFirst();
      return row && new Uint8Array(row.bytes);
    },
    async ping() {
      await reader.selectFrom('books').select('id').limit(1).execute();
    },
    close: () => engine.close(),
  };
}
