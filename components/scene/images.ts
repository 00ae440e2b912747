import { RecentCache } from '@/components/diagram/recent-cache';

/** Two full diagrams, as in the middle of a selection, and the Earth. */
const CAPACITY = 80;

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
    fetch(url, { priority: 'low' })
      .then(async (response) => {
        entry.bitmap = await createImageBitmap(await response.blob());
        this.onLoad();
      })
      .catch(() => (entry.isBroken = true));
    return undefined;
  }

  /** They are then fetched again when next drawn. */
  forgetBroken(): void {
    for (const [url, { isBroken }] of this.entries) if (isBroken) this.entries.delete(url);
  }

  clear(): void {
    this.entries.clear();
  }
}
