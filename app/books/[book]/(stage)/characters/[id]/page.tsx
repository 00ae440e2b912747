import type { Metadata } from 'next';
import type { ReactNode } from 'react';
import type { BookPageProps } from '@/app/load-book';
import { loadStage } from '@/app/load-stage';
import { toMetadata } from '@/app/metadata';
import { CharacterPanel, UnmetPanel } from '@/components/character/character-panel';
import { Arrival } from '@/components/diagram/arrival';
import { Breadcrumbs, JsonLd } from '@/components/site/breadcrumbs';
import { messagesFor } from '@/lib/site/language';
import { getSettings } from '@/lib/site/settings';
import { personData } from '@/lib/site/structured-data';
import { cardUrl, characterUrl } from '@/lib/site/urls';

export async function generateMetadata(props: BookPageProps): Promise<Metadata> {
  const { book, neighbourhood, paging } = await loadStage(props);
  const messages = messagesFor(book.language);
  if (!neighbourhood)
    return toMetadata({ title: `${messages.unmetTitle} · ${book.title}`, description: messages.unmetText });
  const { id, name, description } = neighbourhood.character;
  return toMetadata({
    title:
      messages.characterTitle(name, book.title) +
      (paging.page > 1 ? ` · ${messages.pageOf(paging.page, paging.pages)}` : ''),
    description: description[0] ?? messages.characterSummary(name, book.title),
    path: characterUrl({ slug: book.slug }, id, paging.page),
    card: cardUrl(book, id),
    embeddable: characterUrl(book, id),
  });
}

export default async function CharacterPage(props: BookPageProps): Promise<ReactNode> {
  const { book, neighbourhood, listed, paging } = await loadStage(props);
  const { siteUrl } = getSettings();
  const character = neighbourhood?.character;
  return (
    <>
      <Arrival book={book} neighbourhood={neighbourhood} />
      <Breadcrumbs
        book={book}
        here={character && { name: character.name, path: characterUrl(book, character.id) }}
        origin={siteUrl}
      />
      {character ? (
        <CharacterPanel book={book} character={character} listed={listed} paging={paging} origin={siteUrl} />
      ) : (
        <UnmetPanel book={book} />
      )}
      {neighbourhood && <JsonLd data={personData(siteUrl, book, neighbourhood)} />}
    </>
  );
}
