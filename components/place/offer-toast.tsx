import { useState, type ReactNode } from 'react';
import type { BookView } from '@/lib/cast/book-view';
import { messagesFor } from '@/lib/i18n/language';
import { rememberPlace, urlWith } from './place';

export type OfferedBook = Pick<BookView, 'slug' | 'chapters' | 'language'>;

/** Offers the chapter that a link `asked` for, before it was brought back to the reader's place. */
export function OfferToast({ slug, chapters, language, asked }: OfferedBook & { asked: string }): ReactNode {
  const [isDismissed, setDismissed] = useState(false);
  if (isDismissed) return null;
  const messages = messagesFor(language);
  const further = Math.min(Math.floor(Number(asked)), chapters);
  const goOn = (): void => {
    rememberPlace(slug, further);
    location.replace(urlWith('upto', further));
  };
  return (
    <aside className="toast">
      <p role="status">{messages.keptAt(Number(new URLSearchParams(location.search).get('upto')))}</p>
      <div className="actions">
        <button className="pill" onClick={() => setDismissed(true)}>
          {messages.stay}
        </button>
        <button className="pill" onClick={goOn}>
          {further === chapters ? messages.showWholeBook : messages.goOnTo(further)}
        </button>
      </div>
    </aside>
  );
}
