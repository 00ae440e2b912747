import type { Container } from 'pixi.js';
import { createContext, use, useRef, type ReactNode, type RefObject } from 'react';
import { useFrame } from './frame-loop';

/** Device pixels per unit of the nearest `Space`. */
export const Density = createContext(1);

/** Text is crisp only on whole pixels. */
const snap = (length: number, density: number): number => Math.round(length * density) / density;

interface Props {
  x?: number;
  y?: number;
  scale: number;
  children: ReactNode;
}

/** Gives its children an origin and a unit of their own. */
export function Space({ x = 0, y = 0, scale, children }: Props): ReactNode {
  const density = use(Density);
  return (
    <pixiContainer x={snap(x, density)} y={snap(y, density)} scale={scale}>
      <Density value={density * scale}>{children}</Density>
    </pixiContainer>
  );
}

interface Placement {
  x?: number;
  y?: number;
  alpha?: number;
  scale?: number;
  scaleX?: number;
  rotation?: number;
}

export function put(object: Container, placement: Placement, density: number): void {
  const { x = 0, y = 0, alpha = 1, scale = 1, scaleX = scale, rotation = 0 } = placement;
  object.visible = alpha > 0.01;
  if (!object.visible) return;
  object.alpha = alpha;
  object.rotation = rotation;
  object.position.set(snap(x, density), snap(y, density));
  object.scale.set(scaleX, scale);
}

/** A ref whose object goes, for each frame, where `place` says. Without a placement it is hidden. */
export function usePlacement<Moment, Placed extends Container>(
  place: (moment: Moment) => Placement | false | undefined,
): RefObject<Placed | null> {
  const ref = useRef<Placed>(null);
  const density = use(Density);
  useFrame((moment: Moment) => {
    if (ref.current) put(ref.current, place(moment) || { alpha: 0 }, density);
  });
  return ref;
}
