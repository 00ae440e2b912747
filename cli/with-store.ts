import { readSettings } from '@/lib/site/settings';
import { openStore, type Store } from '@/lib/store/store';

/** Opens the database that the settings name, for as long as `use` runs. */
export async function withStore<T>(use: (store: Store) => Promise<T>): Promise<T> {
  const store = await openStore(readSettings().databaseUrl);
  try {
    return await use(store);
  } finally {
    await store.close();
  }
}
