import type { Metadata } from 'next';
import type { ReactNode } from 'react';
import { pageLoader, search, type BookPageProps } from '@/app/_lib/load-book';
import { toMetadata } from '@/app/_lib/metadata';
import { castPaging } from '@/app/_lib/paging';
import { CastList } from '@/components/character/entry-list';
import { LaterCast } from '@/components/character/later';
import { SearchForm } from '@/components/search/search-form';
import { BookBar } from '@/components/site/book-bar';
import { Breadcrumbs } from '@/components/site/breadcrumbs';
import { splitPager } from '@/components/site/pager';
import { castListOf } from '@/lib/cast/cast-list';
import { laterCastOf } from '@/lib/cast/later';
import { CAST_PER_PAGE, countPages } from '@/lib/cast/paging';
import { messagesFor } from '@/lib/i18n/language';
import { getSettings } from '@/lib/web/settings';
import { cardUrl, castUrl } from '@/lib/web/urls';

const loadCast = pageLoader(async (request) => {
  const { snapshot, book, query } = request;
  const q = query.get('q')?.trim() ?? '';
  const paging = (!q && castPaging(request)) || { page: 1, pages: 1 };
  const sections = q
    ? [{ entries: await search(request, q, 50) }]
    : await castListOf(snapshot, paging.page, book.shown);
  const later = !q && book.isPlain && book.shown ? await laterCastOf(snapshot, book.shown, paging.page) : [];
  return { book, q, paging, sections, later };
});

export async function generateMetadata(props: BookPageProps): Promise<Metadata> {
  const { book, q, paging } = await loadCast(props);
  const { castTitle, castSummary, pageOf } = messagesFor(book.language);
  return toMetadata({
    title: castTitle(book.title) + (paging.page > 1 ? ` · ${pageOf(paging.page, paging.pages)}` : ''),
    description: castSummary(book.title),
    path: q ? undefined : castUrl({ slug: book.slug }, { page: paging.page }),
    card: cardUrl(book),
  });
}

export default async function CastPage(props: BookPageProps): Promise<ReactNode> {
  const { book, q, paging, sections, later } = await loadCast(props);
  const messages = messagesFor(book.language);
  const pager = splitPager(
    paging,
    q ? 1 : countPages(book.castSize, CAST_PER_PAGE),
    (page) => castUrl(book, { page }),
    messages,
  );
  return (
    <main className="sheet">
      <BookBar book={book} keep={{ q }} />
      <Breadcrumbs
        book={book}
        here={{ name: messages.wholeCast, path: castUrl(book) }}
        origin={getSettings().siteUrl}
      />
      <h1>{messages.castTitle(book.title)}</h1>
      <SearchForm label={messages.searchHint} button={messages.search} q={q} keep={{ upto: book.upto }} />
      {!sections[0]?.entries.length && paging.page === 1 && <p>{q ? messages.noMatches(q) : messages.nobodyYet}</p>}
      <CastList book={book} sections={sections} />
      {pager.shown}
      <LaterCast book={book} entries={later} pager={book.isPlain && pager.folded} />
    </main>
  );
}
