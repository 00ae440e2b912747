import { LRUCache } from 'lru-cache';
import { isPublic, type Reply } from './reply';

/** Headers, key and bookkeeping, generously. */
const OVERHEAD_BYTES = 2048;

/** Finished replies, within a budget of bytes. A key covers all that its reply depends on, so none is ever stale. */
export class ReplyCache {
  private readonly replies: LRUCache<string, Reply>;

  constructor(bytes: number) {
    this.replies = new LRUCache({
      maxSize: Math.max(1, bytes),
      sizeCalculation: ({ body }) => body.length + OVERHEAD_BYTES,
    });
  }

  get(key: string): Reply | undefined {
    return this.replies.get(key);
  }

  /** Keeps only a public 200, so that none is personal and a flood of wrong URLs pushes no page out. */
  keep(key: string, reply: Reply): Reply {
    // A copy, since a small Buffer is a view that would keep a larger one alive.
    if (isPublic(reply)) this.replies.set(key, { ...reply, body: Buffer.from(new Uint8Array(reply.body).buffer) });
    return reply;
  }
}
