import { notFound } from 'next/navigation';
import { cache } from 'react';
import { toBookView, type BookView } from '@/lib/cast/book-view';
import { entriesOf, type Entry } from '@/lib/cast/roll';
import { parseUpto } from '@/lib/cast/visibility';
import { parseBookRoute, type BookRoute } from '@/lib/site/routes';
import type { StoredEdition } from '@/lib/store/editions';
import { asked } from '@/lib/store/shared';

/** A request for one book, at the reader's chapter. */
export interface Visit {
  edition: StoredEdition;
  book: BookView;
  route: BookRoute;
  query: URLSearchParams;
}

/** `undefined` if the URL names no book that exists. */
export const currentVisit = cache((): Visit | undefined => {
  const { url, edition } = asked();
  const route = parseBookRoute(url.pathname);
  if (!route || !edition) return undefined;
  const upto = parseUpto(url.searchParams.getAll('upto'), edition.graph.skeleton.chapters);
  return { edition, book: toBookView(edition, upto), route, query: url.searchParams };
});

/** Loads once for a request's layout, page and metadata. The server has checked that the book exists. */
export function loader<Result>(load: (visit: Visit) => Promise<Result>): () => Promise<Result> {
  return cache(() => load(currentVisit() ?? notFound()));
}

export async function search({ edition, book }: Visit, words: string, limit: number): Promise<Entry[]> {
  const matches = (await edition.searchIndex()).search(words, book.upto, limit);
  const entries = await entriesOf(
    edition,
    matches.map(({ character }) => character),
    book.upto,
  );
  return entries.map((entry, index) => ({ ...entry, alias: matches[index]?.alias }));
}
