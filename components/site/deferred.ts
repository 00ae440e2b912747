import { useEffect } from 'react';
import { createStore, useStore } from 'zustand';
// Their styles come with the page: the script that would fetch them later is as large as they are.
import '@/components/place/place.module.css';
import '@/components/character/character.module.css';
import '@/components/search/search.module.css';

// Parts that only answer input stay out of a page's first scripts. They come in one small download, once a
// stage has hydrated or when one of them is first needed.

type Parts = typeof import('./deferred-parts');

const loaded = createStore<Partial<Parts>>(() => ({}));

/** Tells whether they came. After a failure, the next call tries again. */
export const loadDeferred = (): Promise<boolean> =>
  import('./deferred-parts').then(
    (parts) => (loaded.setState(parts), true),
    () => false,
  );

/** Empty until the parts have loaded. */
export function useDeferred(isNeeded = false): Partial<Parts> {
  useEffect(() => void (isNeeded && loadDeferred()), [isNeeded]);
  return useStore(loaded);
}
