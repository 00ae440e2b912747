import { notFound } from 'next/navigation';
import { after } from 'next/server';
import { cache } from 'react';
import { KINDS } from '@/lib/book/book';
import { toBookView, toOpeningView, type BookView } from '@/lib/cast/book-view';
import type { CastEntry } from '@/lib/cast/cast-list';
import type { BookDetails } from '@/lib/cast/snapshot';
import { parseUpto } from '@/lib/cast/visibility';
import { searchCast } from '@/lib/search/search-cast';
import { decodeSegment } from '@/lib/web/routes';
import { OPENING } from '@/lib/web/urls';
import type { StoredSnapshot } from '@/lib/store/snapshots';
import { getStore } from './store';

export interface BookParams {
  book: string;
  id?: string;
}

export type SearchParams = Record<string, string | string[] | undefined>;

export interface BookRouteContext {
  params: Promise<BookParams>;
}

export interface BookPageProps<Params = BookParams> {
  params: Promise<Params>;
  searchParams: Promise<SearchParams>;
}

/** A request for one book, at the reader's chapter. */
export interface BookRequest {
  snapshot: StoredSnapshot;
  book: BookView;
  /** The character that the URL names. */
  id?: string;
  query: URLSearchParams;
}

export const toQuery = (searchParams: SearchParams): URLSearchParams =>
  new URLSearchParams(
    Object.entries(searchParams).flatMap(([name, all = []]) => [all].flat().map((one) => [name, one])),
  );

/** Without `upto`, a page shows the opening. JSON, embeds and pictures show the whole book. */
export function toBookRequest(
  snapshot: StoredSnapshot,
  id: string | undefined,
  query: URLSearchParams,
  unstated: 'opening' | 'whole' = 'opening',
): BookRequest {
  const { graph } = snapshot;
  const uptos = query.getAll('upto');
  const isAtOpening = uptos.length > 0 ? uptos.every((upto) => upto === OPENING) : unstated === 'opening';
  const book = isAtOpening
    ? toOpeningView(snapshot, graph.positionOf(id ?? ''))
    : toBookView(snapshot, parseUpto(uptos, graph.skeleton.chapters));
  const kind = KINDS.find((each) => each === query.get('kind'));
  return { snapshot, book: kind ? { ...book, kind } : book, id, query };
}

/** Next renders a page and its layouts apart. They share this read transaction, so that all show one version. */
const openBook = cache((slug: string) => {
  let close = (): void => undefined;
  const closed = new Promise<void>((resolve) => (close = resolve));
  // In case the page never gets to load.
  after(close);
  const snapshot = new Promise<StoredSnapshot | undefined>((resolve, reject) => {
    getStore()
      .then((store) => store.read(slug, (found) => (resolve(found), closed)))
      .catch(reject);
  });
  return { snapshot, close };
});

/** For a layout. It needs no query of its own, so it works after the page has closed the transaction. */
export async function loadDetails(
  params: Promise<BookParams>,
): Promise<Pick<BookDetails, 'slug' | 'language'> & { chapters: number }> {
  const { details, graph } = (await openBook(decodeSegment((await params).book)).snapshot) ?? notFound();
  return { ...details, chapters: graph.skeleton.chapters };
}

/**
 * Makes the one loader of a page: it runs once for the page, its metadata and its layout, and then closes the
 * transaction. proxy.ts has already answered for a book that does not exist, unless it was removed just now.
 */
export function pageLoader<Result, Params extends BookParams = BookParams>(
  load: (request: BookRequest, params: Params) => Promise<Result>,
): (props: BookPageProps<Params>) => Promise<Result> {
  async function run(props: BookPageProps<Params>): Promise<Result> {
    const [params, query] = [await props.params, toQuery(await props.searchParams)];
    // A page's params come percent-encoded and its metadata's do not. No id holds a %, so decoding twice is safe.
    const { snapshot, close } = openBook(decodeSegment(params.book));
    const id = params.id && decodeSegment(params.id);
    return load(toBookRequest((await snapshot) ?? notFound(), id, query), params).finally(close);
  }
  const thisRequest = cache((): { result?: Promise<Result> } => ({}));
  return (props) => (thisRequest().result ??= run(props));
}

/** For a route handler, whose params come decoded. `undefined` if there is no such book. */
export async function readBook<Result>(
  request: Request,
  params: Promise<BookParams>,
  read: (request: BookRequest) => Result | Promise<Result>,
): Promise<Result | undefined> {
  const { book, id } = await params;
  const query = new URL(request.url).searchParams;
  return (await getStore()).read(
    book.normalize('NFC'),
    (snapshot) => snapshot && read(toBookRequest(snapshot, id?.normalize('NFC'), query, 'whole')),
  );
}

export const search = ({ snapshot, book }: BookRequest, words: string, limit: number): Promise<CastEntry[]> =>
  searchCast(snapshot, words, { upto: book.shown, limit, findsUnmet: book.isPlain });
