import type { Book } from '@/lib/book/book';
import type { BookSnapshot } from './snapshot';
import { imageUrl } from './face';
import { isKnown, type Upto } from './visibility';

/** A book as far as the reader has come. */
export interface BookView extends Pick<Book, 'slug' | 'title' | 'author' | 'language' | 'synopsis' | 'credit'> {
  upto: Upto;
  /** A path on this site. */
  cover?: string;
  /** 0 for a book without chapters. */
  chapters: number;
  /** A title can give its chapter away, so only those of chapters already read. */
  chapterTitles: string[];
  castSize: number;
}

export function toBookView({ details, graph }: BookSnapshot, upto: Upto): BookView {
  const { slug, title, author, language, synopsis, credit, cover, chapters } = details;
  return {
    slug,
    upto,
    title,
    author,
    language,
    synopsis,
    credit,
    cover: cover && imageUrl(cover),
    chapters: graph.skeleton.chapters,
    chapterTitles: Array.isArray(chapters) ? chapters.filter((_, index) => isKnown(index + 1, upto)) : [],
    castSize: graph.cast(upto).length,
  };
}
