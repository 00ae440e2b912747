import { toFigure, withWord, type Figure, type Named } from './figures';
import type { Box } from './geometry';
import {
  DISTANT_PLACES,
  innerPlaces,
  middlePlaces,
  NEAR_PLACES,
  OUTER_PLACES,
  outerPlace,
  RING_PLACES,
  type OuterPlace,
} from './places';
import type { Shape, Track } from './shapes';
import { toBridge, toSpoke, type Caption, type Spoke } from './spokes';

export interface RingsInput {
  centre: Named;
  /** In order of rank. */
  neighbours: (Named & Caption)[];
  /** Two steps away, for an outer ring that the neighbours leave empty. */
  distant: Named[];
}

export interface RingsLayout {
  shape: Shape;
  /** The centre, then the inner and middle rings. */
  near: Figure[];
  /** As placed before any turn; see `turned`. */
  outer: Figure[];
  track: Track;
  spokes: Spoke[];
}

/** The one layout: the still, the canvas and the share cards all draw what it returns. */
export function layOut({ centre, neighbours, distant }: RingsInput, shape: Shape): RingsLayout {
  const { sizes } = shape;
  const closest = neighbours.slice(0, NEAR_PLACES);
  const places = [
    ...innerPlaces(closest.length, shape),
    ...middlePlaces(Math.max(0, closest.length - RING_PLACES), shape),
  ];
  const origin = { x: 0, y: 0 };
  const near = [toFigure(centre, 'centre', origin, sizes.centre)];
  for (const [rank, neighbour] of closest.entries()) {
    const ring = rank < RING_PLACES ? 'inner' : 'middle';
    near.push(toFigure(neighbour, ring, places[rank] ?? origin, sizes[ring]));
  }

  const isCrowded = neighbours.length > NEAR_PLACES;
  const far = isCrowded
    ? neighbours
        .slice(NEAR_PLACES, NEAR_PLACES + OUTER_PLACES)
        // A label that needs its arrow would read backwards without a line.
        .map((each) => withWord(each, each.arrow ? undefined : each.label, sizes.outer))
    : distant.slice(0, DISTANT_PLACES);
  const { placesPerArc, nameWidth, noteLines } = shape.distant;
  const { arcs } = shape.outer;
  const track = isCrowded ? shape.outer : { ...shape.outer, arcs: arcs && { ...arcs, places: placesPerArc } };
  const size = isCrowded ? sizes.outer : { ...sizes.outer, nameWidth };
  const outer = far.map((named, index) =>
    toFigure(named, 'outer', outerPlace(track, far.length, index), size, isCrowded ? 1 : noteLines),
  );

  const taken: Box[] = [];
  const spokes = near.slice(1).map((figure, rank) => {
    const spoke = toSpoke(figure, closest[rank] ?? {}, near, taken, shape.labelSize);
    if (spoke.label) taken.push(spoke.label);
    return spoke;
  });
  return { shape, near, outer, track, spokes };
}

/** Every figure, with the outer ring turned by this many places. */
export function turned({ near, outer, track }: RingsLayout, turn: number): (Figure & OuterPlace)[] {
  return [
    ...near.map((figure) => ({ ...figure, presence: 1 })),
    ...outer.map((figure, index) => ({ ...figure, ...outerPlace(track, outer.length, index, turn) })),
  ];
}

/** The line that an outer avatar shows while pointed at. The other labels give way to it, so it need not avoid them. */
export function outerSpoke(
  layout: RingsLayout,
  id: string,
  tie: Caption & { via?: string },
  turn: number,
): Spoke | undefined {
  const figures = turned(layout, turn).filter(({ presence }) => presence > 0);
  const figure = figures.find((candidate) => candidate.id === id && candidate.ring === 'outer');
  const via = figures.find((candidate) => candidate.id === tie.via);
  return figure && (via ? toBridge(via, figure) : toSpoke(figure, tie, figures, [], layout.shape.labelSize));
}
