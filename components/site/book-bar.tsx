import type { ReactNode } from 'react';
import { PlacePrompt } from '@/components/place/place-prompt';
import type { Kept } from '@/components/search/search-form';
import type { BookView } from '@/lib/cast/book-view';
import { Toolbar } from './toolbar';

/** The top of a book's page that has no stage. It is for server components: the prompt needs no script. */
export function BookBar({ book, keep }: { book: BookView; keep?: Kept }): ReactNode {
  return (
    <>
      <Toolbar book={book} keep={keep} />
      <PlacePrompt book={book} keep={keep} />
    </>
  );
}
