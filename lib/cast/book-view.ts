import type { Book, Kind } from '@/lib/book/book';
import type { BookSnapshot } from './snapshot';
import { imageUrl } from './face';
import { openingFor } from './opening';
import { isKnown, type Upto } from './visibility';

/** A book as far as the reader has come. */
export interface BookView extends Pick<Book, 'slug' | 'title' | 'author' | 'language' | 'synopsis' | 'credit'> {
  /** What the URL says, and what links carry. */
  upto: Upto;
  /** The chapter at which the facts are cut. It is `upto`, except on a page without one, which shows the opening. */
  shown: Upto;
  /** The URL names no chapter, so the page shows the opening, asks for one, and folds the rest away. */
  isPlain?: true;
  /** The one kind of relation that the reader has asked to see. */
  kind?: Kind;
  /** A path on this site. */
  cover?: string;
  /** 0 for a book without chapters. */
  chapters: number;
  /** A title can give its chapter away, so only those of chapters already read. */
  chapterTitles: string[];
  castSize: number;
}

export function toBookView(snapshot: BookSnapshot, upto: Upto, shown = upto): BookView {
  const { details, graph } = snapshot;
  const { slug, title, author, language, synopsis, credit, cover, chapters } = details;
  return {
    slug,
    upto,
    shown,
    title,
    author,
    language,
    synopsis,
    credit,
    cover: cover && imageUrl(cover),
    chapters: graph.skeleton.chapters,
    chapterTitles: Array.isArray(chapters) ? chapters.filter((_, index) => isKnown(index + 1, shown)) : [],
    castSize: graph.cast(shown).length,
  };
}

/** For a page without `upto`, about these characters or else about the book. */
export function toOpeningView(snapshot: BookSnapshot, ...characters: (number | undefined)[]): BookView {
  const view = toBookView(snapshot, undefined, openingFor(snapshot, ...characters));
  return openingFor(snapshot) === undefined ? view : { ...view, isPlain: true };
}
