'use client';

import { useRouter } from 'next/navigation';
import { useOffline } from 'next/offline';
import { useEffect, type ReactNode } from 'react';
import { urlWith } from '@/components/place/place';
import { ErrorBoundary } from '@/components/site/error-boundary';
import { Toolbar } from '@/components/site/toolbar';
import type { Kind } from '@/lib/book/book';
import { routerPath } from '@/lib/web/base-path';
import { messagesFor } from '@/lib/i18n/language';
import { characterUrl } from '@/lib/web/urls';
import { CharacterLinks } from './character-links';
import styles from '@/components/stage/explorer.module.css';
import { useSelection, useSelectionStore } from './selection';
import { filterBy } from './selection-store';
import { RingsStage } from './rings-stage';

/** The stage and the panel together. A selection moves the stage at once; the router then brings the panel. */
export function Explorer({ prompt, children }: { prompt?: ReactNode; children: ReactNode }): ReactNode {
  const store = useSelectionStore();
  const book = useSelection((selection) => selection.book);
  const messages = messagesFor(book.language);
  const router = useRouter();
  const isOffline = useOffline();

  useEffect(() => {
    const followHistory = (): void => store.setState({ isAhead: false });
    // Capturing, to come before the router renders the restored page.
    addEventListener('popstate', followHistory, true);
    return () => removeEventListener('popstate', followHistory, true);
  }, [store]);

  function navigate(id: string): void {
    store.setState({ isAhead: true });
    scrollTo({ top: 0 });
    router.push(routerPath(characterUrl(book, id)), { scroll: false });
  }

  function filter(kind: Kind | undefined): void {
    filterBy(store, kind);
    router.replace(routerPath(urlWith('kind', kind)), { scroll: false });
  }

  return (
    <CharacterLinks className={styles.explorer} onSelect={navigate}>
      <a className={`pill ${styles.skip}`} href="#panel">
        {messages.skipDiagram}
      </a>
      {book.isPlain && prompt}
      <div className={styles.stage}>
        <Toolbar book={book} keep={{ kind: book.kind }} />
        <div className={styles.frame}>
          <ErrorBoundary>
            <RingsStage onFilter={filter} />
          </ErrorBoundary>
        </div>
      </div>
      <div id="panel" className={styles.panel}>
        <div>{children}</div>
      </div>
      <div role="status">{isOffline && <p className="toast">{messages.offline}</p>}</div>
    </CharacterLinks>
  );
}
