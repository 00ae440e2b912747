import { CAST_PER_PAGE, RELATIONS_PER_PAGE, toPaging, type Paging } from '@/lib/cast/paging';
import type { BookSummary } from '@/lib/store/write';
import type { BookRequest } from './load-book';
import { getStore } from './store';

// Which pages each list has, for the page that shows it and for proxy.ts. `undefined` is a page past the last.
// Without `upto` a list has the pages of the whole book, since its fold needs them.

const BOOKS_PER_PAGE = 48;

export const castPaging = ({ snapshot, book, query }: BookRequest): Paging | undefined =>
  toPaging(query.get('page'), snapshot.graph.cast(book.upto).length, CAST_PER_PAGE);

export const relationsPaging = ({ snapshot, book, query }: BookRequest, character: number): Paging | undefined =>
  toPaging(query.get('page'), snapshot.graph.degree(character, book.upto), RELATIONS_PER_PAGE);

export async function libraryPage(
  query: URLSearchParams,
): Promise<{ q: string; books: BookSummary[]; paging: Paging } | undefined> {
  const q = query.get('q')?.trim() ?? '';
  // The total comes with the books, so the number is first checked against a bound that no library reaches.
  const page = toPaging(query.get('page'), 1e9, 1)?.page;
  if (!page) return undefined;
  const { books, total } = await (await getStore()).list(q, (page - 1) * BOOKS_PER_PAGE, BOOKS_PER_PAGE);
  const paging = toPaging(String(page), total, BOOKS_PER_PAGE);
  return paging && { q, books, paging };
}
