import { Socket } from 'node:net';
import { Kysely, PostgresDialect, sql } from 'kysely';
import pg from 'pg';
import { CONNECTIONS, type Engine } from './engine';
import type { Tables } from './tables';

/** Any number would do, but every version must use the same. */
const WRITE_LOCK = 0x6472616d;
const PATIENCE_MS = 10_000;

function openPool(options: pg.PoolConfig): Kysely<Tables> {
  const pool = new pg.Pool({
    fallback_application_name: 'dramatis',
    connectionTimeoutMillis: PATIENCE_MS,
    idleTimeoutMillis: PATIENCE_MS * 0.8,
    keepAlive: true,
    ...options,
  });
  // A lost connection fails its own query and leaves the pool. Unheard, these events would end the process.
  pool.on('error', () => undefined).on('connect', (client) => client.on('error', () => undefined));
  return new Kysely({ dialect: new PostgresDialect({ pool }) });
}

/** `query_timeout` would hand the stuck connection to the next reader. */
function impatientSocket(): Socket {
  const socket = new Socket();
  return socket.setTimeout(PATIENCE_MS, () => socket.destroy(new Error('PostgreSQL does not answer')));
}

export function openPostgres(connectionString: string): Engine {
  const reader = openPool({ connectionString, max: CONNECTIONS, stream: impatientSocket });
  // Apart, because a writer may rightly wait long for its turn.
  const writer = openPool({ connectionString });
  return {
    name: 'postgres',
    db: reader,
    read: (task) => reader.transaction().setIsolationLevel('repeatable read').setAccessMode('read only').execute(task),
    write: (task) =>
      writer
        .transaction()
        .setIsolationLevel('read committed')
        .execute(async (db) => {
          await sql`select pg_advisory_xact_lock(${WRITE_LOCK})`.execute(db);
          return task(db);
        }),
    close: async () => void (await Promise.all([reader.destroy(), writer.destroy()])),
  };
}
