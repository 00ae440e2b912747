import { headers } from 'next/headers';
import { notFound } from 'next/navigation';
import { cache } from 'react';
import { toBookView, type BookView } from '@/lib/cast/book-view';
import { entriesOf, type Entry } from '@/lib/cast/roll';
import { parseUpto } from '@/lib/cast/visibility';
import { parseBookRoute, URL_HEADER, type BookRoute } from '@/lib/site/routes';
import type { StoredEdition } from '@/lib/store/editions';
import { sharedStore } from '@/lib/store/shared';

/** A request for one book, at the reader's chapter. */
export interface Visit {
  edition: StoredEdition;
  book: BookView;
  route: BookRoute;
  query: URLSearchParams;
}

export const askedUrl = async (): Promise<URL> => new URL(`http://site${(await headers()).get(URL_HEADER) ?? '/'}`);

/** `undefined` if the URL names no book that exists. */
export async function tryVisit<Result>(load: (visit: Visit) => Result | Promise<Result>): Promise<Result | undefined> {
  const { pathname, searchParams: query } = await askedUrl();
  const route = parseBookRoute(pathname);
  if (!route) return undefined;
  return sharedStore().read(route.slug, (edition) => {
    if (!edition) return undefined;
    const upto = parseUpto(query.getAll('upto'), edition.graph.skeleton.chapters);
    return load({ edition, book: toBookView(edition, upto), route, query });
  });
}

/** Loads once for a request's layout, page and metadata. The server has checked that the book exists. */
export function loader<Result>(load: (visit: Visit) => Promise<Result>): () => Promise<Result> {
  return cache(async () => (await tryVisit(load)) ?? notFound());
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
