import { notFound } from 'next/navigation';
import { cache } from 'react';
import { toBookView, type BookView } from '@/lib/cast/book-view';
import { entriesOf, type CastEntry } from '@/lib/cast/cast-list';
import { parseUpto } from '@/lib/cast/visibility';
import { parseBookRoute, type BookRoute } from '@/lib/site/routes';
import type { StoredSnapshot } from '@/lib/store/snapshots';
import { asked } from '@/lib/store/shared';

/** A request for one book, at the reader's chapter. */
export interface Visit {
  snapshot: StoredSnapshot;
  book: BookView;
  route: BookRoute;
  query: URLSearchParams;
}

/** `undefined` if the URL names no book that exists. */
export const currentVisit = cache((): Visit | undefined => {
  const { url, snapshot } = asked();
  const route = parseBookRoute(url.pathname);
  if (!route || !snapshot) return undefined;
  const upto = parseUpto(url.searchParams.getAll('upto'), snapshot.graph.skeleton.chapters);
  return { snapshot, book: toBookView(snapshot, upto), route, query: url.searchParams };
});

/** Loads once for a request's layout, page and metadata. The server has checked that the book exists. */
export function loader<Result>(load: (visit: Visit) => Promise<Result>): () => Promise<Result> {
  return cache(() => load(currentVisit() ?? notFound()));
}

export async function search({ snapshot, book }: Visit, words: string, limit: number): Promise<CastEntry[]> {
  const matches = (await snapshot.searchIndex()).search(words, book.upto, limit);
  const entries = await entriesOf(
    snapshot,
    matches.map(({ character }) => character),
    book.upto,
  );
  return entries.map((entry, index) => ({ ...entry, alias: matches[index]?.alias }));
}
