import type { Metadata } from 'next';
import type { ReactNode } from 'react';
import { loadStage } from '@/app/load-stage';
import { toMetadata } from '@/app/metadata';
import { Embed } from '@/components/diagram/embed';
import { SelectionProvider } from '@/components/diagram/selection';
import { messagesFor } from '@/lib/site/language';
import { readSettings } from '@/lib/site/settings';

export async function generateMetadata(): Promise<Metadata> {
  const { book, neighbourhood } = await loadStage();
  const { cardAlt, unmetTitle, bookSummary } = messagesFor(book.language);
  return toMetadata({
    title: neighbourhood ? cardAlt(neighbourhood.character.name) : unmetTitle,
    description: bookSummary(book.title),
  });
}

export default async function EmbedPage(): Promise<ReactNode> {
  const { book, neighbourhood } = await loadStage();
  return (
    <SelectionProvider book={book} seed={neighbourhood}>
      <Embed siteName={readSettings().siteName} />
    </SelectionProvider>
  );
}
