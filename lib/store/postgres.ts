import { Kysely, PostgresDialect, sql, type PostgresPoolClient } from 'kysely';
import pg from 'pg';
import type { Engine, Tables } from './tables';

/** A reader who has waited this long is better served by a 503. */
const PATIENCE_MS = 5000;
/** Any number will do, so long as every version of the program uses the same. */
const WRITERS_LOCK = 0x6472616d;

function openPool(config: pg.PoolConfig): pg.Pool {
  const pool = new pg.Pool({ application_name: 'dramatis', keepAlive: true, ...config });
  // A lost connection fails its query, which reports it. Unheard, these events would end the process.
  pool.on('error', () => {});
  pool.on('connect', (client) => client.on('error', () => {}));
  return pool;
}

export function openPostgres(connectionString: string): Engine {
  const readers = openPool({ connectionString, connectionTimeoutMillis: PATIENCE_MS, query_timeout: PATIENCE_MS });
  // Unlike a borrowed client, `pool.query` discards a connection that has failed or timed out.
  const anyReader = { query: readers.query.bind(readers), release() {} } as PostgresPoolClient;
  const pool = { connect: async () => anyReader, end: () => readers.end() };
  const reader = new Kysely<Tables>({ dialect: new PostgresDialect({ pool }) });
  const writers = openPool({ connectionString, connectionTimeoutMillis: PATIENCE_MS });
  const writer = new Kysely<Tables>({ dialect: new PostgresDialect({ pool: writers }) });
  return {
    name: 'postgres',
    reader,
    write: (change) =>
      writer.transaction().execute(async (transaction) => {
        await sql`select pg_advisory_xact_lock(${WRITERS_LOCK})`.execute(transaction);
        return change(transaction);
      }),
    // Not `to_regclass`, whose cache can miss a table made while this transaction waited for its turn.
    hasTable: async (within, table) =>
      (await sql`select 1 from pg_tables where schemaname = current_schema() and tablename = ${table}`.execute(within))
        .rows.length > 0,
    async close() {
      await Promise.all([reader.destroy(), writer.destroy()]);
    },
  };
}
