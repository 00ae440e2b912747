import type { Generated, Kysely } from 'kysely';

/** `book` is an id of `books`, and `data` is JSON. */
interface Entry {
  book: number;
  position: number;
  data: string;
}

/** The schema after the last migration. */
export interface Tables {
  migrations: { version: number; name: string };
  /** Rows are never changed. An import deletes the old ones and adds its own under an id that is never used again. */
  books: {
    id: Generated<number>;
    slug: string;
    revision: string;
    /** ISO 8601 */
    updated_at: string;
    character_count: number;
    sort_key: string;
    search_text: string;
    summary: string;
  };
  /** The large JSON documents of a book, apart from `books` so that listing never reads past them. */
  documents: { book: number; name: DocumentName; data: string };
  characters: Entry;
  relations: Entry;
  images: { key: string; bytes: Uint8Array };
  book_images: { book: number; key: string };
}

export type DocumentName = 'details' | 'skeleton' | 'search';
export type EntryTable = 'characters' | 'relations';
export type Database = Kysely<Tables>;

/** All that differs between SQLite and PostgreSQL. */
export interface Engine {
  name: 'sqlite' | 'postgres';
  /** For single statements. */
  reader: Database;
  /** Runs a transaction. Writers take turns, across processes too. */
  write<T>(change: (database: Database) => Promise<T>): Promise<T>;
  hasTable(database: Database, table: string): Promise<boolean>;
  close(): Promise<void>;
}
