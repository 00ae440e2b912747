import { mkdirSync } from 'node:fs';
import path from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { fileURLToPath } from 'node:url';
import {
  CompiledQuery,
  Kysely,
  sql,
  SqliteDialect,
  SqliteDriver,
  type DatabaseConnection,
  type Driver,
  type SqliteDatabase,
  type SqliteStatement,
} from 'kysely';
import Libsql from 'libsql';
import { LRUCache } from 'lru-cache';
import type { Engine, Tables } from './tables';

/** How long a writer waits for its turn. */
const PATIENCE_MS = 120_000;

class Connection implements SqliteDatabase {
  /** Preparing a statement costs more than running it. */
  private readonly statements = new LRUCache<string, SqliteStatement>({ max: 500 });

  constructor(readonly file: Libsql.Database) {}

  prepare(query: string): SqliteStatement {
    let statement = this.statements.get(query);
    if (!statement) this.statements.set(query, (statement = this.file.prepare(query)));
    return statement;
  }

  close(): void {
    this.statements.clear();
    this.file.close();
  }
}

class TurnTakingDriver extends SqliteDriver {
  constructor(private readonly database: Connection) {
    super({ database });
  }

  /** A deferred transaction would fail at its first write, instead of waiting, if another had written since it began. */
  override async beginTransaction(connection: DatabaseConnection): Promise<void> {
    await connection.executeQuery(CompiledQuery.raw('begin immediate'));
  }

  /** On a full disk SQLite rolls back by itself, and the error of a second rollback would hide the cause. */
  override async rollbackTransaction(connection: DatabaseConnection): Promise<void> {
    if (this.database.file.inTransaction) await super.rollbackTransaction(connection);
  }
}

/** The write-ahead log lets readers carry on during an import. Turning it on ignores the busy timeout. */
async function turnOnLog(file: Libsql.Database): Promise<void> {
  for (const deadline = Date.now() + PATIENCE_MS; ; await sleep(20)) {
    try {
      file.exec('pragma journal_mode = wal');
      return;
    } catch (error) {
      if (!(error instanceof Libsql.SqliteError && error.code === 'SQLITE_BUSY') || Date.now() > deadline) throw error;
    }
  }
}

export function openSqlite(databaseUrl: string): Engine {
  const location = path.resolve(
    databaseUrl.startsWith('file://') ? fileURLToPath(databaseUrl) : databaseUrl.replace(/^file:/, ''),
  );
  mkdirSync(path.dirname(location), { recursive: true });
  const database = new Connection(new Libsql(location, { timeout: PATIENCE_MS }));
  const dialect = new (class extends SqliteDialect {
    override createDriver = (): Driver => new TurnTakingDriver(database);
  })({ database });
  const reader = new Kysely<Tables>({ dialect });
  let logging: Promise<void> | undefined;
  return {
    name: 'sqlite',
    reader,
    async write(change) {
      // Not on opening, which must leave a database that we go on to refuse as it was.
      await (logging ??= turnOnLog(database.file));
      return reader.transaction().execute(change);
    },
    hasTable: async (within, table) =>
      (await sql`select 1 from sqlite_master where name = ${table}`.execute(within)).rows.length > 0,
    close: () => reader.destroy(),
  };
}
