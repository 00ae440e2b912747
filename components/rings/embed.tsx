'use client';

import type { ReactNode } from 'react';
import { ErrorBoundary } from '@/components/site/error-boundary';
import { messagesFor } from '@/lib/i18n/language';
import { bookUrl, characterUrl } from '@/lib/web/urls';
import { CharacterLinks } from './character-links';
import styles from '@/components/stage/explorer.module.css';
import { useSelection, useSelectionStore } from './selection';
import { filterBy } from './selection-store';
import { RingsStage } from './rings-stage';
import { useNeighbourhood } from './use-neighbourhood';

/** The stage alone. Selections leave the URL as it is: a frame's history entries would land in its host's Back button. */
export function Embed({ siteName }: { siteName: string }): ReactNode {
  const store = useSelectionStore();
  const book = useSelection((selection) => selection.book);
  const character = useNeighbourhood()?.character;
  const messages = messagesFor(book.language);
  return (
    <CharacterLinks className={styles.embed}>
      <header className="shown-whole">
        <h1 dir="auto">{character?.name ?? messages.unmetTitle}</h1>
        <a className="pill" href={character ? characterUrl(book, character.id) : bookUrl(book)} target="_blank">
          {messages.openOn(siteName)}
        </a>
      </header>
      <ErrorBoundary>
        <RingsStage isEmbedded onFilter={(kind) => filterBy(store, kind)} />
      </ErrorBoundary>
    </CharacterLinks>
  );
}
