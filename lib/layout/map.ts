import { relax, type Body, type Field, type Spring } from './forces';
import { polar, type Disc, type Point } from './geometry';

export interface MapMember {
  id: string;
  /** How many others they are known to be related to. */
  degree: number;
  /** Absent for someone who belongs to none. */
  group?: number;
}

export interface MapLink {
  /** Places among the members. */
  one: number;
  other: number;
  /** 0 for the strongest tie of either. */
  rank: number;
}

export type Placed = MapMember & Disc;

/** In design units. */
const RADIUS = { least: 7, most: 31 };
/** Around each person, for their name; and around each group, for its own. */
const ROOM = { person: 15, group: 5 };
const IN_A_GROUP: Field = { density: 0.7, flatness: 1 };
const IN_THE_SKY: Field = { density: 0.8, flatness: 1.25 };
const SPRING = { within: 2.5, between: 2 };
const MOST_SPRINGS = 1500;

/** A direction that depends on the id alone, so that one book always gives one picture. */
function bearingOf(id: string): number {
  let hash = 2166136261;
  for (const glyph of id) hash = Math.imul(hash ^ (glyph.codePointAt(0) ?? 0), 16777619);
  return (Math.imul(hash ^ (hash >>> 15), 2246822507) >>> 0) / 1000;
}

export function middleOf(discs: readonly Disc[]): Point {
  const along = (axis: 'x' | 'y'): number =>
    (Math.min(...discs.map((disc) => disc[axis] - disc.radius)) +
      Math.max(...discs.map((disc) => disc[axis] + disc.radius))) /
    2;
  return { x: along('x'), y: along('y') };
}

/** A group, or someone who belongs to none, as one body. Its members are placed about its middle. */
interface Cluster extends Body {
  isGroup: boolean;
  members: Body[];
  springs: Spring[];
}

/** Those who were there start where they were. A newcomer starts beside their group, or else their closest tie. */
function startingPoints(members: readonly Placed[], links: readonly MapLink[], kept: (Point | undefined)[]): Point[] {
  const points = [...kept];
  return members.map(({ id, group }, index) => {
    const own = points[index];
    if (own) return own;
    const tied = links.flatMap(({ one, other }) => (one === index ? other : other === index ? one : []));
    const isFellow = (other: number): boolean => group !== undefined && members[other]?.group === group;
    const hosts = [...tied.filter(isFellow), ...[...members.keys()].filter(isFellow), ...tied];
    const host = hosts.map((other) => points[other]).find(Boolean);
    const away = polar(bearingOf(id), host ? 45 : 36 * Math.sqrt(index));
    return (points[index] = { x: (host?.x ?? 0) + away.x, y: (host?.y ?? 0) + away.y });
  });
}

/**
 * Places the cast, most important first, starting from where they were at an earlier chapter. Each group is laid out by
 * itself and then moved as a whole, so that no two ever mingle. It pauses often, for the caller to let other work in.
 */
export function* layOutMap(
  cast: readonly MapMember[],
  allLinks: readonly MapLink[],
  before: readonly Placed[] = [],
): Generator<void, Placed[]> {
  const most = Math.max(5, ...cast.map(({ degree }) => degree));
  const members = cast.map((member): Placed => {
    const radius = RADIUS.least + (RADIUS.most - RADIUS.least) * (member.degree / most) ** 0.58;
    return { ...member, x: 0, y: 0, radius };
  });
  const earlier = new Map(before.map((placed) => [placed.id, placed]));
  const kept = cast.map(({ id, group }) => (earlier.get(id)?.group === group ? earlier.get(id) : undefined));
  const news = cast.reduce(
    (sum, { degree }, index) => sum + (!kept[index] ? 1 : kept[index].degree === degree ? 0 : 0.15),
    0,
  );
  if (news === 0) return kept.flatMap((placed) => placed ?? []);
  // The more of the picture is new, the longer and the further the rest may move.
  const novelty = news / cast.length;
  const [rounds, heat] = [Math.ceil(10 + 150 * novelty), Math.min(1, 0.06 + 2.5 * novelty)];

  const links = allLinks.slice(0, MOST_SPRINGS);
  const points = startingPoints(members, links, kept);
  yield;
  const clusters = new Map<number | string, Cluster>();
  const seats = members.map(({ id, group, radius }, index) => {
    const { x = 0, y = 0 } = points[index] ?? {};
    const body: Body = { x, y, radius: radius + ROOM.person, heat: kept[index] ? heat : 1 };
    const cluster = clusters.get(group ?? id) ?? { ...body, isGroup: group !== undefined, members: [], springs: [] };
    clusters.set(group ?? id, cluster);
    cluster.members.push(body);
    cluster.heat = Math.min(cluster.heat, body.heat);
    return { body, cluster };
  });
  const between: Spring[] = [];
  for (const { rank, ...ends } of links) {
    const [one, other] = [seats[ends.one], seats[ends.other]];
    if (!one || !other) continue;
    if (one.cluster === other.cluster)
      one.cluster.springs.push({ one: one.body, other: other.body, strength: SPRING.within / (1 + rank) });
    else {
      const strength = one.cluster.isGroup || other.cluster.isGroup ? SPRING.between : SPRING.within;
      between.push({ one: one.cluster, other: other.cluster, strength: strength / (1 + rank) });
    }
  }

  for (const cluster of clusters.values()) {
    const { members: bodies } = cluster;
    const recentre = (): Point => {
      const middle = middleOf(bodies);
      for (const body of bodies) Object.assign(body, { x: body.x - middle.x, y: body.y - middle.y });
      return middle;
    };
    Object.assign(cluster, recentre());
    if (bodies.length > 1) yield* relax(bodies, cluster.springs, IN_A_GROUP, rounds);
    recentre();
    const reach = Math.max(...bodies.map(({ x, y, radius }) => Math.hypot(x, y) + radius));
    cluster.radius = reach + (cluster.isGroup ? ROOM.group : 0);
  }
  yield* relax([...clusters.values()], between, IN_THE_SKY, rounds);

  return members.map((member, index) => {
    const { body, cluster } = seats[index] ?? { body: member, cluster: member };
    return { ...member, x: cluster.x + body.x, y: cluster.y + body.y };
  });
}
