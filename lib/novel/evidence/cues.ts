/** Stands for a person's name in a sentence that is being searched for cues. */
export const NAME = '\ue000';

/** A turn of phrase that tells who somebody is. Its group `words`, if it has one, could serve as their line. */
export interface Cue {
  pattern: RegExp;
  weight: number;
}

/** A sentence with a cue of this weight says who the person is even when it stands alone. */
export const SURE = 6;

/** All that the search for evidence does differently from one language to another. */
export interface Cues {
  who: Cue[];
  /** Opens a sentence that goes on describing the person of the one before. */
  sequel: RegExp;
  /** Something befalls the person. */
  change: RegExp;
  /** Words for what people are, above all to each other. Global. */
  roles: RegExp;
  /** Leans on somebody whom a sentence may not name, as "her sister" does. */
  leansOnOther: RegExp;
  /** The letters that a passage grows to. */
  length: number;
  /** Spells out names that the language can write in pieces. */
  joinNames: (sentence: string) => string;
  toLine: (words: string) => string;
}
