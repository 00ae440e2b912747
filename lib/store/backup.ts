import { randomUUID } from 'node:crypto';
import { mkdir, rename, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import path from 'node:path';
import type { Transaction } from 'kysely';
import Database from 'libsql';
import { causeOf } from './connect';
import type { Engine } from './engine';
import { migrate, schemaVersion } from './migrate';
import { openSqlite } from './sqlite';
import { BOOK_TABLES, type Tables } from './tables';
import { deleteBook, insertRows } from './write';

// A backup is a library in one SQLite file, so the migrations that upgrade a site upgrade its old backups too.

/** Row for row, so that revisions and dates stay; a book at a time, so that memory follows the largest. */
async function copyBooks(from: Transaction<Tables>, to: Transaction<Tables>): Promise<number> {
  const slugs = await from.selectFrom('books').select('slug').execute();
  for (const { slug } of slugs) {
    await deleteBook(to, slug);
    await insertRows(to, 'books', await from.selectFrom('books').selectAll().where('slug', '=', slug).execute());
    for (const table of BOOK_TABLES) {
      const rows = await from.selectFrom(table).selectAll().where('book', '=', slug).execute();
      // libsql gives bytes as an ArrayBuffer, which neither engine takes back.
      for (const row of rows) if (row.bytes) row.bytes = new Uint8Array(row.bytes);
      await insertRows(to, table, rows);
    }
  }
  return slugs.length;
}

const copyLibrary = (from: Engine, to: Engine): Promise<number> =>
  to.write((target) => from.read((source) => copyBooks(source, target)));

async function withScratch<Result>(folder: string, task: (file: string) => Promise<Result>): Promise<Result> {
  const scratch = path.join(folder, `dramatis-unfinished-${randomUUID()}`);
  await mkdir(scratch, { recursive: true });
  return task(path.join(scratch, 'library.db')).finally(() => rm(scratch, { recursive: true, force: true }));
}

async function withLibrary(file: string, task: (engine: Engine) => Promise<number>, version?: number): Promise<number> {
  const engine = openSqlite(file, 'delete');
  return migrate(engine, undefined, version)
    .then(() => task(engine))
    .finally(engine.close);
}

/**
 * `file` appears only once it is whole. It has the library's own schema, however old, so that the version of Dramatis
 * that wrote the library can restore it. Returns the number of books.
 */
export function backUp(library: Engine, file: string): Promise<number> {
  return withScratch(path.dirname(file), async (scratch) => {
    const count = await withLibrary(scratch, (backup) => copyLibrary(library, backup), await schemaVersion(library));
    await rename(scratch, file);
    return count;
  });
}

/** Unlike a copy of the bytes, this takes in the log of a site that is running. */
function copyChecked(file: string, copy: string): void {
  const database = new Database(file);
  try {
    const first = (sql: string): unknown => database.prepare(sql).pluck().all()[0];
    if (!first("select 1 from sqlite_master where name = 'outlines'")) throw new Error('it holds no library');
    if (first('pragma integrity_check') !== 'ok') throw new Error('it is damaged');
    try {
      database.prepare('vacuum into ?').run(copy);
    } catch (cause) {
      // Or the owner would look for room on the library's disk.
      throw new Error(`no copy can be made in ${tmpdir()} (${causeOf(cause)}). Set TMPDIR to another folder.`, {
        cause,
      });
    }
  } finally {
    database.close();
  }
}

/** Works from a copy, since an older backup has to be migrated. Returns the number of books. */
export function restore(library: Engine, file: string): Promise<number> {
  return withScratch(tmpdir(), async (scratch) => {
    copyChecked(file, scratch);
    return withLibrary(scratch, (backup) => copyLibrary(backup, library));
  });
}
