import { mkdirSync } from 'node:fs';
import path from 'node:path';
import { fileURLToPath } from 'node:url';
import { Kysely, Migrator, SqliteDialect, type SqliteDatabase } from 'kysely';
import Database from 'libsql';
import { InputError } from '@/lib/book/input-error';
import * as createLibrary from './migrations/001-create-library';
import type { Tables } from './tables';

/** Add to the end. A released migration is never edited. */
const MIGRATIONS = { '001-create-library': createLibrary };

function openSqlite(url: string): SqliteDatabase {
  if (/^(?!file:)\w+:\/\//.test(url)) throw new InputError('DATABASE_URL must be a file path or a file: URL.');
  const file = url.startsWith('file://') ? fileURLToPath(url) : url.replace(/^file:/, '');
  mkdirSync(path.dirname(file), { recursive: true });
  const database = new Database(file);
  // With a write-ahead log, readers keep the old book while an import writes the new.
  database.exec('pragma busy_timeout = 60000; pragma journal_mode = wal');
  return database as unknown as SqliteDatabase;
}

/** Opens the database and brings its schema up to date. `isNew` if it had none. */
export async function connect(url: string): Promise<{ db: Kysely<Tables>; isNew: boolean }> {
  const db = new Kysely<Tables>({ dialect: new SqliteDialect({ database: async () => openSqlite(url) }) });
  const migrator = new Migrator({ db, provider: { getMigrations: async () => MIGRATIONS } });
  const { error, results = [] } = await migrator.migrateToLatest();
  if (!error) return { db, isNew: results.length === Object.keys(MIGRATIONS).length };
  await db.destroy().catch(() => undefined);
  if (error instanceof InputError) throw error;
  const cause = error instanceof Error ? error.message : String(error);
  const isNewer = /previously executed migration .* is missing/.test(cause);
  throw new InputError(`Cannot open the database ${url}: ${isNewer ? 'a newer version of Dramatis wrote it' : cause}`);
}
