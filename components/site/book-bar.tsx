import type { ReactNode } from 'react';
import { ChapterControl } from '@/components/chapter/chapter-control';
import { SearchDialog } from '@/components/search/search-dialog';
import type { Kept } from '@/components/search/search-form';
import type { BookView } from '@/lib/cast/book-view';
import { bookUrl } from '@/lib/site/urls';
import styles from './site.module.css';

export function BookBar({ book, keep }: { book: BookView; keep?: Kept }): ReactNode {
  return (
    <header className={`shown-whole ${styles.bar}`}>
      <a className={styles.title} href={bookUrl(book)} lang={book.language} dir="auto">
        {book.title}
      </a>
      {book.chapters > 0 && <ChapterControl book={book} keep={keep} />}
      <SearchDialog book={book} />
    </header>
  );
}
