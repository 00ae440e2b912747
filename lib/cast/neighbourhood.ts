import { KINDS, type Kind } from '@/lib/book/book';
import { RELATIONS_PER_PAIR } from './paging';
import { filterFor, relationColumns } from './relation-columns';
import { toRelationViews, type RelationView } from './relation-view';
import type { CastMember, BookSnapshot } from './snapshot';
import { toFace, type Face } from './face';
import type { CastGraph, Tie } from './graph';
import { plainKinOf } from './kin';
import { knownPartOf, type Upto } from './visibility';

export interface Profile extends Face {
  group?: string;
  /** Tells them from an earlier character of the same name: their group, or else a number. */
  qualifier?: string;
  aliases: string[];
  /** The passages known so far. */
  description: string[];
  /** Which of those, by position, are the novel's own words. */
  quotes?: number[];
  /** Mentions in each chapter read so far. */
  mentions?: number[];
}

export interface Neighbour extends Face {
  weight: number;
  /** The pair's relations. The name is fixed by the released JSON. */
  bonds: RelationView[];
  /** How many more the pair has than a page shows. */
  moreBonds?: number;
  /** What they are to the centre, where they are plainly one of these. */
  kin?: ReturnType<typeof plainKinOf>;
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
  /** The kinds of the character's known relations, whatever the filter. */
  kinds?: Kind[];
}

const ON_THE_DIAGRAM = 36;
/** Up to this many neighbours leave the outer ring empty; as many distant characters then fill it. */
const NEAR = 12;

function toProfile(member: CastMember, snapshot: BookSnapshot, upto: Upto): Profile {
  const { aliases, description, mentions, group: groupId, namesake } = knownPartOf(member, upto);
  const group = snapshot.details.groups.find(({ id }) => id === groupId)?.name;
  const quotes = description.flatMap(({ quote }, index) => (quote ? [index] : []));
  return {
    ...toFace(member, snapshot, upto),
    ...(group && { group }),
    ...(namesake && namesake !== 1 && { qualifier: namesake === 'group' ? group : String(namesake) }),
    aliases: aliases.map(({ text }) => text),
    description: description.map(({ text }) => text),
    ...(quotes.length > 0 && { quotes }),
    ...(mentions && { mentions }),
  };
}

/** Of a very long history, the relations that `toRelationViews` would put first, found without fetching any. */
async function foremost(snapshot: BookSnapshot, relations: number[], upto: Upto): Promise<number[]> {
  if (relations.length <= RELATIONS_PER_PAIR) return relations;
  const { graph } = snapshot;
  const { isLabelled, from } = graph.skeleton.relations;
  const { until } = await relationColumns(snapshot);
  const isPast = (relation: number): boolean => (until[relation] || Infinity) < (upto ?? graph.skeleton.chapters);
  return [...relations]
    .sort(
      (a, b) =>
        Number(isPast(a)) - Number(isPast(b)) ||
        (isLabelled[b] ?? 0) - (isLabelled[a] ?? 0) ||
        graph.weightOf(b, upto) - graph.weightOf(a, upto) ||
        (from[b] ?? 0) - (from[a] ?? 0),
    )
    .slice(0, RELATIONS_PER_PAIR);
}

/** Puts words to ties of the character with this id. */
export async function describeTies(
  snapshot: BookSnapshot,
  centreId: string,
  ties: readonly Tie[],
  upto: Upto,
): Promise<Neighbour[]> {
  const { graph } = snapshot;
  const shown = await Promise.all(ties.map(({ relations }) => foremost(snapshot, relations, upto)));
  const members = await snapshot.characters(ties.map(({ other }) => other));
  const relations = await snapshot.relations(shown.flat());
  const { chapters, relations: dates } = graph.skeleton;
  let taken = 0;
  return members.map((member, index) => {
    const positions = shown[index] ?? [];
    const own = relations.slice(taken, (taken += positions.length)).map((relation, nth) => {
      const position = positions[nth] ?? -1;
      // A relation becomes known with the later of its ends, which only the skeleton says.
      return { ...relation, from: dates.from[position], weight: graph.weightOf(position, upto) };
    });
    const moreBonds = (ties[index]?.relations.length ?? 0) - positions.length;
    const current = own.filter(({ until = Infinity }) => until >= (upto ?? chapters));
    const kin = plainKinOf(current, centreId);
    return {
      ...toFace(member, snapshot, upto),
      weight: ties[index]?.weight ?? 0,
      bonds: toRelationViews(own, centreId, upto, chapters),
      ...(moreBonds > 0 && { moreBonds }),
      ...(kin && { kin }),
    };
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

async function kindsOf(snapshot: BookSnapshot, character: number, upto: Upto): Promise<Kind[]> {
  const { kind } = await relationColumns(snapshot);
  const present = KINDS.map(() => false);
  snapshot.graph.forEachRelation(character, upto, (relation) => (present[kind[relation] ?? 0] = true));
  return KINDS.filter((_, index) => present[index]);
}

/** `undefined` for a character whom the reader has not met. With a `kind`, only such relations count. */
export async function neighbourhoodOf(
  snapshot: BookSnapshot,
  position: number | undefined,
  upto: Upto,
  kind?: Kind,
): Promise<Neighbourhood | undefined> {
  const { graph } = snapshot;
  if (position === undefined || !graph.isMet(position, upto)) return undefined;
  const only = await filterFor(snapshot, kind);
  const ties = graph.ties(position, upto, ON_THE_DIAGRAM, only);
  const far = !only && ties.length <= NEAR ? twoStepsAway(graph, position, ties, upto) : [];
  const [member, ...strangers] = await snapshot.characters([position, ...far.map(([other]) => other)]);
  if (!member) return undefined;
  return {
    character: toProfile(member, snapshot, upto),
    neighbours: await describeTies(snapshot, member.id, ties, upto),
    total: graph.degree(position, upto, only),
    kinds: await kindsOf(snapshot, position, upto),
    distant: strangers.map((stranger, index) => ({
      ...toFace(stranger, snapshot, upto),
      via: graph.idOf(far[index]?.[1] ?? -1),
    })),
  };
}
