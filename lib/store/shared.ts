import type { AsyncLocalStorage } from 'node:async_hooks';
import type { StoredSnapshot } from './snapshots';
import type { Store } from './store';

/** What the server knows of the request that is being rendered. Next tells layouts neither its query nor its book. */
export interface Asked {
  url: URL;
  /** The URL's book, if there is one, held open so that all of the page comes from one import. */
  snapshot?: StoredSnapshot;
}

interface Shared {
  store: Store;
  /** The package's folder, which need not be the working one. */
  root: string;
  requests: AsyncLocalStorage<Asked>;
}

/** The command and the site are bundled apart, and meet here. */
const meetingPlace = globalThis as { dramatis?: Shared };

export function share(shared: Shared): void {
  meetingPlace.dramatis = shared;
}

function present<Value>(value: Value | undefined): Value {
  if (!value) throw new Error('Start the site with `dramatis serve` or `npm run dev`.');
  return value;
}

export const sharedStore = (): Store => present(meetingPlace.dramatis).store;
export const sharedRoot = (): string => present(meetingPlace.dramatis).root;

/** The build renders an error page that nobody has asked for. */
export const asked = (): Asked => meetingPlace.dramatis?.requests.getStore() ?? { url: new URL('http://site') };
