import { useEffect, useEffectEvent, useState, type RefObject } from 'react';
import { savesData, useMediaQuery, whenIdle } from '@/components/diagram/browser';
import type { StageState } from '@/components/diagram/stage-state';
import type { MapScene } from '@/components/scene/map/map-scene';

const LONGEST_RETRY_MS = 60_000;

/** Fetches the Pixi code once the page is idle, or under Save-Data once the map is touched, and tries again if that fails. */
export function useMapScene(
  stage: RefObject<HTMLElement | null>,
  onChoose: (id: string, scene: MapScene) => void,
): { scene?: MapScene; state: StageState } {
  const [scene, setScene] = useState<MapScene>();
  const [state, setState] = useState<StageState>('still');
  const [failures, setFailures] = useState(0);
  const choose = useEffectEvent(onChoose);
  // A canvas cannot take forced colours; the still can.
  const hasForcedColors = useMediaQuery('(forced-colors: active)');

  useEffect(() => {
    const element = stage.current;
    if (!element || hasForcedColors) return;
    const ended = new AbortController();
    const { signal } = ended;
    const fail = (): void => setFailures((count) => count + 1);
    const load = (): void => {
      import('@/components/scene/map/load-map')
        .then(({ loadMap }) => loadMap())
        .then((start) => {
          if (signal.aborted) return;
          const started: MapScene = start(element, {
            onState: setState,
            onFault: fail,
            onChoose: (id) => choose(id, started),
          });
          signal.addEventListener('abort', () => started.end());
          setScene(started);
        })
        .catch(fail);
    };
    if (savesData()) element.addEventListener('pointerdown', load, { once: true, signal });
    else signal.addEventListener('abort', whenIdle(load, Math.min(LONGEST_RETRY_MS, 1000 * (2 ** failures - 1))));
    return () => {
      ended.abort();
      setScene(undefined);
    };
  }, [stage, hasForcedColors, failures]);

  return { scene, state: scene ? state : 'still' };
}
