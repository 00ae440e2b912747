import { mkdirSync, statSync } from 'node:fs';
import path from 'node:path';
import { setTimeout } from 'node:timers/promises';
import {
  Kysely,
  sql,
  SqliteAdapter,
  SqliteIntrospector,
  SqliteQueryCompiler,
  type CompiledQuery,
  type DatabaseConnection,
  type Driver,
  type QueryResult,
} from 'kysely';
import Database from 'libsql';
import { LRUCache } from 'lru-cache';
import { CONNECTIONS, type Engine } from './engine';
import type { Tables } from './tables';

/** libsql takes bytes only as a Buffer. */
const toBindable = (value: unknown): unknown => (value instanceof Uint8Array ? Buffer.from(value) : value);

/** libsql gives only a number for a cause. */
function openFile(file: string): Database.Database {
  mkdirSync(path.dirname(file), { recursive: true });
  try {
    return new Database(file);
  } catch (cause) {
    const isFolder = statSync(file, { throwIfNoEntry: false })?.isDirectory();
    throw new Error(isFolder ? 'it is a folder' : 'check that this user may write to it and to its folder', { cause });
  }
}

class Connection implements DatabaseConnection {
  readonly database: Database.Database;
  /** libsql frees a statement only when it is collected, so one for each query would cost memory as well as time. */
  private readonly statements = new LRUCache<string, Database.Statement>({
    max: 200,
    memoMethod: (sql) => this.database.prepare(sql),
  });

  constructor(file: string, busyMs: number) {
    this.database = openFile(file);
    this.database.exec(`pragma busy_timeout = ${busyMs}`);
  }

  async executeQuery<Row>({ sql, parameters }: CompiledQuery): Promise<QueryResult<Row>> {
    const statement = this.statements.memo(sql);
    const values = parameters.map(toBindable);
    if (statement.reader) return { rows: statement.all(values) as Row[] };
    return { rows: [], numAffectedRows: BigInt(statement.run(values).changes) };
  }

  streamQuery(): never {
    throw new Error('The store does not stream.');
  }

  /** SQLite's own way to wait would stop the whole process. */
  async execWhenFree(sql: string): Promise<void> {
    for (;;) {
      try {
        return void this.database.exec(sql);
      } catch (error) {
        if (!(error as { code?: string }).code?.startsWith('SQLITE_BUSY')) throw error;
        await setTimeout(25);
      }
    }
  }
}

/** Kysely's own driver has one connection, so that a page being rendered or a write would hold up every reader. */
function openPool(size: number, open: () => Connection, begin: string): Kysely<Tables> {
  const all: Connection[] = [];
  const idle: Connection[] = [];
  const waiting: ((connection: Connection) => void)[] = [];
  const driver: Driver = {
    init: async () => undefined,
    async acquireConnection() {
      if (idle.length === 0 && all.length < size) {
        const connection = open();
        all.push(connection);
        return connection;
      }
      return idle.pop() ?? new Promise((resolve) => waiting.push(resolve));
    },
    async releaseConnection(connection: Connection) {
      const next = waiting.shift();
      if (next) next(connection);
      else idle.push(connection);
    },
    beginTransaction: (connection: Connection) => connection.execWhenFree(begin),
    commitTransaction: (connection: Connection) => connection.execWhenFree('commit'),
    async rollbackTransaction({ database }: Connection) {
      // On a full disk SQLite has rolled back already, and an error here would hide that cause.
      if (database.inTransaction) database.exec('rollback');
    },
    destroy: async () => all.forEach(({ database }) => database.close()),
  };
  return new Kysely({
    dialect: {
      createDriver: () => driver,
      createAdapter: () => new SqliteAdapter(),
      createQueryCompiler: () => new SqliteQueryCompiler(),
      createIntrospector: (db) => new SqliteIntrospector(db),
    },
  });
}

/** With a write-ahead log, readers keep the old book while an import writes the new. Without, there is just one file. */
export function openSqlite(file: string, journal: 'wal' | 'delete' = 'wal'): Engine {
  const reader = openPool(CONNECTIONS, () => new Connection(file, 5000), 'begin');
  const writer = openPool(1, () => new Connection(file, 0), `pragma journal_mode = ${journal}; begin immediate`);
  // A write that failed needs this too, or its log keeps the disk full. If this fails, a write is safe in the log.
  const emptyLog = (): Promise<unknown> => sql`pragma wal_checkpoint(truncate)`.execute(writer).catch(() => undefined);
  return {
    name: 'sqlite',
    db: reader,
    read: (task) => reader.transaction().execute(task),
    write: (task) => writer.transaction().execute(task).finally(emptyLog),
    close: async () => void (await Promise.all([reader.destroy(), writer.destroy()])),
  };
}
