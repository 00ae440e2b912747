import type { ReactNode } from 'react';
import { EntryList } from '@/components/character/entry-list';
import type { BookView } from '@/lib/cast/book-view';
import type { CastEntry } from '@/lib/cast/cast-list';
import { messagesFor } from '@/lib/i18n/language';
import { castUrl, libraryUrl } from '@/lib/web/urls';

export function Missing({
  book,
  likely = [],
  language,
}: {
  book?: BookView;
  likely?: CastEntry[];
  language: string;
}): ReactNode {
  const messages = messagesFor(language);
  const title = book ? messages.missingCharacter(book.title) : messages.missingTitle;
  return (
    <main className="sheet">
      <title>{title}</title>
      <h1>{title}</h1>
      <p>{messages.missingText}</p>
      <div className="actions">
        {book && (
          <a className="pill" href={castUrl(book)}>
            {messages.wholeCast}
          </a>
        )}
        <a className="pill" href={libraryUrl()}>
          {messages.library}
        </a>
      </div>
      {book && likely.length > 0 && (
        <>
          <h2>{messages.perhaps}</h2>
          <EntryList book={book} entries={likely} />
        </>
      )}
    </main>
  );
}
