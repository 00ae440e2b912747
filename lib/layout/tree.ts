import { PLATE, toFigure, type Figure, type Named } from './figures';
import type { Point } from './geometry';
import { fits, toBlock } from './text';
import { mean, orderRows, type Block, type Union } from './tree-order';

const TREE_SIZES = {
  centre: { radius: 34, nameWidth: 124, fontSize: 14 },
  relative: { radius: 26, nameWidth: 104, fontSize: 13 },
};
/** Between two names, between partners, whose children's line passes there, and between two lines side by side. */
const GAP = { people: 8, partners: 16, lines: 10 };
const MARGIN = 24;
const CORNER = 9;
const ROUNDS = 50;

export interface TreeMember extends Named {
  generation: number;
}

/** The lines of one union, as SVG paths. */
export interface UnionLines {
  /** Between the parents. */
  bond?: string;
  /** The point on it from which their children descend. */
  knot?: Point;
  descent?: string;
}

/** In design units, from the top left corner. */
export interface TreeLayout {
  width: number;
  height: number;
  /** In the order of the members, as `lines` are in that of the unions. */
  figures: Figure[];
  lines: UnionLines[];
}

function toTreeFigure({ id, name, note }: TreeMember, index: number): Figure {
  const size = index === 0 ? TREE_SIZES.centre : TREE_SIZES.relative;
  const figure = toFigure({ id, name }, index === 0 ? 'centre' : 'inner', { x: 0, y: 0 }, size);
  const { fontSize, nameWidth } = size;
  const padding = 2 * PLATE.paddingX * fontSize;
  // It is never cut, since half of "daughter-in-law" is false.
  if (!note || !fits(note, fontSize, nameWidth - padding / 2)) return figure;
  const text = toBlock([...figure.plate.text.lines, note], fontSize, nameWidth - padding / 2);
  const [width, height] = [Math.min(nameWidth, text.width + padding), text.height + 2 * PLATE.paddingY * fontSize];
  return { ...figure, plate: { ...figure.plate, text, noteLines: 1, width, height } };
}

const halfWidth = (figure?: Figure): number => (figure ? Math.max(figure.radius + 1, figure.plate.width / 2) : 0);

/** The places nearest to those wanted that keep their order and their distances: pooling of adjacent violators. */
function spread(wanted: readonly { x: number; weight: number }[], widths: readonly number[]): number[] {
  const pools: { sum: number; weight: number; count: number }[] = [];
  const offsets = [0];
  for (const width of widths) offsets.push((offsets.at(-1) ?? 0) + width);
  wanted.forEach(({ x, weight }, index) => {
    let pool = { sum: (x - (offsets[index] ?? 0)) * weight, weight, count: 1 };
    for (let last; (last = pools.at(-1)) && last.sum / last.weight > pool.sum / pool.weight; pools.pop())
      pool = { sum: pool.sum + last.sum, weight: pool.weight + last.weight, count: pool.count + last.count };
    pools.push(pool);
  });
  const places: number[] = [];
  for (const { sum, weight, count } of pools)
    for (let nth = 0; nth < count; nth++) places.push(sum / weight + (offsets[places.length] ?? 0));
  return places;
}

/** Where a union's line leaves its parents: beside or below `person`. */
interface Anchor {
  person: number;
  offset: number;
  /** Above how many people the line between the parents has to pass. */
  over: number;
}

/** Sets each figure's x within its block, and finds the unions a place in the gaps. Returns the block's width. */
function arrange(block: Block, figures: Figure[], unions: readonly Union[], anchors: Map<Union, Anchor>): number {
  const couples = unions.filter(({ parents }) => parents.length === 2 && block.includes(parents[0] ?? -1));
  const count = (person: number): number => couples.filter(({ parents }) => parents.includes(person)).length;
  const gaps = couples.map((union) => {
    const [left = 0, right = 0] = union.parents.map((parent) => block.indexOf(parent)).sort((a, b) => a - b);
    // Beside the one with fewer partners, so that it is plain whose children they are.
    const gap = count(block[left] ?? -1) < count(block[right] ?? -1) ? left : right - 1;
    return { union, gap, over: right - left - 1 };
  });
  let x = 0;
  block.forEach((person, index) => {
    const [figure, here] = [figures[person], gaps.filter(({ gap }) => gap === index)];
    const half = halfWidth(figure);
    if (figure) figure.x = x + half;
    const start = half + GAP.partners / 2;
    here.forEach(({ union, over }, nth) => anchors.set(union, { person, offset: start + nth * GAP.lines, over }));
    x += 2 * half + GAP.partners + Math.max(0, here.length - 1) * GAP.lines;
  });
  return x - GAP.partners + GAP.people;
}

/** Moves the blocks until parents stand over the middle of their children, as nearly as there is room. */
function placeAcross(rows: Block[][], figures: Figure[], unions: readonly Union[]): Map<Union, Anchor> {
  const anchors = new Map<Union, Anchor>();
  for (const union of unions) {
    const [person = -1, partner] = union.parents;
    if (person >= 0 && partner === undefined) anchors.set(union, { person, offset: 0, over: 0 });
  }
  const widths = rows.map((blocks) => blocks.map((block) => arrange(block, figures, unions, anchors)));
  const xOf = (person = -1): number => figures[person]?.x ?? 0;
  const middleOf = ({ children }: Union): number =>
    (Math.min(...children.map(xOf)) + Math.max(...children.map(xOf))) / 2;
  const topOf = (union: Union): number => {
    const anchor = anchors.get(union);
    return anchor ? xOf(anchor.person) + anchor.offset : middleOf(union);
  };

  const descents = unions.flatMap((union) => union.children.map((child) => ({ union, child })));
  /** The lines of descent that start or end at each block. */
  const ends = new Map(
    rows.flat().map((block) => {
      const own = descents.map((line) => ({ ...line, isParent: block.includes(line.union.parents[0] ?? -1) }));
      return [block, own.filter(({ isParent, child }) => isParent || block.includes(child))];
    }),
  );

  /** `pullOf` says how far a child is from where their union would have them. The parents feel the opposite. */
  const settle = (row: number, pullOf: (union: Union, child: number) => number, fromBelow: number): void => {
    const blocks = rows[row] ?? [];
    const lefts = blocks.map(([first = -1]) => xOf(first) - halfWidth(figures[first]));
    const wanted = blocks.map((block, index) => {
      let [shift, weight] = [0, 1e-3];
      for (const { union, child, isParent } of ends.get(block) ?? []) {
        const share = (isParent ? fromBelow : 1) / Math.sqrt(union.children.length);
        shift += (isParent ? -share : share) * pullOf(union, child);
        weight += share;
      }
      return { x: (lefts[index] ?? 0) + shift / weight, weight };
    });
    spread(wanted, widths[row] ?? []).forEach((left, index) => {
      for (const figure of blocks[index]?.map((person) => figures[person]) ?? [])
        if (figure) figure.x += left - (lefts[index] ?? 0);
    });
  };
  const shorten = (union: Union, child: number): number => topOf(union) - xOf(child);
  const centre = (union: Union): number => topOf(union) - middleOf(union);
  const downwards = [...rows.keys()];
  for (let round = 0; round < ROUNDS; round++) for (const row of downwards) settle(row, shorten, 1);
  for (const row of downwards.toReversed()) settle(row, centre, 100);
  for (const row of downwards) settle(row, centre, 0.01);
  return anchors;
}

/** The line along which a union reaches its children, between two rows. */
interface Bus {
  union: Union;
  top?: number;
  ends: number[];
  left: number;
  right: number;
  lane: number;
}

/** Gives buses that overlap different heights, in the order in which they cross least. Returns how many there are. */
function assignLanes(buses: readonly Bus[]): number {
  const covers = ({ left, right }: Bus, x = NaN): number => Number(left - 1 < x && x < right + 1);
  const crossings = (upper: Bus, lower: Bus): number =>
    upper.ends.reduce((sum, x) => sum + covers(lower, x), covers(upper, lower.top));
  const waiting = [...buses];
  const placed: Bus[] = [];
  while (waiting.length > 0) {
    const regrets = waiting.map((bus) =>
      waiting.reduce((sum, other) => sum + Math.max(0, crossings(bus, other) - crossings(other, bus)), 0),
    );
    for (const bus of waiting.splice(regrets.indexOf(Math.min(...regrets)), 1)) {
      const above = placed.filter(({ left, right }) => left < bus.right + GAP.lines && bus.left < right + GAP.lines);
      bus.lane = Math.max(-1, ...above.map(({ lane }) => lane)) + 1;
      placed.push(bus);
    }
  }
  return Math.max(0, ...buses.map(({ lane }) => lane)) + 1;
}

const round = (length: number): number => Math.round(length * 10) / 10;

/** A path through these points, with its corners rounded. */
function through(...points: [x: number, y: number][]): string {
  const steps = points.map(([x, y], index) => {
    const [before, after] = [points[index - 1], points[index + 1]];
    if (!before || !after) return `${before ? 'L' : 'M'}${round(x)} ${round(y)}`;
    const towards = ([toX, toY]: [number, number]): string => {
      const share = Math.min(0.5, CORNER / Math.hypot(toX - x, toY - y));
      return `${round(x + (toX - x) * share)} ${round(y + (toY - y) * share)}`;
    };
    return `L${towards(before)}Q${round(x)} ${round(y)} ${towards(after)}`;
  });
  return steps.join('');
}

/** Partners who are not neighbours are joined over the heads of those between. */
function bondOf(one: Figure, other: Figure, knot: Point, over: number): string {
  const [near, far] = Math.abs(one.x - knot.x) < Math.abs(other.x - knot.x) ? [one, other] : [other, one];
  if (over === 0) return through([one.x, knot.y], [other.x, knot.y]);
  const top = knot.y - archHeight(over);
  const start = far.x + Math.sign(knot.x - far.x) * Math.max(5, 18 - 4 * over);
  return through([start, knot.y], [start, top], [knot.x, top], [knot.x, knot.y]) + `H${round(near.x)}`;
}

const archHeight = (over: number): number => TREE_SIZES.centre.radius + 1 + 7 * over;

/** Generations in rows, partners side by side, children under their parents. The first member is the centre. */
export function layOutTree(members: readonly TreeMember[], unions: readonly Union[]): TreeLayout {
  const oldest = Math.min(...members.map(({ generation }) => generation));
  const rowOf = members.map(({ generation }) => generation - oldest);
  const figures = members.map(toTreeFigure);
  const rows = orderRows(rowOf, unions);
  const anchors = placeAcross(rows, figures, unions);
  const left = Math.min(...figures.map((figure) => figure.x - halfWidth(figure))) - MARGIN;
  for (const figure of figures) figure.x = round(figure.x - left);
  const at = (people: readonly number[]): Figure[] => people.flatMap((person) => figures[person] ?? []);

  const buses = unions.flatMap((union): Bus[] => {
    const anchor = anchors.get(union);
    const top = anchor && (figures[anchor.person]?.x ?? 0) + anchor.offset;
    const ends = union.children.map((child) => {
      const own = unions.filter(({ children }) => children.includes(child));
      const x = (figures[child]?.x ?? 0) + (own.indexOf(union) - (own.length - 1) / 2) * Math.min(8, 30 / own.length);
      // A line that just misses is straightened: it still ends under the portrait.
      return top !== undefined && own.length === 1 && Math.abs(x - top) < CORNER ? top : x;
    });
    const span = [...ends, top ?? []].flat();
    return ends.length > 0 ? [{ union, top, ends, left: Math.min(...span), right: Math.max(...span), lane: 0 }] : [];
  });

  let y = 0;
  const firstLanes = rows.map((blocks, row) => {
    const own = at(blocks.flat());
    const arriving = buses.filter(({ union }) => rowOf[union.children[0] ?? -1] === row);
    const arches = [...anchors.values()].filter(({ person, over }) => rowOf[person] === row && over > 0);
    const firstLane = y + MARGIN;
    const headroom = Math.max(...own.map(({ radius }) => radius + 6), ...arches.map(({ over }) => archHeight(over)));
    const middle = firstLane + (arriving.length > 0 ? assignLanes(arriving) * GAP.lines + 4 : 0) + headroom;
    for (const figure of own) figure.y = middle;
    y = middle + Math.max(...own.map(({ plate }) => plate.top + plate.height));
    return firstLane;
  });

  const lines = unions.map((union): UnionLines => {
    const [one, other] = at(union.parents);
    const anchor = anchors.get(union);
    const knot = one && anchor && { x: round((figures[anchor.person]?.x ?? 0) + anchor.offset), y: one.y };
    const bus = buses.find((each) => each.union === union);
    const lane = (firstLanes[rowOf[union.children[0] ?? -1] ?? 0] ?? 0) + (bus?.lane ?? 0) * GAP.lines;
    const foot = at(union.children)[0]?.y ?? 0;
    const descent = bus?.ends.map((x) =>
      knot
        ? through([knot.x, knot.y], [knot.x, lane], [x, lane], [x, foot])
        : through([mean([bus.left, bus.right]), lane], [x, lane], [x, foot]),
    );
    return {
      ...(knot && other && { knot, bond: bondOf(one, other, knot, anchor.over) }),
      ...(descent && { descent: descent.join('') }),
    };
  });
  const width = Math.max(...figures.map((figure) => figure.x + halfWidth(figure))) + MARGIN;
  return { width: Math.ceil(width), height: Math.ceil(y + MARGIN), figures, lines };
}
