import type { Metadata } from 'next';
import type { ReactNode } from 'react';
import type { BookPageProps } from '@/app/_lib/load-book';
import { loadStage } from '@/app/_lib/load-stage';
import { toMetadata } from '@/app/_lib/metadata';
import { CharacterPanel, UnmetPanel } from '@/components/character/character-panel';
import { PersonJsonLd } from '@/components/character/person-json-ld';
import { Arrival } from '@/components/rings/arrival';
import { Breadcrumbs } from '@/components/site/breadcrumbs';
import { summaryOf } from '@/lib/cast/summary';
import { messagesFor } from '@/lib/i18n/language';
import { getSettings } from '@/lib/web/settings';
import { cardUrl, characterUrl } from '@/lib/web/urls';

export async function generateMetadata(props: BookPageProps): Promise<Metadata> {
  const { book, neighbourhood, paging } = await loadStage(props);
  const messages = messagesFor(book.language);
  if (!neighbourhood)
    return toMetadata({ title: `${messages.unmetTitle} · ${book.title}`, description: messages.unmetText });
  const { id, name, qualifier } = neighbourhood.character;
  return toMetadata({
    title:
      messages.characterTitle(qualifier ? `${name} (${qualifier})` : name, book.title) +
      (paging.page > 1 ? ` · ${messages.pageOf(paging.page, paging.pages)}` : ''),
    description: summaryOf(neighbourhood.character) ?? messages.characterSummary(name, book.title),
    path: characterUrl({ slug: book.slug }, id, paging.page),
    card: cardUrl(book, id),
    embeddable: characterUrl({ slug: book.slug, upto: book.upto }, id),
  });
}

export default async function CharacterPage(props: BookPageProps): Promise<ReactNode> {
  const { book, neighbourhood, listed, paging, later } = await loadStage(props);
  const { siteUrl } = getSettings();
  const character = neighbourhood?.character;
  return (
    <>
      <Arrival book={book} neighbourhood={neighbourhood} />
      {neighbourhood ? (
        <CharacterPanel
          book={book}
          neighbourhood={neighbourhood}
          listed={listed}
          paging={paging}
          later={later}
          origin={siteUrl}
        />
      ) : (
        <UnmetPanel book={book} />
      )}
      <Breadcrumbs
        book={book}
        here={character && { name: character.name, path: characterUrl(book, character.id) }}
        origin={siteUrl}
      />
      {neighbourhood && <PersonJsonLd origin={siteUrl} book={book} neighbourhood={neighbourhood} />}
    </>
  );
}
