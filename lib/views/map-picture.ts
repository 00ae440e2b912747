import { KINDS, type Kind } from '@/lib/book/book';
import { groupColor, shortNameOf, toFace, type Face } from '@/lib/cast/face';
import type { CastGraph } from '@/lib/cast/graph';
import { networkOf, type NetworkTie } from '@/lib/cast/network';
import { filterFor, relationColumns } from '@/lib/cast/relation-columns';
import type { RelationColumns } from '@/lib/cast/skeleton';
import type { BookSnapshot } from '@/lib/cast/snapshot';
import type { Upto } from '@/lib/cast/visibility';
import type { Disc } from '@/lib/layout/geometry';
import { middleOf } from '@/lib/layout/map';
import { MAP_TYPE, nameTag, revealScales, type Tag } from '@/lib/layout/map-names';
import { measure } from '@/lib/layout/measure';
import { balance, LINE_HEIGHT, shorten } from '@/lib/layout/text';
import { placesAt } from './map-places';
import { inSlices } from './slices';

/** In CSS pixels. */
const LONGEST = { name: 118, group: 150 };
/** How many people are named before the groups are. */
const LEADS = 4;
/** A name under a disc with a smaller radius than this, in CSS pixels, would seem to belong to nobody. */
const SMALLEST_NAMED = 3.6;

/** Positions and radii are in design units, about the middle of the sky. */
export interface MapPerson extends Face, Disc {
  /** The name as the map shows it, on a plate this many CSS pixels wide, from the scale `namedFrom` up. */
  label: string;
  labelWidth: number;
  namedFrom: number;
  /** A place among the map's groups. */
  group?: number;
  /** They have no tie of the kind that the reader has asked for. */
  isDim?: true;
}

export interface MapGroup extends Disc {
  name: string;
  color: string;
  /** The name's lines, which stand on the point `titleY` above the group's middle. */
  lines: string[];
  titleY: number;
  labelWidth: number;
  namedFrom: number;
}

/** Two places among the people, a place in `KINDS`, and a strength from 0 to 3. */
export type MapTie = [one: number, other: number, kind: number, strength: number];

/** All that a map shows. The still, the canvas and the pictures are drawn from this. */
export interface MapPicture {
  bounds: { left: number; top: number; width: number; height: number };
  /** The best connected first. */
  people: MapPerson[];
  groups: MapGroup[];
  /** Everyone's strongest first. */
  ties: MapTie[];
  /** The kinds of all the ties, whatever the filter. */
  kinds: Kind[];
  /** How many known characters found no room. */
  more: number;
}

/** What a map needs from the store. Layout needs none, so it need not keep a transaction open. */
export interface MapFacts {
  snapshot: Pick<BookSnapshot, 'graph' | 'details'>;
  chapter: number;
  kind?: Kind;
  faces: Face[];
  ties: NetworkTie[];
  kinds: Kind[];
  columns: RelationColumns;
}

export async function readMap(snapshot: BookSnapshot, upto: Upto, kind?: Kind): Promise<MapFacts> {
  const { graph } = snapshot;
  const chapter = upto ?? graph.skeleton.chapters;
  const [columns, only] = [await relationColumns(snapshot), await filterFor(snapshot, kind)];
  const whole = await inSlices(networkOf(graph, chapter));
  const { ties } = only ? await inSlices(networkOf(graph, chapter, only)) : whole;
  const faces = (await snapshot.characters(whole.characters)).map((member) => toFace(member, snapshot, chapter));
  const kinds = KINDS.filter((_, index) =>
    whole.ties.some(({ relations }) => relations.some((relation) => columns.kind[relation] === index)),
  );
  return { snapshot, chapter, kind, faces, ties, kinds, columns };
}

/** That of the relation which colours the pair's line in the rings too. */
function kindOf({ relations }: NetworkTie, graph: CastGraph, columns: RelationColumns, chapter: number): number {
  const { isLabelled, from } = graph.skeleton.relations;
  const isPast = (relation: number): number => Number((columns.until[relation] || Infinity) < chapter);
  const order = (a: number, b: number): number =>
    isPast(a) - isPast(b) ||
    (isLabelled[b] ?? 0) - (isLabelled[a] ?? 0) ||
    graph.weightOf(b, chapter) - graph.weightOf(a, chapter) ||
    (from[b] ?? 0) - (from[a] ?? 0);
  return columns.kind[relations.reduce((best, each) => (order(each, best) < 0 ? each : best))] ?? 0;
}

const tenths = (length: number): number => Math.round(length * 10) / 10 || 0;

function toGroup(name: string, color: string, members: readonly Disc[]): MapGroup {
  const { x, y } = middleOf(members);
  // The serif is narrower than the table's letters, except in Chinese.
  const widthOf = (line: string): number => measure(line, MAP_TYPE.group) * (/^[ -\u2019]*$/.test(line) ? 0.88 : 1);
  const lines = ((widthOf(name) > LONGEST.group * 0.8 && balance(name.slice(0, 80))) || [name]).map((line) =>
    shorten(line, MAP_TYPE.group, LONGEST.group),
  );
  return {
    name,
    color,
    x: Math.round(x) || 0,
    y: Math.round(y) || 0,
    radius: Math.ceil(Math.max(...members.map((each) => Math.hypot(each.x - x, each.y - y) + each.radius))),
    lines,
    titleY: Math.floor(Math.min(...members.map((each) => each.y - each.radius)) - 3),
    labelWidth: Math.ceil(Math.max(...lines.map(widthOf))) + 4,
    namedFrom: 0,
  };
}

const titleHeightOf = ({ lines }: MapGroup): number => lines.length * MAP_TYPE.group * LINE_HEIGHT;

/** Sets `namedFrom`. The selected character comes first, and those whom the filter dims come last. */
function chooseNames(people: readonly MapPerson[], groups: readonly MapGroup[], selected?: string): void {
  const order = ({ id, isDim }: MapPerson): number => (id === selected ? -1 : isDim ? 1 : 0);
  const ranked = people.toSorted((a, b) => order(a) - order(b));
  const tags = ranked.map((person, rank): [MapPerson | MapGroup, Tag] => [
    person,
    { ...nameTag(person, rank), least: rank < 3 * LEADS ? 0 : SMALLEST_NAMED / person.radius },
  ]);
  const titles = groups.map((group): [MapGroup, Tag] => {
    const [{ x, titleY: y, labelWidth: width }, height] = [group, titleHeightOf(group)];
    return [group, { x, y, top: -height, width, height, yieldsTo: Math.ceil(people.length / 3) }];
  });
  tags.splice(LEADS, 0, ...titles);
  const scales = revealScales(
    tags.map(([, tag]) => tag),
    ranked,
  );
  tags.forEach(([named], index) => (named.namedFrom = scales[index] ?? 0));
}

/** The `selected` character is named at every scale. */
export async function placeMap(facts: MapFacts, selected?: string): Promise<MapPicture> {
  const { snapshot, chapter, kind, faces, ties, kinds, columns } = facts;
  const { graph, details } = snapshot;
  const places = await placesAt(graph, chapter);
  const known = [...new Set(places.flatMap(({ group }) => group ?? []))];
  const tied = new Set(ties.flatMap(({ one, other }) => [one, other]));
  const people = faces.map((face, index): MapPerson => {
    const { x = 0, y = 0, radius = 0, group } = places[index] ?? {};
    const label = shorten(shortNameOf(face), MAP_TYPE.name, LONGEST.name * 0.86);
    return {
      ...face,
      x: Math.round(x) || 0,
      y: Math.round(y) || 0,
      radius: tenths(radius),
      label,
      labelWidth: Math.ceil(measure(label, MAP_TYPE.name) + 0.8 * MAP_TYPE.name),
      namedFrom: 0,
      ...(group !== undefined && { group: known.indexOf(group) }),
      ...(kind && !tied.has(index) && { isDim: true }),
    };
  });
  const groups = known.map((position, index) =>
    toGroup(
      details.groups[position]?.name ?? '',
      groupColor(details.groups, position),
      people.filter(({ group }) => group === index),
    ),
  );
  chooseNames(people, groups, selected);

  const discs = people.length > 0 ? people : [{ x: 0, y: 0, radius: 1 }];
  const [left, top, right, bottom] = [-1, 1].flatMap((side) =>
    (['x', 'y'] as const).map((axis) => side * Math.ceil(Math.max(...discs.map((at) => side * at[axis] + at.radius)))),
  ) as [number, number, number, number];
  const heaviest = Math.max(0, ...ties.map(({ weight }) => weight));
  // Lines between groups are long, so at full strength they would be all that one saw.
  const strengthOf = ({ one, other, weight }: NetworkTie): number =>
    (weight > 0 ? Math.ceil(3 * Math.sqrt(weight / Math.max(heaviest, 4))) : 1) -
    Number(people[one]?.group !== people[other]?.group);
  return {
    bounds: { left, top, width: right - left, height: bottom - top },
    people,
    groups,
    ties: ties.map((tie) => [tie.one, tie.other, kindOf(tie, graph, columns, chapter), strengthOf(tie)]),
    kinds,
    more: graph.cast(chapter).length - people.length,
  };
}
