import { useCallback, useEffect } from 'react';
import useSWR, { useSWRConfig } from 'swr';
import { fetchJson } from '@/components/site/fetch-json';
import type { Neighbourhood } from '@/lib/cast/neighbourhood';
import { neighbourhoodUrl } from '@/lib/web/urls';
import { savesData, whenIdle } from '@/components/site/browser';
import { useSelection, useSelectionStore } from './selection';

const PREFETCHED_WHEN_IDLE = 6;

/** The selected character's neighbourhood; until that arrives, the one before. */
export function useNeighbourhood(): Neighbourhood | undefined {
  const url = useSelection(({ book, selected }) => (selected === undefined ? null : neighbourhoodUrl(book, selected)));
  const { data } = useSWR(url, fetchJson<Neighbourhood>, {
    keepPreviousData: true,
    // Each page brings a fresh copy, so there is nothing to revalidate.
    revalidateIfStale: false,
    revalidateOnFocus: false,
    errorRetryInterval: 1000,
  });
  return url === null ? undefined : data;
}

export function usePrefetch(priority?: RequestPriority): (id: string) => void {
  const store = useSelectionStore();
  const { cache, mutate } = useSWRConfig();
  return useCallback(
    (id) => {
      const url = neighbourhoodUrl(store.getState().book, id);
      if (cache.get(url)?.data) return;
      // A failure costs nothing: selecting asks again.
      fetchJson(url, priority).then(
        (neighbourhood) => mutate(url, neighbourhood, { revalidate: false }),
        () => undefined,
      );
    },
    [store, cache, mutate, priority],
  );
}

/** A finger gives no warning by hovering, so the likeliest taps are fetched ahead. */
export function useIdlePrefetch(neighbourhood: Neighbourhood | undefined): void {
  // Behind the portraits and the island, which are sure to be needed.
  const prefetch = usePrefetch('low');
  useEffect(() => {
    if (!neighbourhood || savesData()) return;
    const likeliest = neighbourhood.neighbours.slice(0, PREFETCHED_WHEN_IDLE);
    return whenIdle(() => likeliest.forEach(({ id }) => prefetch(id)), 900);
  }, [neighbourhood, prefetch]);
}
