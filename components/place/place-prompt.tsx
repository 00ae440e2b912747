import type { ReactNode } from 'react';
import { KeptFields, type Kept } from '@/components/search/search-form';
import { Icon } from '@/components/site/icon';
import type { BookView } from '@/lib/cast/book-view';
import { messagesFor } from '@/lib/i18n/language';
import styles from './place.module.css';

/** Asks on a page without `upto`. These are plain forms; the script in the head remembers their answer. */
export function PlacePrompt({ book, keep }: { book: BookView; keep?: Kept }): ReactNode {
  if (!book.isPlain) return null;
  const messages = messagesFor(book.language);
  return (
    <section className={styles.prompt} aria-labelledby="how-far" data-prompt>
      <label id="how-far" htmlFor="place">
        {messages.howFar}
      </label>
      <form data-place>
        <KeptFields keep={keep} />
        <input
          id="place"
          type="number"
          inputMode="numeric"
          name="upto"
          min={0}
          max={book.chapters}
          placeholder={messages.chapterShort}
          required
        />
        <button aria-label={messages.setPlace}>
          <Icon name="go" />
        </button>
      </form>
      <form data-place>
        <KeptFields keep={{ ...keep, upto: book.chapters }} />
        <button>{messages.finished}</button>
      </form>
    </section>
  );
}
