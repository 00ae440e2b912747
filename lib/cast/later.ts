import { inStoryOrder, type Passage } from '@/lib/book/book';
import { entriesOf, type CastEntry } from './cast-list';
import { describeTies, type Neighbour } from './neighbourhood';
import { CAST_PER_PAGE, onPage, RELATIONS_PER_PAGE } from './paging';
import { relationColumns } from './relation-columns';
import type { BookSnapshot } from './snapshot';
import { isKnown, knownPartOf } from './visibility';

// What a page without `upto` folds away: all that comes after the chapter that it shows.

export interface LaterFacts {
  /** The name that the character ends with. */
  name: string;
  /** New names and aliases. */
  names: Passage[];
  groups: Passage[];
  passages: Passage[];
  /** With only the relations that begin or end later. */
  ties: Neighbour[];
}

/** `page` counts through the character's ties in the whole book. */
export async function laterFactsOf(
  snapshot: BookSnapshot,
  character: number,
  shown: number,
  page: number,
): Promise<LaterFacts | undefined> {
  const { graph, details } = snapshot;
  const [member] = await snapshot.characters([character]);
  if (!member) return undefined;
  const later = (facts: readonly Passage[]): Passage[] =>
    inStoryOrder(facts).filter(({ from }) => !isKnown(from, shown));
  const changes = member.changes ?? [];
  const groupName = (id?: string): string | undefined => details.groups.find((group) => group.id === id)?.name;
  const dated = (text: string | undefined, from: number): Passage[] => (text ? [{ text, from }] : []);

  const { until } = await relationColumns(snapshot);
  const isLater = (relation: number): boolean =>
    !isKnown(graph.skeleton.relations.from[relation], shown) || (until[relation] ?? 0) >= shown;
  const ties = onPage(graph.ties(character, undefined, page * RELATIONS_PER_PAGE), page, RELATIONS_PER_PAGE)
    .map((tie) => ({ ...tie, relations: tie.relations.filter(isLater) }))
    .filter(({ relations }) => relations.length > 0);

  return {
    name: knownPartOf(member, undefined).name,
    names: later([...changes.flatMap(({ name, from }) => dated(name, from)), ...member.aliases]),
    groups: later(changes.flatMap(({ group, from }) => dated(groupName(group), from))),
    passages: later(member.description),
    ties: await describeTies(snapshot, member.id, ties, undefined),
  };
}

/** Those on one page of the whole book's cast, best connected first, who have not been met yet. */
export function laterCastOf(
  snapshot: BookSnapshot,
  shown: number,
  page: number,
  perPage = CAST_PER_PAGE,
): Promise<CastEntry[]> {
  const { graph } = snapshot;
  const unmet = onPage(graph.cast(undefined), page, perPage).filter((character) => !graph.isMet(character, shown));
  return entriesOf(snapshot, unmet, undefined);
}
