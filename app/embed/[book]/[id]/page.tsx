import type { Metadata } from 'next';
import type { ReactNode } from 'react';
import { pageLoader, toBookRequest, type BookPageProps } from '@/app/_lib/load-book';
import { toMetadata } from '@/app/_lib/metadata';
import { Embed } from '@/components/rings/embed';
import { SelectionProvider } from '@/components/rings/selection';
import { neighbourhoodOf } from '@/lib/cast/neighbourhood';
import { messagesFor } from '@/lib/i18n/language';
import { getSettings } from '@/lib/web/settings';

const loadEmbed = pageLoader(async ({ snapshot, id = '', query }) => {
  const { book } = toBookRequest(snapshot, id, query, 'whole');
  return { book, neighbourhood: await neighbourhoodOf(snapshot, snapshot.graph.positionOf(id), book.shown, book.kind) };
});

export async function generateMetadata(props: BookPageProps): Promise<Metadata> {
  const { book, neighbourhood } = await loadEmbed(props);
  const { cardAlt, unmetTitle, bookSummary } = messagesFor(book.language);
  return toMetadata({
    title: neighbourhood ? cardAlt(neighbourhood.character.name) : unmetTitle,
    description: bookSummary(book.title),
  });
}

export default async function EmbedPage(props: BookPageProps): Promise<ReactNode> {
  const { book, neighbourhood } = await loadEmbed(props);
  return (
    <SelectionProvider book={book} seed={neighbourhood}>
      <Embed siteName={getSettings().siteName} />
    </SelectionProvider>
  );
}
