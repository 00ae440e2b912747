import type { Point } from './geometry';
import { MAP_SCALE } from './map-names';

export interface Bounds {
  left: number;
  top: number;
  width: number;
  height: number;
}

export interface Size {
  width: number;
  height: number;
}

/** A point of the map is at `point * scale + (x, y)` on the stage, in CSS pixels. */
export interface Camera extends Point {
  scale: number;
}

/** What the bar and a group's name take above a map, and the controls below it. The still's CSS is given the same. */
export const MAP_INSETS = { top: 88, bottom: 62, sideShare: 0.045 };

/** The whole map, in the middle of the stage. */
export function fitCamera({ left, top, width, height }: Bounds, stage: Size): Camera {
  const room = stage.height - MAP_INSETS.top - MAP_INSETS.bottom;
  const scale = Math.min(MAP_SCALE.fitted, (stage.width * (1 - 2 * MAP_INSETS.sideShare)) / width, room / height);
  return {
    scale,
    x: stage.width / 2 - (left + width / 2) * scale,
    y: MAP_INSETS.top + room / 2 - (top + height / 2) * scale,
  };
}

export const toStage = ({ x, y }: Point, camera: Camera): Point => ({
  x: x * camera.scale + camera.x,
  y: y * camera.scale + camera.y,
});

/** Moves by `shift` and zooms by `factor` about a point of the stage, but never so that the map leaves its middle. */
export function moveCamera(camera: Camera, move: Move, bounds: Bounds, stage: Size): Camera {
  const { shift = { x: 0, y: 0 }, factor = 1, about = { x: stage.width / 2, y: stage.height / 2 } } = move;
  const scale = Math.max(fitCamera(bounds, stage).scale, Math.min(MAP_SCALE.most, camera.scale * factor));
  const along = (axis: 'x' | 'y', start: number, length: number, middle: number): number => {
    const wanted = about[axis] + ((camera[axis] - about[axis]) * scale) / camera.scale + shift[axis];
    return Math.max(middle - (start + length) * scale, Math.min(middle - start * scale, wanted));
  };
  return {
    scale,
    x: along('x', bounds.left, bounds.width, stage.width / 2),
    y: along('y', bounds.top, bounds.height, stage.height / 2),
  };
}

export interface Move {
  shift?: Point;
  factor?: number;
  about?: Point;
}

export const mix = (from: number, to: number, share: number): number => from + (to - from) * share;
