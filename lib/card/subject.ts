import { toBookView, type BookView } from '@/lib/cast/book-view';
import type { Edition } from '@/lib/cast/edition';
import { neighbourhoodOf, type Neighbourhood } from '@/lib/cast/neighbourhood';
import type { Upto } from '@/lib/cast/visibility';

/** All that a card or picture may show, already cut to the reader's chapter. */
export interface Subject {
  book: BookView;
  /** Absent until someone has appeared. */
  neighbourhood?: Neighbourhood;
  /** Whether it is about the book, with the protagonist standing for it. */
  isBook: boolean;
}

/** A character not yet met gives the book's own subject, which says nothing of them. `undefined` for an unknown id. */
export async function subjectOf(edition: Edition, id: string | undefined, upto: Upto): Promise<Subject | undefined> {
  const { graph } = edition;
  const position = id === undefined ? undefined : (graph.positionOf(id) ?? graph.successorOf(id));
  if (id !== undefined && position === undefined) return undefined;
  const own = await neighbourhoodOf(edition, position, upto);
  return {
    book: toBookView(edition, upto),
    neighbourhood: own ?? (await neighbourhoodOf(edition, graph.protagonist(upto), upto)),
    isBook: !own,
  };
}
