import type { Metadata } from 'next';
import type { ReactNode } from 'react';
import { Shelf } from '@/components/library/shelf';
import { Pager } from '@/components/site/pager';
import { SearchForm } from '@/components/search/search-form';
import { messagesFor } from '@/lib/site/language';
import { readSettings } from '@/lib/site/settings';
import { libraryUrl } from '@/lib/site/urls';
import { toMetadata } from './metadata';
import { loadLibrary } from './load-library';

export async function generateMetadata(): Promise<Metadata> {
  const { q, paging } = await loadLibrary();
  const { siteName, siteLanguage } = readSettings();
  const { tagline, about, pageOf } = messagesFor(siteLanguage);
  const title = `${siteName} · ${paging.page > 1 ? pageOf(paging.page, paging.pages) : tagline}`;
  return toMetadata({ title, description: about, path: q ? undefined : libraryUrl({ page: paging.page }) });
}

export default async function LibraryPage(): Promise<ReactNode> {
  const { q, books, paging } = await loadLibrary();
  const { siteName, siteLanguage } = readSettings();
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
