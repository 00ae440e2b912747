import type { Kind } from '@/lib/book/book';

/** Some sentences of the novel. */
export interface NovelPassage {
  text: string;
  chapter: number;
  /** Which sentence of the novel it begins with. */
  first: number;
  /** How much it is likely to tell. */
  score: number;
}

/** A person's line or a tie's label that is not part of the book yet. */
export interface Proposal {
  /** Of a tie, what the first of the two is to the second. */
  text?: string;
  from: number;
  /** Absent for what the author has typed. */
  by?: 'rules' | 'model';
  /** The words of the novel on which a model rests it. */
  cited?: string;
  inverse?: string;
  kind?: Kind;
  /** The tie's earlier labels no longer hold. */
  ends?: boolean;
}

/** What the novel tells of one person, or of two together. It quotes the novel, so it is never part of a book. */
export interface Evidence {
  /** One id, or two. */
  about: string[];
  /** In reading order. */
  passages: NovelPassage[];
  proposals: Proposal[];
  /** The rules took the "I" of the narration for this person, and so some passages have only that. */
  isNarrator?: true;
}
