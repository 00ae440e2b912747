import { sql, type Kysely } from 'kysely';

export async function up(db: Kysely<unknown>): Promise<void> {
  await db.schema
    .createTable('books')
    .addColumn('slug', 'text', (column) => column.primaryKey())
    .addColumn('revision', 'text', (column) => column.notNull())
    .addColumn('updated_at', 'text', (column) => column.notNull())
    .addColumn('search_text', 'text', (column) => column.notNull())
    .addColumn('summary', 'text', (column) => column.notNull())
    .execute();
  await db.schema.createIndex('books_by_title').on('books').columns(['search_text', 'slug']).execute();

  // Apart from `books`, which every request reads and which should stay small.
  await db.schema
    .createTable('outlines')
    .addColumn('book', 'text', (column) => column.primaryKey())
    .addColumn('details', 'text', (column) => column.notNull())
    .addColumn('skeleton', 'text', (column) => column.notNull())
    .addColumn('names', 'text', (column) => column.notNull())
    .execute();

  for (const table of ['characters', 'relations']) {
    await db.schema
      .createTable(table)
      .addColumn('book', 'text', (column) => column.notNull())
      .addColumn('position', 'integer', (column) => column.notNull())
      .addColumn('record', 'text', (column) => column.notNull())
      .addPrimaryKeyConstraint(`${table}_key`, ['book', 'position'])
      .execute();
  }

  // `bytea` is PostgreSQL's name; SQLite keeps bytes as they are under any name.
  await db.schema
    .createTable('images')
    .addColumn('key', 'text', (column) => column.notNull())
    .addColumn('book', 'text', (column) => column.notNull())
    .addColumn('bytes', sql`bytea`, (column) => column.notNull())
    .addPrimaryKeyConstraint('images_key', ['key', 'book'])
    .execute();
  await db.schema.createIndex('images_by_book').on('images').column('book').execute();
}
