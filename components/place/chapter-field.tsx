import type { ComponentProps, ReactNode } from 'react';
import type { BookView } from '@/lib/cast/book-view';
import { messagesFor } from '@/lib/i18n/language';

export function ChapterField({ book, ...input }: { book: BookView } & ComponentProps<'input'>): ReactNode {
  return (
    <>
      <label htmlFor="upto">{messagesFor(book.language).chapterNumber}</label>
      <input id="upto" className="field" type="number" name="upto" min={0} max={book.chapters} required {...input} />
    </>
  );
}
