import { useEffect, useEffectEvent, useState, type RefObject } from 'react';
import type { SceneHooks } from '@/components/scene/session';
import type { Surface } from '@/components/scene/surface';
import { loadDeferred } from '@/components/site/deferred';
import type { StageState } from './stage-state';

const LONGEST_RETRY_MS = 60_000;

type Island = typeof import('@/components/scene/island');

/** Loads the island once the stage is in view, and starts a scene on it. If either fails, the still shows until the next try. */
export function useScene<Scene extends { end(): void }>(
  stage: RefObject<HTMLElement | null>,
  isWanted: boolean,
  start: (island: Island, surface: Surface, stage: HTMLElement, hooks: SceneHooks) => Scene,
): { scene?: Scene; state: StageState } {
  const [scene, setScene] = useState<Scene>();
  const [state, setState] = useState<StageState>('still');
  const [failures, setFailures] = useState(0);
  const startScene = useEffectEvent(start);

  useEffect(() => {
    const element = stage.current;
    if (!element || !isWanted) return;
    let started: Scene | undefined;
    let hasEnded = false;
    const onFault = (): void => setFailures(failures + 1);
    const load = async (): Promise<void> => {
      void loadDeferred();
      const island = await import(/* webpackChunkName: "island" */ '@/components/scene/island');
      const surface = await island.openSurface();
      if (!hasEnded) setScene((started = startScene(island, surface, element, { onState: setState, onFault })));
    };
    const observer = new IntersectionObserver((entries) => {
      if (!entries.some(({ isIntersecting }) => isIntersecting)) return;
      stopWaiting();
      load().catch(onFault);
    });
    const watch = (): void => observer.observe(element);
    const timer = failures ? setTimeout(watch, Math.min(LONGEST_RETRY_MS, 1000 * (2 ** failures - 1))) : void watch();
    addEventListener('online', watch);
    function stopWaiting(): void {
      clearTimeout(timer);
      removeEventListener('online', watch);
      observer.disconnect();
    }
    return () => {
      hasEnded = true;
      stopWaiting();
      started?.end();
      setScene(undefined);
    };
  }, [stage, isWanted, failures]);

  return { scene, state };
}
