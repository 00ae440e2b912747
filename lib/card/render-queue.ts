import { createHash } from 'node:crypto';
import { LRUCache } from 'lru-cache';
import pLimit, { type LimitFunction } from 'p-limit';

export interface RenderedImage {
  bytes: Uint8Array<ArrayBuffer>;
  etag: string;
}

/** One at a time leaves the other cores, and the other threads of Node's pool, to the pages. */
const LIMITS = { bytes: 32 * 2 ** 20, atOnce: 1, waiting: 32 };

const hash = (content: string | Uint8Array): string => createHash('sha256').update(content).digest('base64url');

/** Keeps finished images, and bounds the memory and the work that requests for new ones can take. */
export class RenderQueue {
  private readonly finished: LRUCache<string, RenderedImage>;
  private readonly pending = new Map<string, Promise<RenderedImage>>();
  private readonly inTurn: LimitFunction;

  constructor(private readonly limits = LIMITS) {
    this.finished = new LRUCache({ maxSize: limits.bytes, sizeCalculation: ({ bytes }) => bytes.length });
    this.inTurn = pLimit(limits.atOnce);
  }

  /** `content` is all that the image depends on, so an image is never stale. `undefined` while the queue is full. */
  async render(content: unknown, draw: () => Promise<Uint8Array>): Promise<RenderedImage | undefined> {
    const key = hash(JSON.stringify(content));
    const known = this.finished.get(key) ?? this.pending.get(key);
    if (known) return known;
    if (this.pending.size >= this.limits.atOnce + this.limits.waiting) return undefined;

    const work = this.inTurn(draw).then((bytes) => ({ bytes: new Uint8Array(bytes), etag: `"${hash(bytes)}"` }));
    this.pending.set(key, work);
    try {
      this.finished.set(key, await work);
      return await work;
    } finally {
      this.pending.delete(key);
    }
  }
}
