import type { Sprite } from 'pixi.js';
import { createContext, use, useLayoutEffect, useRef, type ReactNode } from 'react';
import type { Images } from './images';
import type { Scheduler } from './scheduler';
import type { Painting, Textures } from './textures';

export interface SceneResources {
  scheduler: Scheduler;
  textures: Textures;
  images: Images;
  /** Device pixels per unit of the surrounding container. */
  density: number;
}

export const ResourcesContext = createContext<SceneResources | undefined>(undefined);

export function useResources(): SceneResources {
  const resources = use(ResourcesContext);
  if (!resources) throw new Error('This component belongs inside the island.');
  return resources;
}

/** Runs before each frame is drawn. Values that change by the frame go straight to sprites, with no React render. */
export function useFrame(paint: () => void): void {
  const { scheduler } = useResources();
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

/** Makes a sprite show a placement, or nothing. */
export function dress(sprite: Sprite, placement: Placement | undefined, { textures, density }: SceneResources): void {
  sprite.visible = placement !== undefined;
  if (!placement) return;
  const { painting, x, y, alpha, scale = 1, scaleX = scale, rotation = 0 } = placement;
  const unit = density * (painting.scale ?? 1);
  sprite.texture = textures.get(painting, density);
  sprite.anchor.copyFrom(sprite.texture.defaultAnchor ?? { x: 0, y: 0 });
  sprite.position.set(Math.round(x * density) / density, Math.round(y * density) / density);
  sprite.scale.set(scaleX / unit, scale / unit);
  sprite.rotation = rotation;
  sprite.alpha = alpha;
}

/**
 * A sprite that shows what `place` returns on each frame. A selection needs some fifty new paintings, so they are spread
 * over its frames: one not yet seen is painted ahead of its cue, and one in view keeps its old look for a moment.
 */
export function Painted({ place }: { place: () => Placement | undefined }): ReactNode {
  const resources = useResources();
  const sprite = useRef<Sprite>(null);
  const shown = useRef<Painting>(undefined);
  useFrame(() => {
    const { scheduler, textures, density } = resources;
    const wanted = place();
    if (!textures.isWarm && wanted && wanted.alpha > 0.01 && !textures.prepare(wanted.painting, density)) return;
    const canWait = wanted && scheduler.isTweening && !textures.prepare(wanted.painting, density);
    const painting = (canWait && shown.current) || wanted?.painting;
    const placement = wanted && painting && wanted.alpha > 0.01 ? { ...wanted, painting } : undefined;
    shown.current = placement?.painting;
    if (sprite.current) dress(sprite.current, placement, resources);
  });
  return <pixiSprite ref={sprite} />;
}
