import { sql, type Kysely } from 'kysely';
import type { Engine, Task } from './engine';
import * as createLibrary from './migrations/001-create-library';
import * as orderByTitle from './migrations/002-order-by-title';
import * as addEditor from './migrations/003-add-editor';
import * as rememberHandworkAndBrowsers from './migrations/004-remember-handwork-and-browsers';
import type { Tables } from './tables';

type Migration = [name: string, { up(db: Kysely<unknown>, engine: Engine['name']): Promise<void> }];

/** Add to the end. A released migration is never edited. */
export const MIGRATIONS: Migration[] = [
  ['001-create-library', createLibrary],
  ['002-order-by-title', orderByTitle],
  ['003-add-editor', addEditor],
  ['004-remember-handwork-and-browsers', rememberHandworkAndBrowsers],
];

const namesIn = async (db: Kysely<Tables>): Promise<string[]> =>
  (await db.selectFrom('kysely_migration').select('name').execute()).map(({ name }) => name);

function pendingAfter(done: readonly string[]): Migration[] {
  const pending = MIGRATIONS.filter(([name]) => !done.includes(name));
  const unknown = done.filter((name) => !MIGRATIONS.some(([known]) => known === name));
  if (unknown.length === 0) return pending;
  // A newer version would have run all of ours first, and would number its own as we do.
  if (pending.length === 0 && unknown.every((name) => /^\d{3}-/.test(name)))
    throw new Error('a newer version of Dramatis wrote it');
  throw new Error(
    `another program uses its kysely_migration table, which lists "${unknown[0]}". Give Dramatis a database of its own or, on PostgreSQL, a schema of its own: see docs/running.md.`,
  );
}

async function pendingIn(engine: Engine): Promise<Migration[]> {
  const done = await namesIn(engine.db).catch((error: Error & { code?: string }) => {
    const isNew = error.code === '42P01' || error.message.includes('no such table');
    return isNew ? [] : Promise.reject(error);
  });
  return pendingAfter(done);
}

/** How many of the migrations have been run. 0 if the database holds no library. */
export const schemaVersion = async (engine: Engine): Promise<number> =>
  MIGRATIONS.length - (await pendingIn(engine)).length;

/**
 * Brings the schema up to `version`, and runs `fill` if there was none, in one transaction. Kysely's own migrator has
 * neither a transaction nor a lock on SQLite.
 */
export async function migrate(engine: Engine, fill?: Task<void>, version = MIGRATIONS.length): Promise<void> {
  // Most starts have nothing to do, and should not wait for an import.
  if ((await pendingIn(engine)).length === 0) return;

  await engine.write(async (db) => {
    await sql`create table if not exists kysely_migration (
      name varchar(255) not null primary key, "timestamp" varchar(255) not null)`.execute(db);
    // Another process may have had its turn first.
    const pending = pendingAfter(await namesIn(db));
    for (const [name, { up }] of pending.slice(0, pending.length - (MIGRATIONS.length - version))) {
      await up(db as unknown as Kysely<unknown>, engine.name);
      await db.insertInto('kysely_migration').values({ name, timestamp: new Date().toISOString() }).execute();
    }
    if (pending.length === MIGRATIONS.length) await fill?.(db);
  });
}
