import { sql, type Kysely } from 'kysely';
import type { Engine, Task } from './engine';
import * as createLibrary from './migrations/001-create-library';
import * as orderByTitle from './migrations/002-order-by-title';
import type { Tables } from './tables';

type Migration = [name: string, { up(db: Kysely<unknown>, engine: Engine['name']): Promise<void> }];

/** Add to the end. A released migration is never edited. */
export const MIGRATIONS: Migration[] = [
  ['001-create-library', createLibrary],
  ['002-order-by-title', orderByTitle],
];

const namesIn = async (db: Kysely<Tables>): Promise<string[]> =>
  (await db.selectFrom('kysely_migration').select('name').execute()).map(({ name }) => name);

function pendingAfter(done: readonly string[]): Migration[] {
  if (done.some((name) => !MIGRATIONS.some(([known]) => known === name)))
    throw new Error('a newer version of Dramatis wrote it');
  return MIGRATIONS.filter(([name]) => !done.includes(name));
}

async function pendingIn(engine: Engine): Promise<Migration[]> {
  const done = await namesIn(engine.db).catch((error: Error & { code?: string }) => {
    const isNew = error.code === '42P01' || error.message.includes('no such table');
    return isNew ? [] : Promise.reject(error);
  });
  return pendingAfter(done);
}

export const hasLibrary = async (engine: Engine): Promise<boolean> =>
  (await pendingIn(engine)).length < MIGRATIONS.length;

/**
 * Brings the schema up to date, and runs `fill` if there was none, in one transaction. Kysely's own migrator has neither
 * a transaction nor a lock on SQLite.
 */
export async function migrate(engine: Engine, fill?: Task<void>): Promise<void> {
  // Most starts have nothing to do, and should not wait for an import.
  if ((await pendingIn(engine)).length === 0) return;

  await engine.write(async (db) => {
    await sql`create table if not exists kysely_migration (
      name varchar(255) not null primary key, "timestamp" varchar(255) not null)`.execute(db);
    // Another process may have had its turn first.
    const pending = pendingAfter(await namesIn(db));
    for (const [name, { up }] of pending) {
      await up(db as unknown as Kysely<unknown>, engine.name);
      await db.insertInto('kysely_migration').values({ name, timestamp: new Date().toISOString() }).execute();
    }
    if (pending.length === MIGRATIONS.length) await fill?.(db);
  });
}
