import { turned, type RingsLayout } from './rings';
import { modulo, type Point } from './geometry';
import type { Ring } from './shapes';

export type Direction = 'clockwise' | 'anticlockwise' | 'inwards' | 'outwards';

const RINGS: Ring[] = ['centre', 'inner', 'middle', 'outer'];
const angleOf = ({ x, y }: Point): number => Math.atan2(y, x);

/** The id of the avatar that a step in this direction reaches. At a dead end, the same id. */
export function stepFrom(layout: RingsLayout, turn: number, id: string, direction: Direction): string {
  const figures = turned(layout, turn);
  const from = figures.find((figure) => figure.id === id);
  if (!from) return id;
  const isRound = direction === 'clockwise' || direction === 'anticlockwise';

  if (isRound && from.ring !== 'centre') {
    const ring = figures.filter((figure) => figure.ring === from.ring);
    // The outer ring is in clockwise order already, and those out of view have no angle of their own.
    if (from.ring !== 'outer') ring.sort((a, b) => angleOf(a) - angleOf(b));
    return ring[modulo(ring.indexOf(from) + (direction === 'clockwise' ? 1 : -1), ring.length)]?.id ?? id;
  }

  const rings = RINGS.filter((ring) => figures.some((figure) => figure.ring === ring));
  const next = rings[rings.indexOf(from.ring) + (direction === 'inwards' ? -1 : 1)];
  const heading = direction === 'anticlockwise' ? Math.PI : angleOf(from);
  const [nearest] = figures
    .filter(({ ring, presence }) => ring === next && presence === 1)
    .sort((a, b) => Math.cos(angleOf(b) - heading) - Math.cos(angleOf(a) - heading));
  return nearest?.id ?? id;
}
