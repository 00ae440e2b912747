import { createHash } from 'node:crypto';
import { LRUCache } from 'lru-cache';
import pLimit, { type LimitFunction } from 'p-limit';

export interface Print {
  bytes: Uint8Array<ArrayBuffer>;
  etag: string;
}

/** One at a time leaves the other cores, and the other threads of Node's pool, to the pages. */
const LIMITS = { bytes: 32 * 2 ** 20, atOnce: 1, waiting: 32 };

const hash = (content: string | Uint8Array): string => createHash('sha256').update(content).digest('base64url');

/** Keeps finished images, and bounds the memory and the work that requests for new ones can take. */
export class Darkroom {
  private readonly prints: LRUCache<string, Print>;
  private readonly developing = new Map<string, Promise<Print>>();
  private readonly inTurn: LimitFunction;

  constructor(private readonly limits = LIMITS) {
    this.prints = new LRUCache({ maxSize: limits.bytes, sizeCalculation: ({ bytes }) => bytes.length });
    this.inTurn = pLimit(limits.atOnce);
  }

  /** `content` is all that the image depends on, so a print is never stale. `undefined` while the queue is full. */
  async print(content: unknown, render: () => Promise<Uint8Array>): Promise<Print | undefined> {
    const key = hash(JSON.stringify(content));
    const known = this.prints.get(key) ?? this.developing.get(key);
    if (known) return known;
    if (this.developing.size >= this.limits.atOnce + this.limits.waiting) return undefined;

    const work = this.inTurn(render).then((bytes) => ({ bytes: new Uint8Array(bytes), etag: `"${hash(bytes)}"` }));
    this.developing.set(key, work);
    try {
      this.prints.set(key, await work);
      return await work;
    } finally {
      this.developing.delete(key);
    }
  }
}
