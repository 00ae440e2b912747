import { toBookView, type BookView } from '@/lib/cast/book-view';
import type { BookSnapshot } from '@/lib/cast/snapshot';
import { describeTies, neighbourhoodOf, type Neighbour, type Neighbourhood } from '@/lib/cast/neighbourhood';
import { isKnown, type Upto } from '@/lib/cast/visibility';

/** All that a card or picture may show, already cut to the reader's chapter. */
export interface Subject {
  book: BookView;
  /** Absent until someone has appeared. */
  neighbourhood?: Neighbourhood;
  /** Whether it is about the book, with the protagonist standing for it. */
  isBook: boolean;
}

/** A character not yet met gives the book's own subject, which says nothing of them. `undefined` for an unknown id. */
export async function subjectOf(
  snapshot: BookSnapshot,
  id: string | undefined,
  upto: Upto,
): Promise<Subject | undefined> {
  const { graph } = snapshot;
  const position = id === undefined ? undefined : (graph.positionOf(id) ?? graph.successorOf(id));
  if (id !== undefined && position === undefined) return undefined;
  const own = await neighbourhoodOf(snapshot, position, upto);
  return {
    book: toBookView(snapshot, upto),
    neighbourhood: own ?? (await neighbourhoodOf(snapshot, graph.protagonist(upto), upto)),
    isBook: !own,
  };
}

/**
 * People see a link's preview without asking to. Where the link names no chapter, each line says what the two were to
 * each other when the reader first knew, and so not how the book ends.
 */
export async function previewOf(
  snapshot: BookSnapshot,
  id: string | undefined,
  upto: Upto,
): Promise<Subject | undefined> {
  const subject = await subjectOf(snapshot, id, upto);
  const neighbourhood = subject?.neighbourhood;
  if (!neighbourhood || upto !== undefined) return subject;
  const { graph } = snapshot;
  const { from: dates } = graph.skeleton.relations;
  const centre = neighbourhood.character.id;
  const neighbours: Neighbour[] = [];
  for (const tie of graph.ties(graph.positionOf(centre) ?? -1, upto, neighbourhood.neighbours.length)) {
    const first = Math.max(1, dates[tie.relations[0] ?? -1] ?? 0);
    const relations = tie.relations.filter((relation) => isKnown(dates[relation], first));
    neighbours.push(...(await describeTies(snapshot, centre, [{ ...tie, relations }], first)));
  }
  return { ...subject, neighbourhood: { ...neighbourhood, neighbours } };
}
