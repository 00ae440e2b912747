import { getSettings } from '@/lib/web/settings';
import { sharedStore } from '@/lib/store/shared';
import type { Store } from '@/lib/store/store';

export const getStore = (): Promise<Store> => sharedStore(getSettings().databaseUrl);
