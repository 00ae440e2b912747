import { createHash } from 'node:crypto';
import { CompiledQuery } from 'kysely';
import type { Book, BookBundle } from '@/lib/book/book';
import { toCastMembers } from '@/lib/cast/edition';
import { toSkeleton } from '@/lib/cast/skeleton';
import { batchesOf } from './batches';
import { toCatalogueRow } from './catalogue';
import type { Database, DocumentName, Engine, EntryTable } from './tables';

interface Content {
  documents: { name: DocumentName; data: string }[];
  characters: string[];
  relations: string[];
}

async function toContent(book: Book): Promise<Content> {
  // Its pinyin dictionary is large, and a process that only reads has no use for it.
  const { toSearchEntries } = await import('@/lib/search/entries');
  const { characters, relations, ...details } = book;
  return {
    documents: [
      { name: 'details', data: JSON.stringify(details) },
      { name: 'skeleton', data: JSON.stringify(toSkeleton(book)) },
      { name: 'search', data: JSON.stringify(toSearchEntries(book)) },
    ],
    characters: toCastMembers(characters).map((member) => JSON.stringify(member)),
    relations: relations.map((relation) => JSON.stringify(relation)),
  };
}

/** Images need no hashing: their keys, which the content names, are hashes already. */
function revisionOf({ documents, characters, relations }: Content): string {
  const hash = createHash('sha256');
  for (const json of [...documents.map(({ data }) => data), ...characters, ...relations]) hash.update(json);
  return hash.digest('hex').slice(0, 32);
}

async function insertEntries(database: Database, table: EntryTable, book: number, entries: string[]): Promise<void> {
  // Building a statement costs more than running it, so batches of one size share theirs.
  const statements = new Map<number, string>();
  let position = 0;
  for (const batch of batchesOf(entries)) {
    const rows = batch.map((data) => ({ book, position: position++, data }));
    const statement = statements.get(rows.length) ?? database.insertInto(table).values(rows).compile().sql;
    statements.set(rows.length, statement);
    await database.executeQuery(CompiledQuery.raw(statement, rows.flatMap(Object.values)));
  }
}

async function insertImages(database: Database, book: number, images: BookBundle['images']): Promise<void> {
  for (const [key, bytes] of images) {
    await database
      .insertInto('images')
      .values({ key, bytes: Buffer.from(bytes) })
      .onConflict((conflict) => conflict.doNothing())
      .execute();
    await database.insertInto('book_images').values({ book, key }).execute();
  }
}

/** Deletes a book with the images that no other book uses. */
async function deleteBook(database: Database, id: number): Promise<void> {
  const uses = database.selectFrom('book_images').select('book_images.key');
  await database
    .deleteFrom('images')
    .where('key', 'in', uses.where('book', '=', id))
    .where(({ not, exists, ref }) =>
      not(exists(uses.where('book', '!=', id).where('book_images.key', '=', ref('images.key')))),
    )
    .execute();
  for (const table of ['book_images', 'documents', 'characters', 'relations'] as const) {
    await database.deleteFrom(table).where('book', '=', id).execute();
  }
  await database.deleteFrom('books').where('id', '=', id).execute();
}

const findBook = (database: Database, slug: string): Promise<{ id: number; revision: string } | undefined> =>
  database.selectFrom('books').select(['id', 'revision']).where('slug', '=', slug).executeTakeFirst();

export async function saveBook(engine: Engine, { book, images }: BookBundle, updatedAt?: Date): Promise<void> {
  const content = await toContent(book);
  const revision = revisionOf(content);
  await engine.write(async (database) => {
    const old = await findBook(database, book.slug);
    if (old?.revision === revision) return;
    if (old) await deleteBook(database, old.id);
    const { id } = await database
      .insertInto('books')
      .values({ ...toCatalogueRow(book), revision, updated_at: (updatedAt ?? new Date()).toISOString() })
      .returning('id')
      .executeTakeFirstOrThrow();
    await database
      .insertInto('documents')
      .values(content.documents.map((document) => ({ book: id, ...document })))
      .execute();
    await insertEntries(database, 'characters', id, content.characters);
    await insertEntries(database, 'relations', id, content.relations);
    await insertImages(database, id, images);
  });
}

export function removeBook(engine: Engine, slug: string): Promise<boolean> {
  return engine.write(async (database) => {
    const old = await findBook(database, slug);
    if (old) await deleteBook(database, old.id);
    return old !== undefined;
  });
}
