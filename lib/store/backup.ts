import { randomUUID } from 'node:crypto';
import { chmod, mkdir, rename, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import path from 'node:path';
import type { Transaction } from 'kysely';
import Database from 'libsql';
import { causeOf } from './connect';
import { copyAccounts } from './copy-accounts';
import { copyBook, restoreBook } from './copy-book';
import type { Engine } from './engine';
import { migrate, schemaVersion } from './migrate';
import { openSqlite } from './sqlite';
import type { Tables } from './tables';

// A backup is a library in one SQLite file, so the migrations that upgrade a site upgrade its old backups too.

/** The first schema with drafts and accounts. */
const EDITOR_SCHEMA = 3;

export interface BackupOptions {
  /** Whether people come too, with their passwords and rights. */
  accounts?: boolean;
}

export interface BackedUp {
  books: number;
  /** The emails of the accounts that were copied. */
  accounts: string[];
}

export interface Restored extends BackedUp {
  /** The slugs of the books whose history now holds what the backup replaced. */
  kept: string[];
  /** The slugs of those that readers have, though the backup has only a draft. */
  stillPublished: string[];
  hasAccounts: boolean;
}

/** The books are then copied one at a time, so that memory follows the largest. */
async function slugsIn(db: Transaction<Tables>, hasEditor: boolean): Promise<string[]> {
  const slugs = await db
    .selectFrom('books')
    .select('slug')
    .$if(hasEditor, (books) => books.union(db.selectFrom('editor_drafts').select('book as slug')))
    .execute();
  return slugs.map(({ slug }) => slug);
}

const copying = <Result>(
  from: Engine,
  to: Engine,
  copy: (source: Transaction<Tables>, target: Transaction<Tables>) => Promise<Result>,
): Promise<Result> => to.write((target) => from.read((source) => copy(source, target)));

async function withScratch<Result>(folder: string, task: (file: string) => Promise<Result>): Promise<Result> {
  const scratch = path.join(folder, `dramatis-unfinished-${randomUUID()}`);
  await mkdir(folder, { recursive: true });
  // Closed to other users, since the library in it may hold passwords' hashes.
  await mkdir(scratch, { mode: 0o700 });
  return task(path.join(scratch, 'library.db')).finally(() => rm(scratch, { recursive: true, force: true }));
}

async function withLibrary<Result>(
  file: string,
  task: (engine: Engine) => Promise<Result>,
  version?: number,
): Promise<Result> {
  const engine = openSqlite(file, 'delete');
  return migrate(engine, undefined, version)
    .then(() => task(engine))
    .finally(engine.close);
}

/**
 * `file` appears only once it is whole. It has the library's own schema, however old, so that the version of Dramatis
 * that wrote the library can restore it.
 */
export async function backUp(library: Engine, file: string, { accounts }: BackupOptions): Promise<BackedUp> {
  const version = await schemaVersion(library);
  const hasEditor = version >= EDITOR_SCHEMA;
  async function copy(from: Transaction<Tables>, to: Transaction<Tables>): Promise<BackedUp> {
    const slugs = await slugsIn(from, hasEditor);
    for (const slug of slugs) await copyBook(from, to, slug, hasEditor);
    return { books: slugs.length, accounts: accounts && hasEditor ? await copyAccounts(from, to) : [] };
  }
  return withScratch(path.dirname(file), async (scratch) => {
    const copied = await withLibrary(scratch, (backup) => copying(library, backup, copy), version);
    if (accounts) await chmod(scratch, 0o600);
    // None most likely means the wrong folder or DATABASE_URL, and is no reason to replace a good backup.
    if (copied.books > 0) await rename(scratch, file);
    return copied;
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

/** Works from a copy, since an older backup has to be migrated. */
export function restore(library: Engine, file: string, { accounts }: BackupOptions): Promise<Restored> {
  async function copy(from: Transaction<Tables>, to: Transaction<Tables>): Promise<Restored> {
    const hasAccounts = (await from.selectFrom('editor_users').select('id').executeTakeFirst()) !== undefined;
    if (accounts && !hasAccounts) throw new Error('it holds no accounts. A backup has them if made with --accounts.');
    const slugs = await slugsIn(from, true);
    const restored: Restored = { books: slugs.length, accounts: [], kept: [], stillPublished: [], hasAccounts };
    for (const slug of slugs) {
      const { isOldKept, isStillPublished } = await restoreBook(from, to, slug);
      if (isOldKept) restored.kept.push(slug);
      if (isStillPublished) restored.stillPublished.push(slug);
    }
    return accounts ? { ...restored, accounts: await copyAccounts(from, to) } : restored;
  }
  return withScratch(tmpdir(), async (scratch) => {
    copyChecked(file, scratch);
    return withLibrary(scratch, (backup) => copying(backup, library, copy));
  });
}
