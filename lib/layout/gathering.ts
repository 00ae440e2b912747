import { toFigure, type Figure, type Named } from './figures';

/** In design units. */
const RADIUS = { least: 24, most: 54 };
const GAP = 12;
const MARGIN = 14;
/** The radius of the arc that they stand on, like the Earth's rim. */
const ARC = 1500;

export interface Gathering {
  width: number;
  height: number;
  figures: Figure[];
}

/** The leading people of a chapter on an arc, the first in the middle, each as large as their `weight`. */
export function layOutGathering(people: readonly (Named & { weight: number })[]): Gathering {
  const heaviest = Math.max(...people.map(({ weight }) => weight));
  const edges = { left: 0, right: 0 };
  const figures = people.map(({ weight, ...named }, rank) => {
    const share = heaviest > 0 ? Math.sqrt(weight / heaviest) : 0.5;
    const radius = Math.round(RADIUS.least + (RADIUS.most - RADIUS.least) * share);
    const figure = toFigure(named, 'inner', { x: 0, y: 0 }, { radius, nameWidth: 112, fontSize: 14 });
    const half = Math.max(radius, figure.plate.width / 2);
    const x = rank === 0 ? 0 : rank % 2 ? edges.left - GAP - half : edges.right + GAP + half;
    Object.assign(edges, { left: Math.min(edges.left, x - half), right: Math.max(edges.right, x + half) });
    return { ...figure, x, y: MARGIN + RADIUS.most + (x * x) / (2 * ARC) };
  });
  return {
    width: Math.ceil(edges.right - edges.left + 2 * MARGIN),
    height: Math.ceil(Math.max(0, ...figures.map(({ y, plate }) => y + plate.top + plate.height)) + MARGIN),
    figures: figures.map(({ x, y, ...rest }) => ({
      ...rest,
      x: Math.round(x - edges.left + MARGIN),
      y: Math.round(y),
    })),
  };
}
