import { notFound } from 'next/navigation';
import { cache } from 'react';
import { toPaging } from '@/lib/cast/paging';
import { asked, sharedStore } from '@/lib/store/shared';

const BOOKS_PER_PAGE = 48;

export const loadLibrary = cache(async () => {
  const query = asked().url.searchParams;
  const q = query.get('q')?.trim() ?? '';
  const { page } = toPaging(query.get('page'), 1e9, 1) ?? notFound();
  const { books, total } = await sharedStore().list(q, (page - 1) * BOOKS_PER_PAGE, BOOKS_PER_PAGE);
  return { q, books, paging: toPaging(String(page), total, BOOKS_PER_PAGE) ?? notFound() };
});
