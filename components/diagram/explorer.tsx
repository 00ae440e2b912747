'use client';

import { useRouter } from 'next/navigation';
import { useOffline } from 'next/offline';
import { useEffect, type ReactNode } from 'react';
import { BookBar } from '@/components/site/book-bar';
import { ErrorBoundary } from '@/components/site/error-boundary';
import { routerPath } from '@/lib/site/base-path';
import { browserMessagesFor } from '@/lib/site/browser-language';
import { characterUrl } from '@/lib/site/urls';
import { CharacterLinks } from './character-links';
import styles from './explorer.module.css';
import { useSelection, useSelectionStore } from './selection';
import { Stage } from './stage';

/** The stage and the panel together. A selection moves the stage at once; the router then brings the panel. */
export function Explorer({ children }: { children: ReactNode }): ReactNode {
  const store = useSelectionStore();
  const book = useSelection((selection) => selection.book);
  const messages = browserMessagesFor(book.language);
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

  return (
    <CharacterLinks className={styles.explorer} onSelect={navigate}>
      <a className={`pill ${styles.skip}`} href="#panel">
        {messages.skipDiagram}
      </a>
      <div className={styles.stage}>
        <BookBar book={book} />
        <ErrorBoundary>
          <Stage />
        </ErrorBoundary>
      </div>
      <div id="panel" className={styles.panel}>
        {children}
      </div>
      <div role="status">{isOffline && <p className="toast">{messages.offline}</p>}</div>
    </CharacterLinks>
  );
}
