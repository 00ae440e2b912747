import { useCallback, useSyncExternalStore } from 'react';

export function savesData(): boolean {
  return (navigator as { connection?: { saveData?: boolean } }).connection?.saveData === true;
}

/** Runs `task` in the first idle time after `delay` ms. Returns the way to call it off. */
export function whenIdle(task: () => void, delay = 0): () => void {
  let idle: number | undefined;
  const timer = setTimeout(() => {
    // Safari has no idle callbacks.
    if (typeof requestIdleCallback === 'function') idle = requestIdleCallback(task, { timeout: 1000 });
    else task();
  }, delay);
  return () => {
    clearTimeout(timer);
    // eslint-disable-next-line dramatis/supported-browsers -- there is a handle only where there are idle callbacks
    if (idle !== undefined) cancelIdleCallback(idle);
  };
}

const never = () => (): void => undefined;

/** A fact that only the browser knows, and that will not change. The server, and so the first render, has `fallback`. */
export function useBrowserFact<Fact>(read: () => Fact, fallback: Fact): Fact {
  return useSyncExternalStore(never, read, () => fallback);
}

export function useMediaQuery(query: string): boolean {
  const subscribe = useCallback(
    (onChange: () => void) => {
      const media = matchMedia(query);
      media.addEventListener('change', onChange);
      return () => media.removeEventListener('change', onChange);
    },
    [query],
  );
  return useSyncExternalStore(
    subscribe,
    () => matchMedia(query).matches,
    () => false,
  );
}
