import type { ReactNode } from 'react';
import { ShareButton } from '@/components/share/share-button';
import type { BookView } from '@/lib/cast/book-view';
import type { Face } from '@/lib/cast/face';
import type { CastEntry } from '@/lib/cast/cast-list';
import { messagesFor } from '@/lib/site/language';
import { castUrl, characterUrl } from '@/lib/site/urls';
import styles from './character.module.css';
import { EntryList } from './entry-list';

export function BookPanel({
  book,
  centre,
  principals,
  origin,
}: {
  book: BookView;
  centre?: Face;
  principals: CastEntry[];
  origin: string;
}): ReactNode {
  const messages = messagesFor(book.language);
  const { title, author, synopsis, credit, castSize, chapters } = book;
  const text = { lang: book.language, dir: 'auto' };
  const facts = [
    author && messages.byAuthor(author),
    messages.characterCount(castSize),
    chapters > 0 && messages.chapterCount(chapters),
  ];
  return (
    <article>
      <h1 {...text}>{title}</h1>
      <p className="muted">{facts.filter(Boolean).join(' · ')}</p>
      {synopsis && (
        <p className={styles.passage} {...text}>
          {synopsis}
        </p>
      )}
      <div id="relationships" className="actions">
        <a className="pill" href={castUrl(book)}>
          {messages.wholeCast}
        </a>
        {centre && (
          <a className="pill" href={characterUrl(book, centre.id)} data-character={centre.id}>
            {messages.relationshipsOf(centre.shortName ?? centre.name)}
          </a>
        )}
        <ShareButton book={book} centre={centre} origin={origin} />
      </div>
      <h2>{messages.principals}</h2>
      {principals.length > 0 ? (
        <EntryList book={book} entries={principals} />
      ) : (
        <p className={styles.passage}>{messages.nobodyYet}</p>
      )}
      {credit && (
        <p className={`muted ${styles.passage}`} {...text}>
          {credit}
        </p>
      )}
    </article>
  );
}
