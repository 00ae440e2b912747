import type { Metadata } from 'next';
import { notFound } from 'next/navigation';
import { cache, type ReactNode } from 'react';
import { toQuery, type SearchParams } from '@/app/_lib/load-book';
import { toMetadata } from '@/app/_lib/metadata';
import { libraryPage } from '@/app/_lib/paging';
import { Shelf } from '@/components/library/shelf';
import { Pager } from '@/components/site/pager';
import { SearchForm } from '@/components/search/search-form';
import { messagesFor } from '@/lib/i18n/language';
import { getSettings } from '@/lib/web/settings';
import { libraryUrl } from '@/lib/web/urls';

interface Props {
  searchParams: Promise<SearchParams>;
}

/** Once for the page and its metadata. */
const loadPage = cache(async (query: string) => (await libraryPage(new URLSearchParams(query))) ?? notFound());
const loadLibrary = async ({ searchParams }: Props): ReturnType<typeof loadPage> =>
  loadPage(`${toQuery(await searchParams)}`);

export async function generateMetadata(props: Props): Promise<Metadata> {
  const { q, paging } = await loadLibrary(props);
  const { siteName, siteLanguage } = getSettings();
  const { tagline, about, pageOf } = messagesFor(siteLanguage);
  const title = `${siteName} · ${paging.page > 1 ? pageOf(paging.page, paging.pages) : tagline}`;
  return toMetadata({ title, description: about, path: q ? undefined : libraryUrl({ page: paging.page }) });
}

export default async function LibraryPage(props: Props): Promise<ReactNode> {
  const { q, books, paging } = await loadLibrary(props);
  const { siteName, siteLanguage } = getSettings();
  const messages = messagesFor(siteLanguage);
  return (
    <main className="sheet">
      <header className="masthead">
        <h1>{siteName}</h1>
        <p>
          {messages.tagline} {messages.about}
        </p>
        <SearchForm label={messages.searchBooks} button={messages.search} q={q} />
      </header>
      {books.length === 0 &&
        (q ? (
          <p>{messages.noMatches(q)}</p>
        ) : (
          <p>
            {messages.noBooks} <code>dramatis import</code>
          </p>
        ))}
      <Shelf books={books} messages={messages} />
      <Pager paging={paging} hrefOf={(page) => libraryUrl({ q, page })} messages={messages} />
    </main>
  );
}
