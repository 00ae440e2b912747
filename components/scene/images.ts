import { RecentCache } from '@/components/diagram/recent-cache';

/** Two full diagrams, as in the middle of a selection, and the Earth. */
const CAPACITY = 80;
/** The waits after each failure, before a picture counts as broken. */
const RETRIES_MS = [1000, 4000, 15_000];

interface Entry {
  bitmap?: ImageBitmap;
  isBroken?: boolean;
}

/** Fetches pictures and decodes them off the main thread; drawing an `img` would decode it in mid-frame. */
export class Images {
  private readonly entries = new RecentCache<Entry>(CAPACITY, ({ bitmap }) => bitmap?.close());

  constructor(private readonly onLoad: () => void) {}

  /** `undefined` until it has loaded, and for one that is broken. */
  get(url: string): ImageBitmap | undefined {
    const known = this.entries.get(url);
    if (known) return known.bitmap;
    const entry: Entry = {};
    this.entries.set(url, entry);
    void this.load(url, entry);
    return undefined;
  }

  /** They are then fetched again when next drawn. */
  forgetBroken(): void {
    for (const [url, { isBroken }] of this.entries) if (isBroken) this.entries.delete(url);
  }

  clear(): void {
    this.entries.clear();
  }

  private async load(url: string, entry: Entry, failures = 0): Promise<void> {
    try {
      const response = await fetch(url, { priority: 'low' });
      entry.bitmap = await createImageBitmap(await response.blob());
      this.onLoad();
    } catch {
      const delay = RETRIES_MS[failures];
      if (delay) setTimeout(() => this.entries.has(url) && this.load(url, entry, failures + 1), delay);
      else entry.isBroken = true;
    }
  }
}
