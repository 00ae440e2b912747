import type { ReactNode } from 'react';
import { placeGuardScript } from '@/components/place/place';
import { Document } from '@/components/site/document';
import { Missing } from '@/components/site/missing';
import type { BookView } from '@/lib/cast/book-view';
import type { CastEntry } from '@/lib/cast/cast-list';
import { parseBookPath } from '@/lib/web/routes';
import { getSettings } from '@/lib/web/settings';
import { search, toBookRequest } from './_lib/load-book';
import { requestUrl } from './_lib/request-url';
import { getStore } from './_lib/store';

export { metadata, viewport } from '@/components/site/document';

/** The book that the URL names, and who may have been meant by an id that is not in it. */
async function loadSuggestions(url: URL): Promise<{ book: BookView; likely: CastEntry[] } | undefined> {
  const path = parseBookPath(url.pathname);
  if (!path) return undefined;
  return (await getStore()).read(path.slug, async (snapshot) => {
    if (!snapshot) return undefined;
    const request = toBookRequest(snapshot, path.id, url.searchParams);
    const isWrong = path.id && snapshot.graph.positionOf(path.id) === undefined;
    return { book: request.book, likely: isWrong ? await search(request, `${path.id}`.replaceAll('-', ' '), 5) : [] };
  });
}

export default async function NotFound(): Promise<ReactNode> {
  const { book, likely } = (await loadSuggestions(await requestUrl())) ?? {};
  const language = book?.language ?? getSettings().siteLanguage;
  const guard = !!book?.chapters && (
    <script dangerouslySetInnerHTML={{ __html: placeGuardScript(book.slug, book.chapters) }} />
  );
  return (
    <Document language={language} isMonolingual head={guard}>
      <Missing book={book} likely={likely} language={language} />
    </Document>
  );
}
