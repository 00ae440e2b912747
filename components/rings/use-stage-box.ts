import { useLayoutEffect, useState, type RefObject } from 'react';
import type { Point } from '@/lib/layout/geometry';
import type { ShapeName } from '@/lib/layout/shapes';

/** What CSS decided, in CSS pixels. */
export interface StageBox {
  width: number;
  height: number;
  shape: ShapeName;
  /** Pixels per design unit. */
  scale: number;
  origin: Point;
  earth: Point & { width: number };
  pixelRatio: number;
}

/** The side of the element that measures the scale factor, in design units. */
export const GAUGE = 200;

function measure(stage: HTMLElement): StageBox | undefined {
  const [gauge, earth] = [stage.querySelector('[data-gauge]'), stage.querySelector('[data-earth]')];
  const { x, y, width, height } = stage.getBoundingClientRect();
  if (!gauge || !earth || width === 0) return undefined;
  const [square, globe] = [gauge.getBoundingClientRect(), earth.getBoundingClientRect()];
  return {
    width,
    height,
    shape: (getComputedStyle(gauge).getPropertyValue('--shape').trim() || 'tall') as ShapeName,
    scale: square.width / GAUGE,
    origin: { x: square.x + square.width / 2 - x, y: square.y + square.height / 2 - y },
    earth: { x: globe.x - x, y: globe.y - y, width: globe.width },
    pixelRatio: devicePixelRatio,
  };
}

/** `undefined` on the server, where every shape is rendered. */
export function useStageBox(stage: RefObject<HTMLElement | null>): StageBox | undefined {
  const [box, setBox] = useState<StageBox>();
  useLayoutEffect(() => {
    const element = stage.current;
    if (!element) return;
    const update = (): void => {
      const now = measure(element);
      if (now) setBox((last) => (JSON.stringify(now) === JSON.stringify(last) ? last : now));
    };
    // The observer's first call is a frame away.
    update();
    const observer = new ResizeObserver(update);
    observer.observe(element);
    return () => observer.disconnect();
  }, [stage]);
  return box;
}
