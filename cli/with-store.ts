import type { BookBundle } from '@/lib/book/book';
import { InputError } from '@/lib/book/input-error';
import { getSettings } from '@/lib/web/settings';
import { Store } from '@/lib/store/store';

export async function withStore<Result>(
  task: (store: Store) => Promise<Result>,
  firstBooks?: () => AsyncIterable<BookBundle>,
): Promise<Result> {
  const store = await Store.open(getSettings().databaseUrl, firstBooks);
  try {
    return await task(store);
  } finally {
    await store.close();
  }
}

/**
 * For a command that adds no book: a database that it created would never get the sample books. One that only reads
 * leaves the schema as it is, so that the owner can still go back to the version before an upgrade.
 */
export async function withStoreIfPresent<Result>(
  task: (store: Store) => Promise<Result>,
  { migrates = false } = {},
): Promise<Result | undefined> {
  const store = await Store.openIfPresent(getSettings().databaseUrl, { migrates });
  return store && task(store).finally(() => store.close());
}

export const noSuchBook = (slug: string): InputError =>
  new InputError(`There is no book "${slug}". \`dramatis list\` shows those that there are.`);
