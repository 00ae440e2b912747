import type { Book } from '@/lib/book/book';

/** How many earlier versions of each kind a book's history holds. */
export const MOST_VERSIONS = 20;

/** What the editor can put in a whole draft's place: a newer file, a version from the history, or a shortened book. */
export const REPLACEMENTS = ['update', 'history', 'shortening'] as const;
export type Replacement = (typeof REPLACEMENTS)[number];

/** An entry of a book's history. */
export interface Version {
  number: number;
  /** `draft` is work that was never published. */
  kind: 'published' | 'draft';
  /** What took a draft's place. An import, if absent. */
  replacedBy?: Replacement | 'import' | 'backup';
  /** An ISO date. */
  madeAt: string;
  madeBy?: string;
  title: string;
  characters: number;
  relations: number;
}

/** What a draft knows of the work done in the editor, and a book does not. */
export interface Handwork {
  /** The ids of those who were added by hand. */
  characters: string[];
  /** The positions in the book of those that were added by hand. */
  relations: number[];
  dismissed?: string[];
}

/** A version as the history holds it. It has no `handwork` if it came from a file, or from an older Dramatis. */
export interface KeptBook extends Book {
  handwork?: Handwork;
}
