import { sql, type Kysely } from 'kysely';
import type { BookBundle } from '@/lib/book/book';
import { faultsIn, InputError } from '@/lib/book/input-error';
import { parseBook } from '@/lib/book/parse-book';
import { draftOf, EMPTY_DRAFT, picturesOf, type Details, type Draft, type EditableBook } from '@/lib/edit/draft';
import type { Row } from '@/lib/edit/rows';
import type { Cursor, Update } from '@/lib/edit/session';
import { handworkIn, toBook } from '@/lib/edit/to-book';
import type { KeptBook, Replacement, Version } from '@/lib/edit/version';
import { createDraft, deleteDraft, readDraft, readRows, readState, writeRows } from './draft-rows';
import { isLarge } from './draft-size';
import type { Engine } from './engine';
import { copyPublishedImages, dropUnusedImages, keepInHistory } from './history';
import { moveRights } from './rights';
import { readBook, readRevision } from './snapshots';
import { EDITOR_TABLES, type Tables } from './tables';
import { listVersions, readVersion } from './versions';
import { deleteBook, replaceBook, revisionOf, type BookSummary } from './write';

const isTaken = async (db: Kysely<Tables>, slug: string): Promise<boolean> =>
  Boolean((await readState(db, slug)) ?? (await readRevision(db, slug)));

const isAt = (state: Cursor, { epoch, version }: Cursor): boolean => state.epoch === epoch && state.version === version;

async function bundleOfDraft(db: Kysely<Tables>, slug: string, draft: Draft): Promise<BookBundle> {
  const { book, faults } = parseBook(toBook(draft, slug));
  if (!book) throw faultsIn('The draft', faults);
  const used = picturesOf(book.cover, book.characters);
  const stored = await db.selectFrom('editor_images').select(['key', 'bytes']).where('book', '=', slug).execute();
  const images = new Map(
    stored.filter(({ key }) => used.has(key)).map(({ key, bytes }) => [key, new Uint8Array(bytes)]),
  );
  if (images.size < used.size) {
    const lacks = (keys: Set<string>): boolean => [...keys].some((key) => !images.has(key));
    const owner = book.characters.find((character) => lacks(picturesOf(undefined, [character])));
    throw new InputError(`${owner ? `The portrait of ${owner.name}` : 'The cover'} is no longer stored. Add it again.`);
  }
  return { book, images };
}

/** Drafts, their pictures and their history. Readers' queries touch none of these tables. */
export class Drafts {
  constructor(private readonly engine: Engine) {}

  /** Those last worked on come first. With `slugs`, only those books. */
  list(slugs?: readonly string[]): Promise<EditableBook[]> {
    return this.engine.read(async (db) => {
      if (slugs?.length === 0) return [];
      const drafts = await db
        .selectFrom('editor_drafts as draft')
        .innerJoin('editor_rows as row', (join) =>
          join.onRef('row.book', '=', 'draft.book').on('row.part', '=', 'details'),
        )
        .leftJoin('books', 'slug', 'draft.book')
        .select(['draft.book', 'draft.version', 'published_version', 'record', 'slug'])
        .$if(slugs !== undefined, (query) => query.where('draft.book', 'in', slugs ?? []))
        .orderBy('draft.updated_at', 'desc')
        .execute();
      const others = await db
        .selectFrom('books')
        .select('summary')
        .where('slug', 'not in', db.selectFrom('editor_drafts').select('book'))
        .$if(slugs !== undefined, (query) => query.where('slug', 'in', slugs ?? []))
        .orderBy('updated_at', 'desc')
        .execute();
      return [
        ...drafts.map(({ book, version, published_version, record, slug }) => {
          const { title, author, language, cover }: Details = JSON.parse(record ?? '');
          const state = { isPublished: slug !== null, hasChanges: version !== published_version };
          return { slug: book, title: title || book, author, language, cover, ...state };
        }),
        ...others.map(({ summary }) => {
          const { slug, title, author, language, cover }: BookSummary = JSON.parse(summary);
          return { slug, title, author, language, cover, isPublished: true, hasChanges: false };
        }),
      ];
    });
  }

  exists(slug: string): Promise<boolean> {
    return isTaken(this.engine.db, slug);
  }

  /** Whether reading the book whole, or what has changed `since`, would keep other requests waiting. */
  isLarge(slug: string, since?: Cursor): Promise<boolean> {
    return isLarge(this.engine.db, slug, since);
  }

  /** False if the slug is taken. */
  create(slug: string, details: Details): Promise<boolean> {
    return this.engine.write(async (db) => {
      if (await isTaken(db, slug)) return false;
      await createDraft(db, slug, { ...EMPTY_DRAFT, details }, false);
      return true;
    });
  }

  /** Puts a draft from outside the editor in place, and publishes nothing. True if the history now holds one that it replaced. */
  async replace({ book: { slug }, images }: BookBundle, draft: Draft): Promise<boolean> {
    await this.addImages(slug, images);
    return this.engine.write(async (db) => {
      const isKept = await keepInHistory(db, slug, { draft: 'import' });
      await deleteDraft(db, slug);
      await createDraft(db, slug, draft, false);
      return isKept;
    });
  }

  /** The draft as it is stored. */
  read(slug: string): Promise<Draft> {
    return this.engine.read((db) => readDraft(db, slug));
  }

  /**
   * Saves `rows` if the draft is still at `cursor`, and otherwise tells what has changed since. The work is in proportion
   * to the rows, not to the book, unless they begin a `replacement`, before which the draft is kept. Undefined if there is no such book.
   */
  async exchange(
    slug: string,
    cursor: Cursor,
    rows: readonly Row[],
    editor: string,
    replacement?: Replacement,
  ): Promise<Update | undefined> {
    await this.open(slug);
    return this.engine[rows.length > 0 ? 'write' : 'read'](async (db) => {
      const state = await readState(db, slug);
      if (!state) return undefined;
      const isSaved = isAt(state, cursor);
      const isWhole = state.epoch !== cursor.epoch;
      const version = state.version + Number(isSaved && rows.length > 0);
      if (version > state.version) {
        if (replacement) await keepInHistory(db, slug, { draft: replacement });
        await writeRows(db, slug, version, rows);
        await db
          .updateTable('editor_drafts')
          .set({ version, updated_at: new Date().toISOString(), updated_by: editor })
          .where('book', '=', slug)
          .execute();
      }
      return {
        epoch: state.epoch,
        version,
        isSaved,
        isWhole,
        rows: isSaved ? [] : await readRows(db, slug, isWhole ? undefined : cursor.version),
        isPublished: (await readRevision(db, slug)) !== undefined,
        hasChanges: version !== state.published_version,
      };
    });
  }

  /** The draft as it would be published. */
  async bundle(slug: string): Promise<BookBundle> {
    await this.open(slug);
    return this.engine.read(async (db) => bundleOfDraft(db, slug, await readDraft(db, slug)));
  }

  /** In one transaction. False, with nothing done, if the draft has moved on from the one that the editor looked over. */
  publish(slug: string, cursor: Cursor, editor: string): Promise<boolean> {
    return this.engine.write(async (db) => {
      const state = await readState(db, slug);
      if (!state || !isAt(state, cursor)) return false;
      const draft = await readDraft(db, slug);
      const bundle = await bundleOfDraft(db, slug, draft);
      const revision = revisionOf(bundle.book);
      await keepInHistory(db, slug, { published: revision });
      await replaceBook(db, bundle, revision);
      await db
        .updateTable('editor_drafts')
        .set({
          published_version: state.version,
          published_by: editor,
          published_handwork: JSON.stringify(handworkIn(draft)),
        })
        .where('book', '=', slug)
        .execute();
      await dropUnusedImages(db, bundle.book);
      return true;
    });
  }

  /** Takes the book from its readers. The draft stays, and what was published goes into the history. */
  unpublish(slug: string): Promise<void> {
    return this.engine.write(async (db) => {
      await this.fill(db, slug);
      await keepInHistory(db, slug, { published: null });
      await deleteBook(db, slug);
      await db.updateTable('editor_drafts').set({ published_version: -1 }).where('book', '=', slug).execute();
    });
  }

  /** Gives an unpublished book another slug. False if it is published, or the slug is taken. */
  move(slug: string, newSlug: string): Promise<boolean> {
    return this.engine.write(async (db) => {
      if ((await readRevision(db, slug)) || (await isTaken(db, newSlug))) return false;
      for (const table of EDITOR_TABLES)
        await db.updateTable(table).set({ book: newSlug }).where('book', '=', slug).execute();
      await moveRights(db, slug, newSlug);
      return true;
    });
  }

  published(slug: string): Promise<KeptBook | undefined> {
    return this.engine.read(async (db) => {
      const [book, handwork] = [await readBook(db, slug), (await readState(db, slug))?.published_handwork];
      return book && handwork ? { ...book, handwork: JSON.parse(handwork) } : book;
    });
  }

  versions(slug: string): Promise<Version[]> {
    return listVersions(this.engine.db, slug);
  }

  version(slug: string, number: number): Promise<KeptBook | undefined> {
    return readVersion(this.engine.db, slug, number);
  }

  addImages(book: string, images: Iterable<[key: string, bytes: Uint8Array]>): Promise<void> {
    const added_at = new Date().toISOString();
    return this.engine.write(async (db) => {
      for (const [key, bytes] of images)
        await db
          .insertInto('editor_images')
          .values({ book, key, added_at, bytes })
          .onConflict((conflict) => conflict.columns(['book', 'key']).doUpdateSet({ added_at }))
          .execute();
    });
  }

  /** A picture of this book, published or not. */
  async image(slug: string, key: string): Promise<Uint8Array<ArrayBuffer> | undefined> {
    const { rows } = await sql<{ bytes: Uint8Array }>`
      select bytes from editor_images where book = ${slug} and "key" = ${key}
      union all select bytes from images where book = ${slug} and "key" = ${key} limit 1`.execute(this.engine.db);
    return rows[0] && new Uint8Array(rows[0].bytes);
  }

  private async open(slug: string): Promise<void> {
    if (!(await readState(this.engine.db, slug))) await this.engine.write((db) => this.fill(db, slug));
  }

  /** A published book gets its draft when it is first opened. */
  private async fill(db: Parameters<typeof createDraft>[0], slug: string): Promise<void> {
    const book = (await readState(db, slug)) ? undefined : await readBook(db, slug);
    if (!book) return;
    await createDraft(db, slug, draftOf(book), true);
    await copyPublishedImages(db, slug);
  }
}
