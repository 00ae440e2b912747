import { sql, type Kysely } from 'kysely';
import type { Engine } from '../engine';

export async function up(db: Kysely<unknown>, engine: Engine['name']): Promise<void> {
  await db.schema.dropIndex('books_by_title').execute();
  // SQLite compares bytes, and PostgreSQL would follow the server's locale.
  if (engine === 'postgres') {
    await sql`alter table books alter search_text type text collate "C", alter slug type text collate "C"`.execute(db);
  }
  // An entry of a PostgreSQL index holds 2.7 kB, which a long title and author can exceed.
  await sql`create index books_by_title on books (substr(search_text, 1, 200), slug)`.execute(db);
}
