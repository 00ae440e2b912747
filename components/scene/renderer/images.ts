import { RecentCache } from '@/lib/web/recent-cache';

/** The waits after each failure, before a picture counts as broken. */
const RETRIES_MS = [1000, 4000, 15_000];

interface Entry {
  bitmap?: ImageBitmap;
  firstTry?: Promise<void>;
  isBroken?: boolean;
}

/** Fetches pictures and decodes them in the background, so that no frame waits for one. */
export class Images {
  private readonly entries = new RecentCache<Entry>(Infinity, ({ bitmap }) => bitmap?.close());

  /** `afterFrame` resolves once the frame in hand has been drawn. */
  constructor(
    private readonly onLoad: () => void,
    private readonly afterFrame: () => Promise<unknown>,
  ) {}

  keepAtMost(count: number): void {
    this.entries.capacity = count;
  }

  /** `undefined` until it has loaded, and for one that is broken. */
  get(url: string): ImageBitmap | undefined {
    return this.entryOf(url).bitmap;
  }

  /** The same, without fetching it. */
  held(url: string): ImageBitmap | undefined {
    return this.entries.get(url)?.bitmap;
  }

  /** Resolves once each has loaded or failed, or else after `patience` ms. At a low priority even a cached one would queue. */
  async preload(urls: string[], patience: number): Promise<void> {
    const all = Promise.all(urls.map((url) => this.entryOf(url, 'high').firstTry));
    await Promise.race([all, new Promise((resolve) => setTimeout(resolve, patience))]);
  }

  /** They are then fetched again when next drawn. */
  forgetBroken(): void {
    for (const [url, { isBroken }] of this.entries) if (isBroken) this.entries.delete(url);
  }

  clear(): void {
    this.entries.clear();
  }

  private entryOf(url: string, priority: RequestPriority = 'low'): Entry {
    const entry = this.entries.get(url) ?? {};
    this.entries.set(url, entry);
    entry.firstTry ??= this.load(url, entry, priority);
    return entry;
  }

  private async load(url: string, entry: Entry, priority: RequestPriority, failures = 0): Promise<void> {
    // Starting dozens of requests would take the whole of the frame that wants them.
    if (priority === 'low') await this.afterFrame().then(() => new Promise((resolve) => setTimeout(resolve)));
    try {
      const response = await fetch(url, { priority });
      entry.bitmap = await createImageBitmap(await response.blob());
      this.onLoad();
    } catch {
      const delay = RETRIES_MS[failures];
      if (delay) setTimeout(() => this.entries.has(url) && this.load(url, entry, priority, failures + 1), delay);
      else entry.isBroken = true;
    }
  }
}
