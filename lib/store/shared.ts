import type { Store } from './store';

/** The command and the site are bundled apart, and meet here. */
const meetingPlace = globalThis as { dramatisStore?: Store };

export function shareStore(store: Store): void {
  meetingPlace.dramatisStore = store;
}

export function sharedStore(): Store {
  if (!meetingPlace.dramatisStore) throw new Error('Start the site with `dramatis serve` or `npm run dev`.');
  return meetingPlace.dramatisStore;
}
