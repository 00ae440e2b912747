import type { Kysely } from 'kysely';
import type { BookBundle, Character } from '@/lib/book/book';
import { fold } from '@/lib/search/fold';
import { connect } from './connect';
import { readEdition, type StoredEdition } from './editions';
import type { Tables } from './tables';
import { deleteBook, replaceBook, type BookSummary } from './write';

/** The one door to the database. */
export class Store {
  private constructor(
    private readonly db: Kysely<Tables>,
    /** Whether opening it created the database. */
    readonly isNew: boolean,
  ) {}

  static async open(url: string): Promise<Store> {
    const { db, isNew } = await connect(url);
    return new Store(db, isNew);
  }

  save(bundle: BookBundle): Promise<void> {
    return this.db.transaction().execute((db) => replaceBook(db, bundle));
  }

  remove(slug: string): Promise<boolean> {
    return this.db.transaction().execute(async (db) => (await deleteBook(db, slug)) !== undefined);
  }

  /** Everything read within `use` comes from one import of the book. `use` must not call the store again. */
  read<Result>(slug: string, use: (edition: StoredEdition | undefined) => Result | Promise<Result>): Promise<Result> {
    return this.db.transaction().execute(async (db) => use(await readEdition(db, slug)));
  }

  /** The whole book, as it was saved. */
  load(slug: string): Promise<BookBundle | undefined> {
    return this.db.transaction().execute(async (db) => {
      const edition = await readEdition(db, slug);
      if (!edition) return undefined;
      const { skeleton } = edition.graph;
      const characters: (Character & { initials?: string })[] = await edition.characters([
        ...skeleton.characters.id.keys(),
      ]);
      for (const character of characters) delete character.initials;
      const relations = await edition.relations([...skeleton.relations.from.keys()]);
      const images = await db.selectFrom('images').select(['key', 'bytes']).where('book', '=', slug).execute();
      return {
        book: { ...edition.details, characters, relations },
        images: new Map(images.map(({ key, bytes }) => [key, new Uint8Array(bytes)])),
      };
    });
  }

  /** By title. Every word of `query` must occur in the title or the author. */
  async list(
    query = '',
    offset = 0,
    limit = Number.MAX_SAFE_INTEGER,
  ): Promise<{ books: (BookSummary & { updatedAt: string })[]; total: number }> {
    let matching = this.db.selectFrom('books');
    // Folding leaves no % or _ to escape.
    for (const word of fold(query).split(' ', 10)) matching = matching.where('search_text', 'like', `%${word}%`);
    const { total } = await matching.select(({ fn }) => fn.countAll().as('total')).executeTakeFirstOrThrow();
    const rows = await matching
      .select(['summary', 'updated_at'])
      .orderBy('search_text')
      .orderBy('slug')
      .limit(limit)
      .offset(offset)
      .execute();
    return {
      books: rows.map((row) => ({ ...JSON.parse(row.summary), updatedAt: row.updated_at })),
      total: Number(total),
    };
  }

  async image(key: string): Promise<Uint8Array<ArrayBuffer> | undefined> {
    const row = await this.db.selectFrom('images').select('bytes').where('key', '=', key).limit(1).executeTakeFirst();
    return row && new Uint8Array(row.bytes);
  }

  /** Rejects if the database cannot be read. */
  async ping(): Promise<void> {
    await this.db.selectFrom('books').select('slug').limit(1).execute();
  }

  close(): Promise<void> {
    return this.db.destroy();
  }
}
