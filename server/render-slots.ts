import pLimit, { type LimitFunction } from 'p-limit';
import type { ParsedRequest } from './request';

/**
 * Each render holds a connection to the database, and the rest are left to images, health checks and kept replies.
 * A new map may take seconds to lay out, so maps have slots of their own, and no one book gets them all.
 */
const AT_ONCE = { pages: 4, maps: 3, mapsOfOneBook: 2 };

/** Bounds the renders that are under way. */
export class RenderSlots {
  private readonly pages = pLimit(AT_ONCE.pages);
  private readonly maps = pLimit(AT_ONCE.maps);
  private readonly mapsOfBooks = new Map<string, { inTurn: LimitFunction; count: number }>();

  async inTurn<Result>({ slug = '', isMap }: ParsedRequest, render: () => Promise<Result>): Promise<Result> {
    if (!isMap) return this.pages(render);
    const book = this.mapsOfBooks.get(slug) ?? { inTurn: pLimit(AT_ONCE.mapsOfOneBook), count: 0 };
    this.mapsOfBooks.set(slug, book);
    book.count++;
    try {
      return await book.inTurn(() => this.maps(render));
    } finally {
      if (--book.count === 0) this.mapsOfBooks.delete(slug);
    }
  }
}
