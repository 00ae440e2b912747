import type { Store } from './store';

interface Shared {
  store: Store;
  /** The package's folder, which need not be the working one. */
  root: string;
}

/** The command and the site are bundled apart, and meet here. */
const meetingPlace = globalThis as { dramatis?: Shared };

export function share(shared: Shared): void {
  meetingPlace.dramatis = shared;
}

function shared(): Shared {
  if (!meetingPlace.dramatis) throw new Error('Start the site with `dramatis serve` or `npm run dev`.');
  return meetingPlace.dramatis;
}

export const sharedStore = (): Store => shared().store;
export const sharedRoot = (): string => shared().root;
