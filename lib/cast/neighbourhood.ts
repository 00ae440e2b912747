import { toRelationViews, type RelationView } from './relation-view';
import type { CastMember, BookSnapshot } from './snapshot';
import { toFace, type Face } from './face';
import type { CastGraph, Tie } from './graph';
import { knownPartOf, type Upto } from './visibility';

export interface Profile extends Face {
  group?: string;
  aliases: string[];
  /** The passages known so far. */
  description: string[];
  /** Mentions in each chapter read so far. */
  mentions?: number[];
}

export interface Neighbour extends Face {
  weight: number;
  /** The pair's relations. The name is fixed by the released JSON. */
  bonds: RelationView[];
}

/** Someone two steps away. */
export interface Distant extends Face {
  /** The id of the neighbour in between. */
  via: string;
}

export interface Neighbourhood {
  character: Profile;
  /** Those on the diagram, in order of rank. */
  neighbours: Neighbour[];
  /** How many neighbours there are in all. */
  total: number;
  distant: Distant[];
}

const ON_THE_DIAGRAM = 36;
/** Up to this many neighbours leave the outer ring empty; as many distant characters then fill it. */
const NEAR = 12;

function toProfile(member: CastMember, snapshot: BookSnapshot, upto: Upto): Profile {
  const { aliases, description, mentions } = knownPartOf(member, upto);
  const group = snapshot.details.groups.find(({ id }) => id === member.group)?.name;
  return {
    ...toFace(member, snapshot),
    ...(group && { group }),
    aliases: aliases.map(({ text }) => text),
    description: description.map(({ text }) => text),
    ...(mentions && { mentions }),
  };
}

/** Puts words to ties of the character with this id. */
export async function describeTies(
  snapshot: BookSnapshot,
  centreId: string,
  ties: readonly Tie[],
  upto: Upto,
): Promise<Neighbour[]> {
  const members = await snapshot.characters(ties.map(({ other }) => other));
  const relations = await snapshot.relations(ties.flatMap((tie) => tie.relations));
  const { chapters, relations: dates } = snapshot.graph.skeleton;
  let taken = 0;
  return members.map((member, index) => {
    const { weight = 0, relations: positions = [] } = ties[index] ?? {};
    // A relation becomes known with the later of its ends, which only the skeleton says.
    const own = relations
      .slice(taken, (taken += positions.length))
      .map((relation, nth) => ({ ...relation, from: dates.from[positions[nth] ?? -1] }));
    return { ...toFace(member, snapshot), weight, bonds: toRelationViews(own, centreId, upto, chapters) };
  });
}

/** Each neighbour in turn brings their closest stranger, so that no single hub fills the ring. */
function twoStepsAway(graph: CastGraph, centre: number, ties: readonly Tie[], upto: Upto): [number, via: number][] {
  const seen = new Set([centre, ...ties.map(({ other }) => other)]);
  const branches = ties.map(({ other }) => ({
    via: other,
    offers: graph.ties(other, upto, 3 * NEAR),
    taken: [] as number[],
  }));
  for (let round = 0, count = 0; round < NEAR; round++) {
    for (const { offers, taken } of branches) {
      const stranger = count < NEAR ? offers.find(({ other }) => !seen.has(other)) : undefined;
      if (!stranger) continue;
      seen.add(stranger.other);
      taken.push(stranger.other);
      count++;
    }
  }
  return branches.flatMap(({ via, taken }) => taken.map((other): [number, number] => [other, via]));
}

/** `undefined` for a character whom the reader has not met. */
export async function neighbourhoodOf(
  snapshot: BookSnapshot,
  position: number | undefined,
  upto: Upto,
): Promise<Neighbourhood | undefined> {
  const { graph } = snapshot;
  if (position === undefined || !graph.isMet(position, upto)) return undefined;
  const ties = graph.ties(position, upto, ON_THE_DIAGRAM);
  const far = ties.length <= NEAR ? twoStepsAway(graph, position, ties, upto) : [];
  const [member, ...strangers] = await snapshot.characters([position, ...far.map(([other]) => other)]);
  if (!member) return undefined;
  return {
    character: toProfile(member, snapshot, upto),
    neighbours: await describeTies(snapshot, member.id, ties, upto),
    total: graph.degree(position, upto),
    distant: strangers.map((stranger, index) => ({
      ...toFace(stranger, snapshot),
      via: graph.idOf(far[index]?.[1] ?? -1),
    })),
  };
}
