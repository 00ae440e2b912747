import type { ReactNode } from 'react';
import { MentionStrip } from '@/components/chapter/mention-strip';
import { ShareButton } from '@/components/share/share-button';
import { Pager } from '@/components/site/pager';
import type { BookView } from '@/lib/cast/book-view';
import { shortNameOf } from '@/lib/cast/face';
import type { Neighbour, Profile } from '@/lib/cast/neighbourhood';
import type { Paging } from '@/lib/cast/paging';
import { messagesFor } from '@/lib/site/language';
import { castUrl, characterUrl, pathUrl } from '@/lib/site/urls';
import styles from './character.module.css';
import { RelationList } from './relation-list';

interface Props {
  book: BookView;
  character: Profile;
  listed: Neighbour[];
  paging: Paging;
  origin: string;
}

export function CharacterPanel({ book, character, listed, paging, origin }: Props): ReactNode {
  const messages = messagesFor(book.language);
  const { id, name, aliases, group, description, mentions } = character;
  const text = { lang: book.language, dir: 'auto' };
  return (
    <article>
      <h1 tabIndex={-1} {...text}>
        {name}
      </h1>
      <p className="muted" {...text}>
        <span data-nosnippet="">{[...aliases, group].filter(Boolean).join(' · ')}</span>
      </p>
      {description[0] && (
        <p className={styles.passage} {...text}>
          {description[0]}
        </p>
      )}
      <div className="actions">
        <ShareButton book={book} character={character} origin={origin} />
        <a className="pill" href={pathUrl(book, id)} rel="nofollow">
          {messages.relatedTo(shortNameOf(character))}
        </a>
      </div>
      {description.length > 1 && (
        // Folded away for a reader who has not said how far they are.
        <details className={styles.story} open={book.upto !== undefined}>
          <summary>{book.upto === undefined ? messages.wholeStory : messages.storySoFar}</summary>
          <div data-nosnippet="">
            {description.slice(1).map((passage, index) => (
              <p key={index} className={styles.passage} {...text}>
                {passage}
              </p>
            ))}
          </div>
        </details>
      )}
      {mentions && <MentionStrip mentions={mentions} chapters={book.chapters} messages={messages} />}
      <h2 id="relationships">{messages.relationships}</h2>
      {listed.length > 0 ? (
        <RelationList book={book} centre={name} neighbours={listed} />
      ) : (
        <p className={styles.passage}>{messages.noRelations}</p>
      )}
      <Pager paging={paging} hrefOf={(page) => `${characterUrl(book, id, page)}#relationships`} messages={messages} />
      <div className="actions">
        <a className="pill" href={castUrl(book)}>
          {messages.wholeCast}
        </a>
      </div>
    </article>
  );
}

export function UnmetPanel({ book }: { book: BookView }): ReactNode {
  const messages = messagesFor(book.language);
  return (
    <article>
      <h1 tabIndex={-1}>{messages.unmetTitle}</h1>
      <p className={styles.passage}>{messages.unmetText}</p>
      <div className="actions">
        <a className="pill" href={castUrl(book)}>
          {messages.castSoFar}
        </a>
      </div>
    </article>
  );
}
