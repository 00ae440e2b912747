import type { Store } from './store';

// The command's bundle and Next's each hold a copy of this module, so the store passes between them as a global.
// That also keeps the database drivers out of Next's bundle.
const holder = globalThis as { dramatisStore?: Store };

export function shareStore(store: Store): void {
  holder.dramatisStore = store;
}

/** The store that the server has opened. */
export async function sharedStore(): Promise<Store> {
  if (!holder.dramatisStore) throw new Error('No store is open: run the site with `dramatis serve` or `npm run dev`.');
  return holder.dramatisStore;
}
