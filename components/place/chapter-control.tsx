'use client';

import { useRef, type ReactNode } from 'react';
import { KeptFields, type Kept } from '@/components/search/search-form';
import { loadDeferred, useDeferred } from '@/components/site/deferred';
import { Icon } from '@/components/site/icon';
import type { BookView } from '@/lib/cast/book-view';
import { messagesFor } from '@/lib/i18n/language';
import { ChapterField } from './chapter-field';
import styles from './place.module.css';

/** Says which chapter is on show. It opens a plain form until the one with a slider has loaded. */
export function ChapterControl({ book, keep }: { book: BookView; keep?: Kept }): ReactNode {
  const { upto, chapters, shown = chapters } = book;
  const messages = messagesFor(book.language);
  const details = useRef<HTMLDetailsElement>(null);
  const { ChapterForm } = useDeferred();
  const words = upto === 0 ? messages.notStarted : (upto ? messages.readTo : messages.showing)(shown);
  return (
    <details ref={details} className={styles.control} onPointerEnter={loadDeferred} onToggle={loadDeferred}>
      <summary className="pill">
        <Icon name="bookmark" />
        {shown === chapters ? messages.wholeBook : words}
      </summary>
      {ChapterForm ? (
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
