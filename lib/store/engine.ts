import type { Kysely, Transaction } from 'kysely';
import type { Tables } from './tables';

export type Task<Result> = (db: Transaction<Tables>) => Promise<Result>;

/** All that differs between SQLite and PostgreSQL. The queries are the same. */
export interface Engine {
  name: 'sqlite' | 'postgres';
  /** For a single query, which needs no transaction. */
  db: Kysely<Tables>;
  /** Sees the library as it was at one moment, and never waits for a writer. */
  read<Result>(task: Task<Result>): Promise<Result>;
  /** All or nothing. Writers take turns, across processes too. */
  write<Result>(task: Task<Result>): Promise<Result>;
  close(): Promise<void>;
}

/** For readers, in each process. */
export const CONNECTIONS = 10;
