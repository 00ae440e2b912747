import type { ReactNode } from 'react';
import { Share } from '@/components/share/share';
import { ViewSwitch } from '@/components/views/view-switch';
import type { BookView } from '@/lib/cast/book-view';
import type { Face } from '@/lib/cast/face';
import type { CastEntry } from '@/lib/cast/cast-list';
import { messagesFor } from '@/lib/i18n/language';
import { castUrl, characterUrl } from '@/lib/web/urls';
import styles from './character.module.css';
import { EntryList } from './entry-list';
import { LaterCast } from './later';

export function BookPanel({
  book,
  centre,
  principals,
  laterCast,
  origin,
}: {
  book: BookView;
  centre?: Face;
  principals: CastEntry[];
  laterCast: CastEntry[];
  origin: string;
}): ReactNode {
  const messages = messagesFor(book.language);
  const { title, author, synopsis, credit, castSize, chapters } = book;
  const text = { lang: book.language, dir: 'auto' };
  const facts = [
    author && messages.byAuthor(author),
    ((book.shown ?? chapters) < chapters ? messages.charactersSoFar : messages.characterCount)(castSize),
    chapters > 0 && messages.chapterCount(chapters),
  ];
  return (
    <article>
      <h1 {...text}>{title}</h1>
      {synopsis && (
        <p className={styles.passage} {...text}>
          {synopsis}
        </p>
      )}
      <p className={`muted ${styles.aliases}`}>{facts.filter(Boolean).join(' · ')}</p>
      <ViewSwitch book={book} current="rings" protagonist={centre?.id} />
      <div id="relationships" className="actions">
        <a className="pill" href={castUrl(book)}>
          {messages.wholeCast}
        </a>
        {centre && (
          <a className="pill" href={characterUrl(book, centre.id)} data-character={centre.id}>
            {messages.relationshipsOf(centre.shortName ?? centre.name)}
          </a>
        )}
        <Share book={book} centre={centre} origin={origin} />
      </div>
      <h2>{messages.principals}</h2>
      {principals.length > 0 ? (
        <EntryList book={book} entries={principals} />
      ) : (
        <p className={styles.passage}>{messages.nobodyYet}</p>
      )}
      <LaterCast book={book} entries={laterCast} />
      {credit && (
        <p className={`muted ${styles.passage}`} {...text}>
          {credit}
        </p>
      )}
    </article>
  );
}
