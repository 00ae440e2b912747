import { buffer } from 'node:stream/consumers';
import { pipeline } from 'node:stream/promises';
import { promisify } from 'node:util';
import { createGzip, gunzip } from 'node:zlib';
import type { Kysely, Transaction } from 'kysely';
import { omit } from '@/lib/edit/draft';
import { isSame } from '@/lib/edit/rows';
import { MOST_VERSIONS, type KeptBook, type Version } from '@/lib/edit/version';
import type { Tables } from './tables';

// How the entries of a history are stored. history.ts says when one is made.

type Pages = Iterable<object[]> | AsyncIterable<object[]>;

/** A book whose lists come a page at a time, so that a large one neither fills the memory nor holds up readers. */
export interface PagedBook extends Omit<KeptBook, 'characters' | 'relations'> {
  characters: Pages;
  relations: Pages;
}

async function* toJson({ characters, relations, ...details }: PagedBook): AsyncIterable<string> {
  yield JSON.stringify(details).slice(0, -1);
  for (const [name, pages] of Object.entries({ characters, relations })) {
    yield `,"${name}":[`;
    let comma = '';
    for await (const page of pages) {
      yield comma + JSON.stringify(page).slice(1, -1);
      comma = ',';
    }
    yield ']';
  }
  yield '}';
}

/** Newest first. */
export async function listVersions(db: Kysely<Tables>, slug: string): Promise<Version[]> {
  const rows = await db
    .selectFrom('editor_versions')
    .select(['number', 'summary'])
    .where('book', '=', slug)
    .orderBy('number', 'desc')
    .execute();
  return rows.map(({ number, summary }) => ({ ...JSON.parse(summary), number }));
}

const readRow = (db: Kysely<Tables>, slug: string, number: number): Promise<Tables['editor_versions'] | undefined> =>
  db.selectFrom('editor_versions').selectAll().where('book', '=', slug).where('number', '=', number).executeTakeFirst();

export async function readVersion(db: Kysely<Tables>, slug: string, number: number): Promise<KeptBook | undefined> {
  const row = await readRow(db, slug, number);
  return row && JSON.parse((await promisify(gunzip)(row.bytes)).toString());
}

/** Each kind is counted apart, so that no number of drafts costs a published version. */
async function dropOldest(db: Transaction<Tables>, slug: string): Promise<void> {
  const counts = { published: 0, draft: 0 };
  for (const { kind, number } of await listVersions(db, slug))
    if (++counts[kind] > MOST_VERSIONS)
      await db.deleteFrom('editor_versions').where('book', '=', slug).where('number', '=', number).execute();
}

export async function addVersion(
  db: Transaction<Tables>,
  book: PagedBook,
  summary: Omit<Version, 'number'>,
  pictures: Iterable<string>,
): Promise<void> {
  const [newest] = await listVersions(db, book.slug);
  await db
    .insertInto('editor_versions')
    .values({
      book: book.slug,
      number: (newest?.number ?? 0) + 1,
      summary: JSON.stringify(summary),
      pictures: JSON.stringify([...pictures]),
      bytes: await pipeline(toJson(book), createGzip(), buffer),
    })
    .execute();
  await dropOldest(db, book.slug);
}

/** Adds the versions that `to` lacks as older than its own, so that they take only the room that is left. */
export async function mergeVersions(from: Transaction<Tables>, to: Transaction<Tables>, slug: string): Promise<void> {
  const own = await listVersions(to, slug);
  const lacking = (await listVersions(from, slug)).filter(
    (version) => !own.some((each) => isSame(omit(each, 'number'), omit(version, 'number'))),
  );
  if (lacking.length === 0) return;
  // No number is used twice, so a list that is open in a browser cannot lead to the wrong version.
  const last = own[0]?.number ?? 0;
  for (const [at, { number }] of own.entries())
    await to
      .updateTable('editor_versions')
      .set({ number: last + lacking.length + own.length - at })
      .where('book', '=', slug)
      .where('number', '=', number)
      .execute();
  for (const [at, { number }] of lacking.entries()) {
    const row = await readRow(from, slug, number);
    if (row)
      await to
        .insertInto('editor_versions')
        .values({ ...row, number: last + lacking.length - at, bytes: new Uint8Array(row.bytes) })
        .execute();
  }
  await dropOldest(to, slug);
}
