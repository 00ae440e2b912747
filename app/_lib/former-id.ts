import type { BookRequest } from './load-book';

/** The URL that a character's former id has moved to. `undefined` if it would name someone whom the reader has not met. */
export function movedUrl({ snapshot: { graph }, book, id = '' }: BookRequest, url: URL, rest = 0): URL | undefined {
  const successor = graph.successorOf(id);
  if (successor === undefined || !graph.isMet(successor, book.upto)) return undefined;
  const moved = new URL(url);
  moved.pathname = url.pathname
    .split('/')
    .with(-1 - rest, encodeURIComponent(graph.idOf(successor)))
    .join('/');
  moved.searchParams.delete('_rsc');
  return moved;
}
