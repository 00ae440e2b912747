import type { ReactNode } from 'react';
import type { Book } from '@/lib/book/book';
import { designCover, ORNAMENT } from '@/lib/views/cover';
import styles from './cover.module.css';

/** The book's own picture, at `url`, or else one that is typeset. It says nothing that the words beside it do not. */
export function Cover({
  title,
  author,
  language,
  url,
}: Pick<Book, 'title' | 'author' | 'language'> & { url?: string }): ReactNode {
  if (url) return <img className={styles.cover} src={url} alt="" loading="lazy" />;
  const { cloth, lines, stars, titleSize } = designCover(title);
  const { frame, x, y, radius } = ORNAMENT;
  return (
    <span
      className={styles.cover}
      style={{ background: `linear-gradient(160deg,${cloth.join()})`, '--title': titleSize }}
      lang={language}
      aria-hidden
    >
      <svg viewBox="0 0 100 150">
        <path d={frame} strokeWidth=".7" />
        <path d={lines} strokeWidth=".3" />
        <circle cx={x} cy={y} r={radius} strokeWidth=".3" strokeDasharray=".8 1.6" />
        <path d={stars} data-lit />
      </svg>
      {/* As attributes, so that a page's text does not hold each title twice. */}
      <span dir="auto" data-title={title} data-author={author} />
    </span>
  );
}
