import type { ReactNode } from 'react';
import { ChapterControl } from '@/components/place/chapter-control';
import { SearchButton } from '@/components/search/search-button';
import type { Kept } from '@/components/search/search-form';
import type { BookView } from '@/lib/cast/book-view';
import { bookUrl } from '@/lib/web/urls';
import styles from './site.module.css';

/** The book's title, the chapter control and the search. */
export function Toolbar({ book, keep }: { book: BookView; keep?: Kept }): ReactNode {
  return (
    <header className={`shown-whole ${styles.bar}`}>
      <a className={styles.title} href={bookUrl(book)} lang={book.language} dir="auto">
        {book.title}
      </a>
      {book.chapters > 0 && <ChapterControl book={book} keep={keep} />}
      <SearchButton book={book} />
    </header>
  );
}
