import type { ReactNode } from 'react';
import { MentionStrip } from './mention-strip';
import { Share } from '@/components/share/share';
import { splitPager } from '@/components/site/pager';
import { ViewSwitch } from '@/components/views/view-switch';
import { quoted } from '@/lib/book/phrases';
import type { BookView } from '@/lib/cast/book-view';
import { shortNameOf } from '@/lib/cast/face';
import type { LaterFacts } from '@/lib/cast/later';
import type { Neighbour, Neighbourhood } from '@/lib/cast/neighbourhood';
import { countPages, RELATIONS_PER_PAGE, type Paging } from '@/lib/cast/paging';
import { messagesFor } from '@/lib/i18n/language';
import { castUrl, characterUrl, pathUrl } from '@/lib/web/urls';
import styles from './character.module.css';
import { LaterCharacter } from './later';
import { RelationList } from './relation-list';

interface Props {
  book: BookView;
  neighbourhood: Neighbourhood;
  listed: Neighbour[];
  paging: Paging;
  /** On a page without `upto`. */
  later?: LaterFacts;
  origin: string;
}

export function CharacterPanel({ book, neighbourhood, listed, paging, later, origin }: Props): ReactNode {
  const messages = messagesFor(book.language);
  const { character, total } = neighbourhood;
  const { id, name, aliases, group, color, description, quotes, mentions } = character;
  const text = { lang: book.language, dir: 'auto' };
  const [first, ...story] = description.map((passage, index) => {
    const isQuote = quotes?.includes(index);
    const Tag = isQuote ? 'blockquote' : 'p';
    return (
      <Tag key={index} className={styles.passage} {...text}>
        {isQuote ? quoted(passage) : passage}
      </Tag>
    );
  });
  const pageUrl = (page: number): string => `${characterUrl(book, id, page)}#relationships`;
  const pager = splitPager(paging, countPages(total, RELATIONS_PER_PAGE), pageUrl, messages);
  return (
    <article>
      <h1 tabIndex={-1} {...text}>
        {name}
      </h1>
      {first}
      {aliases.length > 0 && (
        <p className={`muted ${styles.aliases}`} lang={book.language}>
          <span data-nosnippet="">{messages.otherNames(aliases)}</span>
        </p>
      )}
      {group && (
        <p className={`muted tinted ${styles.group}`} style={{ '--tint': color }} {...text}>
          {group}
        </p>
      )}
      <ViewSwitch book={book} current="rings" selected={id} />
      <div className="actions">
        <Share book={book} character={character} origin={origin} />
        <a className="pill" href={pathUrl(book, id)} rel="nofollow">
          {messages.relatedTo(shortNameOf(character))}
        </a>
      </div>
      {story.length > 0 && (
        // A book without chapters cannot say what is a spoiler, so all but the first passage is taken for one.
        <details className={styles.story} open={book.chapters > 0}>
          <summary>{book.chapters > 0 ? messages.storySoFar : messages.wholeStory}</summary>
          <div data-nosnippet="">{story}</div>
        </details>
      )}
      {mentions && <MentionStrip book={book} mentions={mentions} />}
      <h2 id="relationships">
        {messages.relationships}
        {book.kind && ` · ${messages.kinds[book.kind]}`}
      </h2>
      {total > 0 ? (
        <RelationList book={book} centre={name} neighbours={listed} />
      ) : (
        <p className={styles.passage}>{book.kind ? messages.noneOfKind : messages.noRelations}</p>
      )}
      {pager.shown}
      {later && <LaterCharacter book={book} facts={later} pager={pager.folded} />}
      <div className="actions">
        <a className="pill" href={castUrl(book)}>
          {messages.wholeCast}
        </a>
        {book.kind && (
          <a className="pill" href={characterUrl({ ...book, kind: undefined }, id)}>
            {messages.allKinds}
          </a>
        )}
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
