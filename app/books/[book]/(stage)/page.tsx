import type { Metadata } from 'next';
import type { ReactNode } from 'react';
import type { BookPageProps } from '@/app/_lib/load-book';
import { loadStage } from '@/app/_lib/load-stage';
import { toMetadata } from '@/app/_lib/metadata';
import { BookPanel } from '@/components/character/book-panel';
import { Arrival } from '@/components/rings/arrival';
import { Breadcrumbs } from '@/components/site/breadcrumbs';
import { JsonLd } from '@/components/site/json-ld';
import { messagesFor } from '@/lib/i18n/language';
import { getSettings } from '@/lib/web/settings';
import { bookData } from '@/lib/web/structured-data';
import { bookUrl, cardUrl } from '@/lib/web/urls';

export async function generateMetadata(props: BookPageProps): Promise<Metadata> {
  const { book } = await loadStage(props);
  const { bookTitle, bookSummary } = messagesFor(book.language);
  const description = book.synopsis ?? bookSummary(book.title);
  return toMetadata({
    title: bookTitle(book.title),
    description,
    path: bookUrl({ slug: book.slug }),
    card: cardUrl(book),
    embeddable: bookUrl(book),
  });
}

export default async function BookPage(props: BookPageProps): Promise<ReactNode> {
  const { book, neighbourhood, principals, laterCast } = await loadStage(props);
  const { siteUrl } = getSettings();
  return (
    <>
      <Arrival book={book} neighbourhood={neighbourhood} />
      <BookPanel
        book={book}
        centre={neighbourhood?.character}
        principals={principals}
        laterCast={laterCast}
        origin={siteUrl}
      />
      <Breadcrumbs book={book} origin={siteUrl} />
      <JsonLd data={bookData(siteUrl, book, principals)} />
    </>
  );
}
