import { modulo, polar, type Point } from './geometry';
import type { Shape, Track } from './shapes';

export const RING_PLACES = 6;
export const NEAR_PLACES = 2 * RING_PLACES;
export const OUTER_PLACES = 24;
export const DISTANT_PLACES = 12;

/** In order of rank. The first two lie level with the centre, where a label reads best. */
export function innerPlaces(count: number, { inner, sparse }: Shape): Point[] {
  const { axis, corner } = inner;
  if (count >= RING_PLACES) {
    const corners = [1, -1].flatMap((side) => [-1, 1].map((up) => ({ x: side * corner.x, y: up * corner.y })));
    return [{ x: axis, y: 0 }, { x: -axis, y: 0 }, ...corners];
  }
  const start = count <= 2 ? 0 : count === 4 ? -Math.PI / 4 : -Math.PI / 2;
  return Array.from({ length: count }, (_, index) => polar(start + (index * 2 * Math.PI) / count, sparse.x, sparse.y));
}

/** A ring that is not full stays symmetric. */
export function middlePlaces(count: number, { middle: { axis, corner } }: Shape): Point[] {
  const [top, bottom] = [
    { x: 0, y: -axis },
    { x: 0, y: axis },
  ];
  const pairAt = (y: number): Point[] => [
    { x: corner.x, y },
    { x: -corner.x, y },
  ];
  const ends = count % 2 === 1 ? [top] : count === 4 ? [] : [top, bottom];
  return [...ends, ...pairAt(corner.y), ...pairAt(-corner.y)].slice(0, count);
}

export interface OuterPlace extends Point {
  /** 1 in view, 0 out of it, and between the two while passing the end of an arc. */
  presence: number;
}

/** Whether some of this many are out of view, so that the ring has to turn. */
export const overflows = ({ arcs }: Track, count: number): boolean => arcs !== undefined && count > 2 * arcs.places;

/** Where the outer ring holds its `index`th of `count`, after turning clockwise by `turn` places, whole or not. */
export function outerPlace(track: Track, count: number, index: number, turn = 0): OuterPlace {
  const { rx, ry, arcs } = track;
  if (!arcs) return { ...polar(((index + 0.5) * 2 * Math.PI) / count - Math.PI / 2, rx, ry), presence: 1 };

  const onFirst = Math.ceil(count / 2);
  const turns = overflows(track, count);
  const slot = turns ? modulo(index + turn + 0.5, count) - 0.5 : index;
  const isOnSecond = slot >= onFirst - 0.5;
  const shown = Math.min(arcs.places, isOnSecond ? count - onFirst : onFirst);
  const fromMiddle = slot - (isOnSecond ? onFirst : 0) - (shown - 1) / 2;
  const edge = arcs.places / 2;
  const angle = arcs.middle + (isOnSecond ? Math.PI : 0) + (Math.min(fromMiddle, edge) / edge) * arcs.halfAngle;
  return { ...polar(angle, rx, ry), presence: Math.max(0, Math.min(1, 2 * (edge - Math.abs(fromMiddle)))) };
}

/** The whole turn nearest to `turn` at which the `index`th is in view. */
export function turnToShow(track: Track, count: number, index: number, turn: number): number {
  for (let steps = 0; steps < count; steps++) {
    const found = [turn + steps, turn - steps].find((to) => outerPlace(track, count, index, to).presence === 1);
    if (found !== undefined) return found;
  }
  return turn;
}
