import type { Socket } from 'node:net';
import { Kysely, PostgresDialect, sql } from 'kysely';
import pg from 'pg';
import { CONNECTIONS, type Engine } from './engine';
import type { Tables } from './tables';

/** Any number would do, but every version must use the same. */
const WRITE_LOCK = 0x6472616d;
const PATIENCE_MS = 10_000;

/** Drops a connection whose query meets silence. `query_timeout` would hand it, still stuck, to the next reader. */
function dropOnSilence(client: pg.PoolClient): void {
  const { connection } = client as unknown as pg.Client;
  const socket = connection.stream as Socket;
  socket.setTimeout(PATIENCE_MS).on('timeout', () => {
    // A backup is silent too while it writes what it has read.
    if ('readyForQuery' in client && !client.readyForQuery) socket.destroy(new Error('PostgreSQL does not answer'));
  });
}

function openPool(connectionString: string, onConnect?: (client: pg.PoolClient) => void): Kysely<Tables> {
  const pool = new pg.Pool({
    connectionString,
    fallback_application_name: 'dramatis',
    max: CONNECTIONS,
    connectionTimeoutMillis: PATIENCE_MS,
    keepAlive: true,
  });
  // A lost connection fails its own query and leaves the pool. Unheard, these events would end the process.
  pool.on('error', () => undefined).on('connect', (client) => client.on('error', () => undefined));
  if (onConnect) pool.on('connect', onConnect);
  return new Kysely({ dialect: new PostgresDialect({ pool }) });
}

export function openPostgres(url: string): Engine {
  const reader = openPool(url, dropOnSilence);
  // Apart, because a writer may rightly wait long for its turn.
  const writer = openPool(url);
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
