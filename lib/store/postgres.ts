import type { Socket } from 'node:net';
import { Kysely, PostgresDialect, sql, type TransactionBuilder } from 'kysely';
import pg from 'pg';
import { CONNECTIONS, type Engine, type Task } from './engine';
import type { Tables } from './tables';

/** Any number would do, but every version must use the same. */
const WRITE_LOCK = 0x6472616d;
const PATIENCE_MS = 10_000;

/** Drops a connection whose query meets silence. `query_timeout` would hand it, still stuck, to the next reader. */
function dropOnSilence(client: pg.PoolClient): void {
  const { connection } = client as unknown as pg.Client;
  const socket = connection.stream as Socket;
  socket.setTimeout(PATIENCE_MS).on('timeout', () => {
    const { bytesRead } = socket;
    // If it was this process that stood still, the answer is waiting: Node runs timers before it reads sockets.
    setImmediate(() => {
      // A backup is silent too while it writes what it has read.
      const isAsking = 'readyForQuery' in client && !client.readyForQuery;
      if (isAsking && socket.bytesRead === bytesRead) socket.destroy(new Error('PostgreSQL does not answer'));
    });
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

/** On a lost connection the rollback fails too, and Kysely would report that in place of the cause. */
function transact<Result>(transaction: TransactionBuilder<Tables>, task: Task<Result>): Promise<Result> {
  let outcome: Promise<Result> | undefined;
  return transaction
    .execute((db) => (outcome = task(db)))
    .catch(async (error) => {
      await outcome;
      throw error;
    });
}

export function openPostgres(url: string): Engine {
  const reader = openPool(url, dropOnSilence);
  // Apart, because a writer may rightly wait long for its turn.
  const writer = openPool(url);
  return {
    name: 'postgres',
    db: reader,
    read: (task) =>
      transact(reader.transaction().setIsolationLevel('repeatable read').setAccessMode('read only'), task),
    write: (task) =>
      transact(writer.transaction().setIsolationLevel('read committed'), async (db) => {
        await sql`select pg_advisory_xact_lock(${WRITE_LOCK})`.execute(db);
        return task(db);
      }),
    close: async () => void (await Promise.all([reader.destroy(), writer.destroy()])),
  };
}
