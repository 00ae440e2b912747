import type { ReactNode } from 'react';
import { Portrait } from '@/components/character/portrait';
import { Row } from '@/components/character/row';
import type { BookView } from '@/lib/cast/book-view';
import type { Chapter, ChapterEntry, TieChange } from '@/lib/cast/chapter';
import type { RelationView } from '@/lib/cast/relation-view';
import { KIND_COLORS } from '@/lib/views/theme';
import { characterUrl, pathUrl } from '@/lib/web/urls';
import { messagesFor } from '@/lib/i18n/language';
import { sentenceFor } from '@/lib/i18n/wording';
import styles from './chapter.module.css';

const CHANGES = ['begins', 'changes', 'ends'] as const;

/** A list whose rest is folded away. It is left out when it has nothing. */
function Section(props: {
  book: BookView;
  title: string;
  items: ReactNode[];
  open?: number;
  after?: ReactNode;
}): ReactNode {
  const { book, title, items, open = 6, after } = props;
  // Folding away one or two would save nothing.
  const shown = items.length > open + 2 ? open : items.length;
  return (
    shown > 0 && (
      <section>
        <h2>{title}</h2>
        <ul>{items.slice(0, shown)}</ul>
        {shown < items.length && (
          <details>
            <summary>{messagesFor(book.language).more(items.length - shown)}</summary>
            <ul>{items.slice(shown)}</ul>
            {after}
          </details>
        )}
      </section>
    )
  );
}

function TieRow({ book, tie: { one, other, begun, ended } }: { book: BookView; tie: TieChange }): ReactNode {
  const messages = messagesFor(book.language);
  const sentence = (relation: RelationView): string => sentenceFor(relation, one.name, other.name, messages);
  return (
    <a className={styles.tie} href={pathUrl(book, other.id, one.id)} rel="nofollow">
      <span
        style={{ '--kind': KIND_COLORS[(begun[0] ?? ended[0])?.kind ?? 'other'] }}
        data-ended={!begun[0] || undefined}
      >
        <Portrait face={one} />
        <Portrait face={other} />
      </span>
      <span lang={book.language}>
        {begun.map((relation, index) => (
          <span key={index}>
            {sentence(relation)}
            {relation.note && <small dir="auto">{relation.note}</small>}
          </span>
        ))}
        {ended.map((relation, index) => (
          <small key={index}>{messages.noLonger(sentence(relation))}</small>
        ))}
      </span>
    </a>
  );
}

/** Who is in a chapter, and beside that what it changes. */
export function ChapterView(props: { book: BookView; chapter: Chapter; selected?: string }): ReactNode {
  const { book, chapter, selected } = props;
  const { people, morePeople, ties, moreTies } = chapter;
  const messages = messagesFor(book.language);
  if (people.length + ties.length === 0) return <p className={styles.quiet}>{messages.quietChapter}</p>;

  const row = (entry: ChapterEntry, lines: (string | undefined)[], tags?: ReactNode): ReactNode => (
    <li key={entry.id}>
      <Row
        face={entry}
        language={book.language}
        href={characterUrl(book, entry.id)}
        isLit={entry.id === selected}
        tags={tags}
      >
        {lines.filter(Boolean).map((line, index) => (
          <small key={index} dir="auto">
            {line}
          </small>
        ))}
      </Row>
    </li>
  );
  const note = (text: string): ReactNode => <em className="muted">{text}</em>;
  const mentioned = people.filter(({ mentions }) => mentions > 0);
  const tagsOf = ({ mentions, isNew }: ChapterEntry): ReactNode => (
    <>
      {note(messages.mentionCount(mentions))}
      {isNew && <mark className="sparkle"> {messages.isNew}</mark>}
    </>
  );
  return (
    <div className={styles.columns} data-nosnippet="">
      <Section
        book={book}
        title={messages.inChapter}
        items={mentioned.map((entry) => row(entry, [entry.summary], tagsOf(entry)))}
        open={10}
        after={morePeople > 0 && <p className="muted">{messages.more(morePeople)}</p>}
      />
      <div>
        <Section
          book={book}
          title={messages.newHere}
          items={people.filter(({ isNew }) => isNew).map((entry) => row(entry, [entry.summary, ...entry.news]))}
        />
        <Section
          book={book}
          title={messages.backAgain}
          items={people.flatMap((entry) =>
            entry.lastMentioned ? [row(entry, [entry.summary], note(messages.lastMentioned(entry.lastMentioned)))] : [],
          )}
        />
        {CHANGES.map((change) => (
          <Section
            key={change}
            book={book}
            title={messages.tieChanges[change]}
            items={ties
              .filter((tie) => tie.change === change)
              .map((tie, index) => (
                <li key={index}>
                  <TieRow book={book} tie={tie} />
                </li>
              ))}
          />
        ))}
        {moreTies > 0 && <p className="muted">{messages.moreTies(moreTies)}</p>}
        <Section
          book={book}
          title={messages.learnt}
          items={people
            .filter(({ isNew, news, formerName }) => !isNew && (formerName ?? news[0]))
            .map((entry) => row(entry, [entry.formerName && messages.knownBefore(entry.formerName), ...entry.news]))}
        />
      </div>
    </div>
  );
}
