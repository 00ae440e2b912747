import type { ReactNode } from 'react';
import { KeptFields } from '@/components/search/search-form';
import { Icon } from '@/components/site/icon';
import type { BookView } from '@/lib/cast/book-view';
import type { ChapterEntry } from '@/lib/cast/chapter';
import { shortNameOf } from '@/lib/cast/face';
import type { Figure } from '@/lib/layout/figures';
import { layOutGathering } from '@/lib/layout/gathering';
import { chapterUrl, characterUrl } from '@/lib/web/urls';
import { messagesFor } from '@/lib/i18n/language';
import styles from './chapter.module.css';
import { FigureLink } from '@/components/views/figure-link';

const LEADING = 9;

/** The chapter's leading people. The lists below have the same links, so the keyboard and screen readers pass it by. */
export function Gathering({ book, people }: { book: BookView; people: readonly ChapterEntry[] }): ReactNode {
  const leading = people.filter(({ mentions, isNew }) => mentions > 0 || isNew).slice(0, LEADING);
  const { width, height, figures } = layOutGathering(
    leading.map((face) => ({ id: face.id, name: shortNameOf(face), weight: face.mentions })),
  );
  if (!figures[0]) return null;
  const middle = figures.length === 2 ? width / 2 : figures[0].x;
  const reachOf = (figure?: Figure): number =>
    figure ? Math.ceil(Math.abs(figure.x - middle) + Math.max(figure.radius, figure.plate.width / 2)) : 0;
  return (
    <div className={styles.gathering} style={{ '--middle': middle, '--height': height }} data-nosnippet="" aria-hidden>
      <div lang={book.language}>
        {leading.map((face, rank) => {
          const figure = figures[rank];
          if (!figure) return null;
          // Those who face each other come and go together.
          const reach = Math.max(reachOf(figure), reachOf(figures[rank % 2 ? rank + 1 : rank - 1]));
          const href = characterUrl(book, face.id);
          return (
            <FigureLink
              key={face.id}
              face={face}
              figure={figure}
              href={href}
              tabIndex={-1}
              style={{ '--reach': reach }}
              data-new={face.isNew ? '' : undefined}
            />
          );
        })}
      </div>
    </div>
  );
}

/** Previous, next, and between them the form that makes this chapter the reader's place. It needs no script. */
export function ChapterSteps(props: { book: BookView; number: number; selected?: string }): ReactNode {
  const { book, number, selected } = props;
  const messages = messagesFor(book.language);
  const step = (to: number, rel: 'prev' | 'next'): ReactNode =>
    to < 1 || to > book.chapters ? (
      <span />
    ) : (
      <a className="pill" href={chapterUrl(book, to, selected)} rel={rel} aria-label={messages.chapter(to)}>
        {rel === 'prev' && <Icon name="back" />}
        <span>{messages.chapter(to)}</span>
        {rel === 'next' && <Icon name="on" />}
      </a>
    );
  return (
    <nav className={styles.steps} aria-label={messages.chapters}>
      {step(number - 1, 'prev')}
      {book.upto === number ? (
        <p>
          <Icon name="bookmark" />
          {messages.yourPlace}
        </p>
      ) : (
        <form data-place>
          <KeptFields keep={{ character: selected, upto: number }} />
          <button className="pill">
            <Icon name="bookmark" />
            {messages.readThisFar}
          </button>
        </form>
      )}
      {step(number + 1, 'next')}
    </nav>
  );
}

/** Stands where the chapter's people would, for a reader who has not come so far. */
export function NotReached({ book, selected }: { book: BookView; selected?: string }): ReactNode {
  const messages = messagesFor(book.language);
  const place = book.upto ?? 0;
  return (
    <div className={styles.notReached}>
      <h2>{messages.notReached}</h2>
      <p>
        {messages.notReachedText(place)}{' '}
        {place > 0 && <a href={chapterUrl(book, place, selected)}>{messages.backTo(place)}</a>}
      </p>
    </div>
  );
}

export function ChapterTitle({ book, title }: { book: BookView; title: string }): ReactNode {
  return (
    <p className={styles.title} lang={book.language} dir="auto">
      <span data-nosnippet="">{title}</span>
    </p>
  );
}
