import { useOffline } from 'next/offline';
import { useEffect, useState, type RefObject } from 'react';
import type { LoadedIsland } from '@/components/scene/load-island';
import { loadDeferred } from '@/components/site/deferred';
import { whenIdle } from './browser';

const LONGEST_RETRY_MS = 60_000;

/** Fetches the Pixi code once the stage is in view and the page is idle, and tries again if that fails. */
export function useIsland(stage: RefObject<HTMLElement | null>, isWanted: boolean): LoadedIsland | undefined {
  const [loaded, setLoaded] = useState<LoadedIsland>();
  const [failures, setFailures] = useState(0);
  const isOffline = useOffline();

  useEffect(() => {
    if (loaded || !isWanted || isOffline || !stage.current) return;
    let cancel: (() => void) | undefined;
    const load = (): void => {
      void loadDeferred();
      import('@/components/scene/load-island')
        .then(({ loadIsland }) => loadIsland())
        .then((island) => setLoaded(() => island))
        .catch(() => setFailures((count) => count + 1));
    };
    const observer = new IntersectionObserver((entries) => {
      if (!entries.some(({ isIntersecting }) => isIntersecting)) return;
      observer.disconnect();
      cancel = whenIdle(load, Math.min(LONGEST_RETRY_MS, 1000 * (2 ** failures - 1)));
    });
    observer.observe(stage.current);
    return () => {
      observer.disconnect();
      cancel?.();
    };
  }, [stage, loaded, isWanted, isOffline, failures]);

  return isWanted ? loaded : undefined;
}
