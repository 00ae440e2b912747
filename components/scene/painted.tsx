import type { Sprite } from 'pixi.js';
import { createContext, use, useLayoutEffect, useRef, type ReactNode } from 'react';
import type { Scheduler } from './scheduler';
import type { Painting, Textures } from './textures';

export interface Studio {
  scheduler: Scheduler;
  textures: Textures;
  /** Device pixels per unit of the surrounding container. */
  density: number;
}

export const StudioContext = createContext<Studio | undefined>(undefined);

export function useStudio(): Studio {
  const studio = use(StudioContext);
  if (!studio) throw new Error('This component belongs inside the island.');
  return studio;
}

/** Runs before each frame is drawn. Values that change by the frame go straight to sprites, with no React render. */
export function useFrame(paint: () => void): void {
  const { scheduler } = useStudio();
  useLayoutEffect(() => {
    scheduler.painters.add(paint);
    scheduler.requestFrame();
    return () => void scheduler.painters.delete(paint);
  });
}

export interface Placement {
  painting: Painting;
  x: number;
  y: number;
  alpha: number;
  scale?: number;
  scaleX?: number;
  rotation?: number;
}

/** A sprite that shows what `place` returns on each frame. Nothing is painted until it can be seen. */
export function Painted({ place }: { place: () => Placement | undefined }): ReactNode {
  const { textures, density } = useStudio();
  const ref = useRef<Sprite>(null);
  useFrame(() => {
    const [sprite, placement] = [ref.current, place()];
    if (!sprite) return;
    sprite.visible = placement !== undefined && placement.alpha > 0.01;
    if (!placement || !sprite.visible) return;
    const { painting, x, y, alpha, scale = 1, scaleX = scale, rotation = 0 } = placement;
    sprite.texture = textures.get(painting, density);
    sprite.anchor.copyFrom(sprite.texture.defaultAnchor ?? { x: 0, y: 0 });
    sprite.position.set(Math.round(x * density) / density, Math.round(y * density) / density);
    sprite.scale.set(scaleX / density, scale / density);
    sprite.rotation = rotation;
    sprite.alpha = alpha;
  });
  return <pixiSprite ref={ref} />;
}
