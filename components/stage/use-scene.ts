import { useEffect, useEffectEvent, useState, type RefObject } from 'react';
import type { SceneHooks } from '@/components/scene/session';
import type { Surface } from '@/components/scene/surface';
import { savesData, useBrowserFact, useMediaQuery } from '@/components/site/browser';
import type { StageState } from './stage-state';

const LONGEST_RETRY_MS = 60_000;
const FORCED_COLORS = '(forced-colors: active)';

/** A canvas cannot take forced colours, as the still can. Under Save-Data, the reader has to ask for it. */
const wantsIsland = (isAskedFor = false): boolean => !matchMedia(FORCED_COLORS).matches && (isAskedFor || !savesData());

export const importIsland = (): Promise<typeof import('@/components/scene/island')> =>
  import(/* webpackChunkName: "island" */ '@/components/scene/island');

const loadSurface = async (): Promise<Surface> => (await importIsland()).openSurface();

// Outside an embed, a stage heads its page. Its worker gets ready while React hydrates; the hook deals with a failure.
if (typeof document !== 'undefined' && self === top && document.querySelector('[data-canvas]') && wantsIsland())
  loadSurface().catch(() => undefined);

/** Loads the island, in an embed once that is in view, and starts a scene. After a failure the still shows until the next try. */
export function useScene<Scene extends { end(): void }>(
  stage: RefObject<HTMLElement | null>,
  isAskedFor: boolean,
  load: () => Promise<(surface: Surface, stage: HTMLElement, hooks: SceneHooks) => Scene>,
): { scene?: Scene; state: StageState; isAwaited: boolean } {
  // To render again, and so ask again, when the colours change.
  useMediaQuery(FORCED_COLORS);
  const isWanted = useBrowserFact(() => wantsIsland(isAskedFor), false);
  const [scene, setScene] = useState<Scene>();
  const [state, setState] = useState<StageState>('still');
  const [failures, setFailures] = useState(0);
  const loadScene = useEffectEvent(load);

  useEffect(() => {
    const element = stage.current;
    if (!element || !isWanted) return;
    let started: Scene | undefined;
    let hasEnded = false;
    const onFault = (error: unknown): void => {
      console.warn('The diagram could not be drawn.', error);
      setFailures(failures + 1);
    };
    const start = async (): Promise<void> => {
      stopWaiting();
      const [create, surface] = await Promise.all([loadScene(), loadSurface()]);
      if (!hasEnded) setScene((started = create(surface, element, { onState: setState, onFault })));
    };
    const observer = new IntersectionObserver((entries) => {
      if (entries.some(({ isIntersecting }) => isIntersecting)) start().catch(onFault);
    });
    const watch = (): unknown => (self === top ? start().catch(onFault) : observer.observe(element));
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

  return { scene, state, isAwaited: isWanted && state === 'still' };
}
