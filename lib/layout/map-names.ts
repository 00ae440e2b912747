import type { Disc, Point } from './geometry';

// Zooming spreads a map's discs and makes them larger, while names keep their size. So two things that are apart at one
// scale are apart at every larger one, and each name has a least scale from which it can be shown.

/** In CSS pixels: the size of a name, the height of its plate, how far that overlaps the disc, and the size of a group's name. */
export const MAP_TYPE = { name: 12, plate: 17, lift: 3, group: 16 };
/** In CSS pixels per design unit. A map opens no larger than `fitted`, and every name shows by `most`. */
export const MAP_SCALE = { fitted: 2.5, most: 5 };

/** A box in CSS pixels that hangs from a point of the map. */
export interface Tag extends Point {
  width: number;
  height: number;
  /** From the point down to the top of the box. */
  top: number;
  /** The disc that it names, which it may touch. */
  owner?: Disc;
  /** How many of the discs, from the first, it must not cover. */
  yieldsTo: number;
  /** It is not shown below this scale, however much room there is. */
  least?: number;
}

const CLEARANCE = 2;

/** The least scale at which `rate`, in design units, comes to `pixels`. */
const scaleFor = (pixels: number, rate: number): number => (rate > 0 ? Math.max(0, pixels) / rate : Infinity);

function partingOfTags(a: Tag, b: Tag): number {
  return Math.min(
    scaleFor((a.width + b.width) / 2 + CLEARANCE, Math.abs(a.x - b.x)),
    scaleFor(a.top + a.height - b.top + CLEARANCE, b.y - a.y),
    scaleFor(b.top + b.height - a.top + CLEARANCE, a.y - b.y),
  );
}

function partingFromDisc(tag: Tag, { x, y, radius }: Disc): number {
  // A plate's round corner may graze the rim.
  const core = 0.8 * radius;
  return Math.min(
    scaleFor(tag.width / 2, Math.abs(tag.x - x) - core),
    scaleFor(tag.top + tag.height, y - core - tag.y),
    scaleFor(-tag.top, tag.y - y - core),
  );
}

/** The tag of a disc's name. */
export function nameTag(owner: Disc & { labelWidth: number }, yieldsTo: number): Tag {
  const { x, y, radius, labelWidth: width } = owner;
  return { x, y: y + radius, top: -MAP_TYPE.lift, width, height: MAP_TYPE.plate, owner, yieldsTo };
}

/** For each tag, most important first, the least scale at which it overlaps none that is showing before it. */
export function revealScales(tags: readonly Tag[], discs: readonly Disc[]): number[] {
  const scales: number[] = [];
  for (const tag of tags) {
    let { least = 0 } = tag;
    for (const disc of discs.slice(0, tag.yieldsTo))
      if (disc !== tag.owner) least = Math.max(least, Math.min(MAP_SCALE.most, partingFromDisc(tag, disc)));
    scales.forEach((shownFrom, index) => {
      const parting = partingOfTags(tag, tags[index] ?? tag);
      if (parting > shownFrom) least = Math.max(least, parting);
    });
    scales.push(Math.min(2 * MAP_SCALE.most, Math.ceil(least * 100) / 100));
  }
  return scales;
}
