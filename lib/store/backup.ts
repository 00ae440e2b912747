import { randomUUID } from 'node:crypto';
import { mkdir, rename, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import path from 'node:path';
import type { Transaction } from 'kysely';
import Database from 'libsql';
import { causeOf } from './connect';
import { makeWayFor } from './draft-rows';
import type { Engine } from './engine';
import { migrate, schemaVersion } from './migrate';
import { openSqlite } from './sqlite';
import { BOOK_TABLES, EDITOR_TABLES, type Tables } from './tables';
import { deleteBook, insertRows } from './write';

// A backup is a library in one SQLite file, so the migrations that upgrade a site upgrade its old backups too.

/** The first schema with drafts. */
const EDITOR_SCHEMA = 3;

async function copyRows(
  from: Transaction<Tables>,
  to: Transaction<Tables>,
  table: (typeof BOOK_TABLES | typeof EDITOR_TABLES)[number],
  slug: string,
): Promise<void> {
  const rows = await from.selectFrom(table).selectAll().where('book', '=', slug).execute();
  for (const row of rows) {
    // libsql gives bytes as an ArrayBuffer, which neither engine takes back.
    if (row.bytes) row.bytes = new Uint8Array(row.bytes);
    // An editor who has the book open must not take this draft for the one that it replaces.
    if (row.epoch) row.epoch = randomUUID();
  }
  await to.deleteFrom(table).where('book', '=', slug).execute();
  await insertRows(to, table, rows);
}

/** Row for row, so that revisions and dates stay; a book at a time, so that memory follows the largest. */
async function copyBooks(from: Transaction<Tables>, to: Transaction<Tables>, hasEditor: boolean): Promise<number> {
  const books = new Map((await from.selectFrom('books').selectAll().execute()).map((row) => [row.slug, row]));
  const inEditor = from
    .selectFrom('editor_drafts')
    .select('book')
    .union(from.selectFrom('editor_versions').select('book'));
  const edited = new Set(hasEditor ? (await inEditor.execute()).map(({ book }) => book) : []);
  const slugs = new Set([...books.keys(), ...edited]);
  for (const slug of slugs) {
    const book = books.get(slug);
    if (edited.has(slug)) for (const table of EDITOR_TABLES) await copyRows(from, to, table, slug);
    else if (hasEditor) await makeWayFor(to, slug, () => book?.revision);
    await deleteBook(to, slug);
    await insertRows(to, 'books', book ? [book] : []);
    for (const table of BOOK_TABLES) await copyRows(from, to, table, slug);
  }
  return slugs.size;
}

async function copyLibrary(from: Engine, to: Engine): Promise<number> {
  const hasEditor = (await schemaVersion(from)) >= EDITOR_SCHEMA;
  return to.write((target) => from.read((source) => copyBooks(source, target, hasEditor)));
}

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
    // None most likely means the wrong folder or DATABASE_URL, and is no reason to replace a good backup.
    if (count > 0) await rename(scratch, file);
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
