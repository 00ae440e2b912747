import type { BookBundle } from '@/lib/book/book';
import { Store } from './store';

/** On globalThis, since Next bundles this module several times over and a process needs one pool of connections. */
const shared = globalThis as { dramatisStore?: Promise<Store> };

/** The process's store, opened on first use. If it cannot be opened, the next use tries again. */
export function sharedStore(url: string, firstBooks?: () => AsyncIterable<BookBundle>): Promise<Store> {
  return (shared.dramatisStore ??= Store.open(url, firstBooks).catch((error: unknown) => {
    shared.dramatisStore = undefined;
    throw error;
  }));
}
