'use client';

import type { ReactNode } from 'react';
import type { BookView } from '@/lib/cast/book-view';
import { messagesFor } from '@/lib/i18n/language';
import { chapterUrl } from '@/lib/web/urls';
import styles from './character.module.css';

/** Narrower links could not be pointed at, so in a longer book each stands for a few chapters. */
const MOST_LINKS = 120;

interface Props {
  book: BookView;
  mentions: number[];
}

/**
 * A bar for each chapter read, which leads to that chapter; those still ahead stay blank. It is a client component so
 * that the flight data holds its numbers, and not all its links.
 */
export function MentionStrip({ book, mentions }: Props): ReactNode {
  const { chapters } = book;
  const messages = messagesFor(book.language);
  const last = mentions.findLastIndex((count) => count > 0) + 1;
  if (last === 0) return null;
  const most = Math.max(...mentions);
  const bars = mentions.map((count, index) =>
    count ? `M${index + 0.5} 20v-${Math.ceil(20 * Math.sqrt(count / most))}` : '',
  );
  const stride = Math.ceil(chapters / MOST_LINKS);
  const links = mentions.flatMap((_, start) => {
    const offset = start % stride === 0 ? mentions.slice(start, start + stride).findIndex((count) => count > 0) : -1;
    if (offset < 0) return [];
    const chapter = start + offset + 1;
    const [href, title] = [chapterUrl(book, chapter), messages.chapter(chapter)];
    return <a key={start} href={href} title={title} tabIndex={-1} style={{ '--at': start / stride }} />;
  });
  return (
    <figure className={styles.mentions}>
      <svg viewBox={`0 0 ${chapters} 20`} preserveAspectRatio="none" role="img" aria-label={messages.mentions}>
        <path d={bars.join('')} strokeWidth={0.6} opacity={0.75} />
      </svg>
      {/* For the pointer. The keyboard has the caption's link, and previous and next from there. */}
      <div style={{ '--share': stride / chapters }} aria-hidden>
        {links}
      </div>
      <figcaption className="muted">
        <a href={chapterUrl(book, last)}>{messages.lastMentioned(last)}</a>
      </figcaption>
    </figure>
  );
}
