import type { Metadata } from 'next';
import type { ReactNode } from 'react';
import { pageLoader, toBookRequest, type BookPageProps } from '@/app/_lib/load-book';
import { toMetadata } from '@/app/_lib/metadata';
import { CastMap } from '@/components/map/map';
import { EmbedHeader } from '@/components/views/view-page';
import { placeMap, readMap } from '@/lib/views/map-picture';
import { getSettings } from '@/lib/web/settings';
import { mapUrl } from '@/lib/web/urls';
import { messagesFor } from '@/lib/i18n/language';

const loadEmbed = pageLoader(async ({ snapshot, query }) => {
  const { book } = toBookRequest(snapshot, undefined, query, 'whole');
  return { book, facts: await readMap(snapshot, book.shown, book.kind) };
});

export async function generateMetadata(props: BookPageProps): Promise<Metadata> {
  const { book } = await loadEmbed(props);
  const { mapTitle, mapSummary } = messagesFor(book.language);
  return toMetadata({ title: mapTitle(book.title), description: mapSummary(book.title) });
}

export default async function MapEmbed(props: BookPageProps): Promise<ReactNode> {
  const { book, facts } = await loadEmbed(props);
  const label = messagesFor(book.language).openOn(getSettings().siteName);
  return (
    <main>
      <EmbedHeader title={book.title} href={mapUrl(book)} label={label} />
      <CastMap book={book} map={await placeMap(facts)} isEmbedded />
    </main>
  );
}
