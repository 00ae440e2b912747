import { sql } from 'kysely';
import type { BookBundle } from '@/lib/book/book';
import { fold } from '@/lib/search/fold';
import { backUp, restore, type BackedUp, type BackupOptions, type Restored } from './backup';
import { countBooks, readCharacterIds, type CountedBook } from './sitemap-queries';
import { cannot, connect, connectIfPresent, nameOf } from './connect';
import { deleteDraft, readState } from './draft-rows';
import { Drafts } from './drafts';
import { dropUnusedImages, keepInHistory } from './history';
import { People } from './people';
import { Replies } from './replies';
import { moveRights } from './rights';
import { EDITOR_TABLES } from './tables';
import { readBook, readSnapshot, readRevision, type StoredSnapshot } from './snapshots';
import type { Engine } from './engine';
import { deleteBook, replaceBook, revisionOf, type BookSummary } from './write';

/** No book holds a NUL, and PostgreSQL refuses even to look for one. */
const askable = (text: string): string => text.replaceAll('\0', '\uFFFD');

/** The one door to the database. */
export class Store {
  readonly drafts: Drafts;
  readonly replies: Replies;
  readonly people: People;

  private constructor(
    private readonly engine: Engine,
    private readonly name: string,
  ) {
    this.drafts = new Drafts(engine);
    this.replies = new Replies(engine);
    this.people = new People(engine);
  }

  /** A database that has to be created starts with `firstBooks`, or is not created at all. */
  static async open(url: string, firstBooks?: () => AsyncIterable<BookBundle>): Promise<Store> {
    const engine = await connect(url, async (db) => {
      for await (const bundle of firstBooks?.() ?? []) await replaceBook(db, bundle);
    });
    return new Store(engine, nameOf(url));
  }

  /** Creates nothing, and unless it `migrates`, changes nothing. */
  static async openIfPresent(url: string, { migrates = false } = {}): Promise<Store | undefined> {
    const engine = await connectIfPresent(url, migrates);
    return engine && new Store(engine, nameOf(url));
  }

  /** `isOldKept` if it replaced another book or a draft, which the history now holds. */
  save(bundle: BookBundle): Promise<{ isOldKept: boolean }> {
    const { slug } = bundle.book;
    return this.engine
      .write(async (db) => {
        const revision = revisionOf(bundle.book);
        const isOldKept = await keepInHistory(db, slug, { published: revision, draft: 'import' });
        if (isOldKept) {
          await deleteDraft(db, slug);
          await dropUnusedImages(db, bundle.book);
        }
        await replaceBook(db, bundle, revision);
        return { isOldKept };
      })
      .catch(cannot(`save ${slug} in ${this.name}`));
  }

  /** Its draft and its history go too. */
  remove(slug: string): Promise<boolean> {
    return this.engine
      .write(async (db) => {
        const draft = await readState(db, slug);
        for (const table of EDITOR_TABLES) await db.deleteFrom(table).where('book', '=', slug).execute();
        await moveRights(db, slug);
        return Boolean((await deleteBook(db, slug)) ?? draft);
      })
      .catch(cannot(`remove ${slug} from ${this.name}`));
  }

  /** Everything read within `use` comes from one import of the book. `use` must not call the store again. */
  read<Result>(slug: string, use: (snapshot: StoredSnapshot | undefined) => Result | Promise<Result>): Promise<Result> {
    return this.engine.read(async (db) => use(await readSnapshot(db, askable(slug))));
  }

  /** The revision that `read` would find, for the price of one row. */
  revision(slug: string): Promise<string | undefined> {
    return readRevision(this.engine.db, askable(slug));
  }

  async summary(slug: string): Promise<BookSummary | undefined> {
    const row = await this.engine.db
      .selectFrom('books')
      .select('summary')
      .where('slug', '=', askable(slug))
      .executeTakeFirst();
    return row && JSON.parse(row.summary);
  }

  /** The whole book, as it was saved. */
  load(slug: string): Promise<BookBundle | undefined> {
    return this.engine.read(async (db) => {
      const book = await readBook(db, slug);
      if (!book) return undefined;
      const images = await db.selectFrom('images').select(['key', 'bytes']).where('book', '=', slug).execute();
      return {
        book,
        images: new Map(images.map(({ key, bytes }) => [key, new Uint8Array(bytes)])),
      };
    });
  }

  /** By title. Every word of `query` must occur in the title or the author. */
  list(query = '', offset = 0, limit = Number.MAX_SAFE_INTEGER): Promise<{ books: BookSummary[]; total: number }> {
    return this.engine.read(async (db) => {
      let matching = db.selectFrom('books');
      for (const word of askable(fold(query)).split(' ').filter(Boolean).slice(0, 10)) {
        const pattern = `%${word.replace(/[%_!]/g, '!$&')}%`;
        matching = matching.where(sql<boolean>`search_text like ${pattern} escape '!'`);
      }
      const { total } = await matching.select(({ fn }) => fn.countAll().as('total')).executeTakeFirstOrThrow();
      const rows = await matching
        .select('summary')
        // As in the index books_by_title.
        .orderBy(sql`substr(search_text, 1, 200)`)
        .orderBy('slug')
        .limit(limit)
        .offset(offset)
        .execute();
      return { books: rows.map(({ summary }) => JSON.parse(summary)), total: Number(total) };
    });
  }

  /** Every book's size and date, in no order, for much less than `list` costs. */
  bookCounts(): Promise<CountedBook[]> {
    return countBooks(this.engine);
  }

  /** By slug, in each book's order. A book that is not there is left out. */
  characterIds(slugs: readonly string[]): Promise<Map<string, string[]>> {
    return readCharacterIds(this.engine, slugs);
  }

  async image(key: string): Promise<Uint8Array<ArrayBuffer> | undefined> {
    const row = await this.engine.db
      .selectFrom('images')
      .select('bytes')
      .where('key', '=', askable(key))
      .limit(1)
      .executeTakeFirst();
    return row && new Uint8Array(row.bytes);
  }

  /** Writes every book, as of one moment, to a file, unless there are none. */
  backUp(file: string, options: BackupOptions = {}): Promise<BackedUp> {
    return backUp(this.engine, file, options).catch(cannot(`back up ${this.name} to ${file}`));
  }

  /** Saves all the books of a backup, or none. */
  restore(file: string, options: BackupOptions = {}): Promise<Restored> {
    return restore(this.engine, file, options).catch(cannot(`restore ${file} into ${this.name}`));
  }

  /** Rejects if the database cannot be read. */
  async ping(): Promise<void> {
    await this.engine.db.selectFrom('books').select('slug').limit(1).execute();
  }

  close(): Promise<void> {
    return this.engine.close();
  }
}
