import { useEffect, useEffectEvent, useState, type RefObject } from 'react';
import type { SceneHooks } from '@/components/scene/session';
import type { Surface } from '@/components/scene/surface';
import { FORCED_COLORS, savesData } from './browser';
import type { StageState } from './stage-state';

const LONGEST_RETRY_MS = 60_000;

type Island = typeof import('@/components/scene/island');

async function loadIsland(): Promise<{ island: Island; surface: Surface }> {
  const island = await import(/* webpackChunkName: "island" */ '@/components/scene/island');
  return { island, surface: await island.openSurface() };
}

// Outside an embed, a stage heads its page. Its worker gets ready while React hydrates; the hook deals with a failure.
if (typeof document !== 'undefined' && self === top && document.querySelector('[data-canvas]'))
  if (!savesData() && !matchMedia(FORCED_COLORS).matches) loadIsland().catch(() => undefined);

/** Loads the island, in an embed once that is in view, and starts a scene. After a failure the still shows until the next try. */
export function useScene<Scene extends { end(): void }>(
  stage: RefObject<HTMLElement | null>,
  isWanted: boolean,
  start: (island: Island, surface: Surface, stage: HTMLElement, hooks: SceneHooks) => Scene,
): { scene?: Scene; state: StageState; hasFailed: boolean } {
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
      stopWaiting();
      const { island, surface } = await loadIsland();
      if (!hasEnded) setScene((started = startScene(island, surface, element, { onState: setState, onFault })));
    };
    const observer = new IntersectionObserver((entries) => {
      if (entries.some(({ isIntersecting }) => isIntersecting)) load().catch(onFault);
    });
    const watch = (): unknown => (self === top ? load().catch(onFault) : observer.observe(element));
    const timer = failures ? setTimeout(watch, Math.min(LONGEST_RETRY_MS, 1000 * (2 ** failures - 1))) : undefined;
    if (failures) addEventListener('online', watch);
    else watch();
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

  return { scene, state, hasFailed: failures > 0 };
}
