'use client';

import { useRouter } from 'next/navigation';
import { useEffect, useRef, type ReactNode } from 'react';
import { BookBar } from '@/components/site/book-bar';
import { browserMessagesFor } from '@/lib/site/browser-language';
import { characterUrl } from '@/lib/site/urls';
import { useIsOnline } from './browser';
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
  const isOnline = useIsOnline();
  const waitingFor = useRef<string>(undefined);

  useEffect(() => {
    if (!isOnline || !waitingFor.current) return;
    router.push(waitingFor.current, { scroll: false });
    waitingFor.current = undefined;
  }, [isOnline, router]);

  useEffect(() => {
    const followHistory = (): void => {
      waitingFor.current = undefined;
      store.setState({ isAhead: false });
    };
    // Capturing, to come before the router renders the restored page.
    addEventListener('popstate', followHistory, true);
    return () => removeEventListener('popstate', followHistory, true);
  }, [store]);

  function navigate(id: string): void {
    const url = characterUrl(book, id);
    store.setState({ isAhead: true });
    scrollTo({ top: 0 });
    // Offline, the router would give up and leave the reader on the browser's error page.
    if (isOnline) router.push(url, { scroll: false });
    else waitingFor.current = url;
  }

  return (
    <CharacterLinks className={styles.explorer} onSelect={navigate}>
      <a className={`pill ${styles.skip}`} href="#panel">
        {messages.skipDiagram}
      </a>
      <div className={styles.stage}>
        <BookBar book={book} />
        <Stage />
      </div>
      <div id="panel" className={styles.panel}>
        {children}
      </div>
      <div role="status">{!isOnline && <p className="toast">{messages.offline}</p>}</div>
    </CharacterLinks>
  );
}
