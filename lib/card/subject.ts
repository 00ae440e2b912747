import { toBookView, type BookView } from '@/lib/cast/book-view';
import type { BookSnapshot } from '@/lib/cast/snapshot';
import { neighbourhoodOf, type Neighbourhood } from '@/lib/cast/neighbourhood';
import { openingFor } from '@/lib/cast/opening';
import type { Upto } from '@/lib/cast/visibility';

/** All that a card or picture may show, already cut to the reader's chapter. */
export interface Subject {
  book: BookView;
  /** Absent until someone has appeared. */
  neighbourhood?: Neighbourhood;
  /** Whether it is about the book, with the protagonist standing for it. */
  isBook: boolean;
}

const findCharacter = ({ graph }: BookSnapshot, id: string | undefined): number | undefined =>
  id === undefined ? undefined : (graph.positionOf(id) ?? graph.successorOf(id));

/** A character not yet met gives the book's own subject, which says nothing of them. `undefined` for an unknown id. */
export async function subjectOf(
  snapshot: BookSnapshot,
  id: string | undefined,
  upto: Upto,
): Promise<Subject | undefined> {
  const { graph } = snapshot;
  const position = findCharacter(snapshot, id);
  if (id !== undefined && position === undefined) return undefined;
  const own = await neighbourhoodOf(snapshot, position, upto);
  return {
    book: toBookView(snapshot, upto),
    neighbourhood: own ?? (await neighbourhoodOf(snapshot, graph.protagonist(upto), upto)),
    isBook: !own,
  };
}

/** People see a link's preview without asking to. Where the link names no chapter, it shows what its page shows. */
export async function previewOf(
  snapshot: BookSnapshot,
  id: string | undefined,
  upto: Upto,
): Promise<Subject | undefined> {
  const shown = upto ?? openingFor(snapshot, findCharacter(snapshot, id));
  const subject = await subjectOf(snapshot, id, shown);
  return subject && { ...subject, book: { ...subject.book, upto } };
}
