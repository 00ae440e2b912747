import type { ReactNode } from 'react';
import { inStoryOrder, type Passage } from '@/lib/book/book';
import { quoted } from '@/lib/book/phrases';
import type { BookView } from '@/lib/cast/book-view';
import type { CastEntry } from '@/lib/cast/cast-list';
import type { LaterFacts } from '@/lib/cast/later';
import { messagesFor } from '@/lib/i18n/language';
import { characterUrl } from '@/lib/web/urls';
import { chaptersOf, historyOf, wordsFor } from '@/lib/i18n/wording';
import styles from './character.module.css';

// The fold of a page without `upto`. It is mostly for crawlers, so it is plain text and links, in few elements.

/** Holds all that comes after the chapter on show. Nothing outside it may tell of that. */
export function LaterFold({ book, children }: { book: BookView; children: ReactNode }): ReactNode {
  return (
    <details className={styles.later} data-nosnippet="">
      <summary>{messagesFor(book.language).after(book.shown ?? 0)}</summary>
      <div lang={book.language}>{children}</div>
    </details>
  );
}

interface Props {
  book: BookView;
  pager?: ReactNode;
}

const named = (
  { slug }: BookView,
  { id, name }: { id: string; name: string },
  lines: (string | undefined)[],
): ReactNode => (
  <p key={id} dir="auto">
    <a href={characterUrl({ slug }, id)}>{name}</a>
    {['', ...lines.filter(Boolean)].join('\n')}
  </p>
);

export function LaterCast({ book, entries, pager }: Props & { entries: readonly CastEntry[] }): ReactNode {
  if (entries.length === 0 && !pager) return null;
  return (
    <LaterFold book={book}>
      <h2>{messagesFor(book.language).laterCast}</h2>
      {entries.map((entry) => named(book, entry, [entry.summary]))}
      {pager}
    </LaterFold>
  );
}

export function LaterCharacter({ book, facts, pager }: Props & { facts: LaterFacts }): ReactNode {
  const messages = messagesFor(book.language);
  const { name, names, groups, passages, ties } = facts;
  // The fold is there even so: its absence would tell that their part is over.
  const isEmpty = !pager && [names, groups, passages, ties].every(({ length }) => length === 0);
  const dated = (when: string, text: string): string => (when && text ? messages.dated(when, text) : when + text);
  const lineOf = ({ text, from = 0, quote }: Passage): string =>
    dated(messages.chapter(from), quote ? quoted(text) : text);
  const list = (heading: string, items: readonly Passage[]): ReactNode =>
    items.length > 0 && <p>{[heading, ...items.map(lineOf)].join('\n')}</p>;
  return (
    <LaterFold book={book}>
      {isEmpty && <p>{messages.nothingLater}</p>}
      {passages.map((passage, index) => (
        <p key={index} dir="auto">
          {lineOf(passage)}
        </p>
      ))}
      {list(messages.laterNames, names)}
      {list(messages.laterGroups, groups)}
      {ties.map((tie) =>
        named(book, tie, [
          ...inStoryOrder(historyOf(tie.bonds)).map((relation) =>
            dated(
              chaptersOf(relation, messages),
              [wordsFor(relation, tie.name, name, messages), relation.note].filter(Boolean).join(' · '),
            ),
          ),
          tie.moreBonds ? messages.more(tie.moreBonds) : undefined,
        ]),
      )}
      {pager}
    </LaterFold>
  );
}
