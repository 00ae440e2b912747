import type { Metadata } from 'next';
import type { ReactNode } from 'react';
import { pageLoader, type BookPageProps } from '@/app/_lib/load-book';
import { selectionOf } from '@/app/_lib/load-views';
import { toMetadata } from '@/app/_lib/metadata';
import { MapPage } from '@/components/map/map-page';
import { entriesOf } from '@/lib/cast/cast-list';
import { laterCastOf } from '@/lib/cast/later';
import { placeMap, readMap } from '@/lib/views/map-picture';
import { getSettings } from '@/lib/web/settings';
import { mapCardUrl, mapUrl } from '@/lib/web/urls';
import { messagesFor } from '@/lib/i18n/language';

const PRINCIPALS = 8;

const loadMap = pageLoader(async (request) => {
  const { snapshot } = request;
  const selection = selectionOf(request);
  const { shown, kind, isPlain } = selection.book;
  return {
    ...selection,
    facts: await readMap(snapshot, shown, kind),
    principals: await entriesOf(snapshot, snapshot.graph.cast(shown).slice(0, PRINCIPALS), shown),
    laterCast: isPlain && shown ? await laterCastOf(snapshot, shown, 1) : [],
  };
});

export async function generateMetadata(props: BookPageProps): Promise<Metadata> {
  const { book } = await loadMap(props);
  const { mapTitle, mapSummary } = messagesFor(book.language);
  return toMetadata({
    title: mapTitle(book.title),
    description: mapSummary(book.title),
    path: mapUrl({ slug: book.slug }),
    card: mapCardUrl(book),
  });
}

export default async function Page(props: BookPageProps): Promise<ReactNode> {
  const { facts, ...loaded } = await loadMap(props);
  return <MapPage {...loaded} map={await placeMap(facts, loaded.selected)} origin={getSettings().siteUrl} />;
}
