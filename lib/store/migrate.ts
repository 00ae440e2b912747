import type { Kysely } from 'kysely';
import { createLibrary } from './migrations/001-create-library';
import type { Database, Engine } from './tables';

/** A schema's version is the number of these that it has had. Add to the end; never edit a released one. */
export const MIGRATIONS: [name: string, run: (database: Kysely<unknown>, engine: Engine['name']) => Promise<void>][] = [
  ['create-library', createLibrary],
];

async function versionOf(engine: Engine, database: Database): Promise<number> {
  if (!(await engine.hasTable(database, 'migrations'))) return 0;
  const applied = await database.selectFrom('migrations').select('version').execute();
  const version = Math.max(0, ...applied.map((migration) => migration.version));
  if (version > MIGRATIONS.length) {
    throw new Error(
      `it was written by a newer Dramatis (schema ${version}; this one knows ${MIGRATIONS.length}), so upgrade to open it`,
    );
  }
  return version;
}

/** Brings the schema up to date in one transaction, and returns the version that it had. */
export async function migrate(engine: Engine): Promise<number> {
  // The usual case takes no lock, so that a start never waits for an import.
  if ((await versionOf(engine, engine.reader)) === MIGRATIONS.length) return MIGRATIONS.length;
  return engine.write(async (database) => {
    // Another instance may have got here first.
    const version = await versionOf(engine, database);
    for (const [index, [name, run]] of MIGRATIONS.entries()) {
      if (index < version) continue;
      await run(database as Kysely<unknown>, engine.name);
      await database
        .insertInto('migrations')
        .values({ version: index + 1, name })
        .execute();
    }
    return version;
  });
}
