'use client';

import { useDeferredValue, useRef, type ReactNode } from 'react';
import { KeptFields, type Kept } from '@/components/search/search-form';
import { useBrowserFact } from '@/components/site/browser';
import { Icon } from '@/components/site/icon';
import type { BookView } from '@/lib/cast/book-view';
import { messagesFor } from '@/lib/i18n/language';
import { ChapterField } from './chapter-field';
import { ChapterForm } from './chapter-form';
import styles from './place.module.css';

/** Says which chapter is on show. It opens a form with a slider, or without scripts a plain one. */
export function ChapterControl({ book, keep }: { book: BookView; keep?: Kept }): ReactNode {
  const { upto, chapters, shown = chapters } = book;
  const messages = messagesFor(book.language);
  const details = useRef<HTMLDetailsElement>(null);
  // Deferred, so that the stage need not wait for a form that is shut.
  const hasScripts = useDeferredValue(useBrowserFact(() => true, false));
  const words = upto === 0 ? messages.notStarted : (upto ? messages.readTo : messages.showing)(shown);
  return (
    <details ref={details} className={styles.control}>
      <summary className="pill">
        <Icon name="bookmark" />
        {shown === chapters ? messages.wholeBook : words}
      </summary>
      {hasScripts ? (
        <ChapterForm book={book} details={details} />
      ) : (
        <form className="dialog" data-place>
          <KeptFields keep={keep} />
          <div className={styles.line}>
            <ChapterField book={book} defaultValue={shown} />
            <button className="pill">{messages.setPlace}</button>
          </div>
        </form>
      )}
    </details>
  );
}
