import { useEffect, useLayoutEffect, useRef, useState, type RefObject } from 'react';
import type { StageState } from '@/components/stage/stage-state';
import { useScene } from '@/components/stage/use-scene';
import type { MapScene } from '@/components/scene/map/map-scene';

/** Under Save-Data, the island waits until the map is touched. */
export function useMapScene(
  stage: RefObject<HTMLElement | null>,
  onChoose: (id: string, scene: MapScene) => void,
): { scene?: MapScene; state: StageState } {
  const [isTouched, setTouched] = useState(false);
  useEffect(() => stage.current?.addEventListener('pointerdown', () => setTouched(true), { once: true }), [stage]);
  const choose = useRef(onChoose);
  useLayoutEffect(() => void (choose.current = onChoose));

  return useScene<MapScene>(stage, isTouched, async () => {
    const { MapScene } = await import('@/components/scene/map/map-scene');
    return (surface, element, hooks) => {
      const scene: MapScene = new MapScene(surface, element, { ...hooks, onChoose: (id) => choose.current(id, scene) });
      return scene;
    };
  });
}
