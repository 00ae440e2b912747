import type { Engine } from './engine';

/** A language model's replies about a book, by request. They lie among the draft's rows, and are no part of the draft. */
export class Replies {
  constructor(private readonly engine: Engine) {}

  /** Those that `modelName` has given, and the way to keep another. */
  async open(
    book: string,
    modelName: string,
  ): Promise<{ get(id: string): string | undefined; set(id: string, text: string): Promise<unknown> }> {
    const rows = await this.engine.db
      .selectFrom('editor_rows')
      .select(['key', 'record'])
      .where('book', '=', book)
      .where('part', '=', 'replies')
      .execute();
    const records = new Map(rows.map(({ key, record }) => [key, record]));
    return {
      get: (id) => JSON.parse(records.get(`${id} ${modelName}`) ?? '{}').text,
      set: (id, text) =>
        this.engine.write((db) =>
          db
            .insertInto('editor_rows')
            .values({ book, part: 'replies', key: `${id} ${modelName}`, version: 0, record: JSON.stringify({ text }) })
            .onConflict((conflict) => conflict.doNothing())
            .execute(),
        ),
    };
  }

  async remove(book: string): Promise<void> {
    await this.engine.write((db) =>
      db.deleteFrom('editor_rows').where('book', '=', book).where('part', '=', 'replies').execute(),
    );
  }
}
