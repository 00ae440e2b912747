import { sql, type Kysely } from 'kysely';
import type { Engine } from '../tables';

const DIALECTS = {
  sqlite: { id: 'integer primary key autoincrement', key: 'text', bytes: 'blob', clustered: 'without rowid' },
  // The "C" collation orders by code point, as SQLite does.
  postgres: { id: 'serial primary key', key: 'text collate "C"', bytes: 'bytea', clustered: '' },
};

export async function createLibrary(database: Kysely<unknown>, engine: Engine['name']): Promise<void> {
  const { id, key, bytes, clustered } = DIALECTS[engine];
  const entries = 'book integer not null, position integer not null, data text not null, primary key (book, position)';
  for (const statement of [
    'create table migrations (version integer primary key, name text not null)',
    `create table books (
      id ${id},
      slug ${key} not null unique,
      revision text not null,
      updated_at text not null,
      character_count integer not null,
      sort_key ${key} not null,
      search_text text not null,
      summary text not null
    )`,
    'create index books_in_order on books (sort_key, slug)',
    'create table documents (book integer not null, name text not null, data text not null, primary key (book, name))',
    `create table characters (${entries}) ${clustered}`,
    `create table relations (${entries}) ${clustered}`,
    `create table images (key ${key} primary key, bytes ${bytes} not null)`,
    `create table book_images (book integer not null, key ${key} not null, primary key (book, key)) ${clustered}`,
    'create index book_images_by_key on book_images (key)',
  ]) {
    await sql.raw(statement).execute(database);
  }
}
