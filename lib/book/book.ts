export const KINDS = ['family', 'love', 'friend', 'rival', 'other'] as const;
export type Kind = (typeof KINDS)[number];

/**
 * How a label makes a sentence. `role`: "Tom is Ada's father". `verb`: "Tom rescued Ada".
 * `pair`: "Tom and Ada: father and daughter", which claims no direction. `arrow`: "Tom → Ada: freed", which claims only one.
 */
export const FORMS = ['role', 'verb', 'pair', 'arrow'] as const;
export type Form = (typeof FORMS)[number];

/** What a relation's source is to its target in a family tree. `none` keeps the relation out of the tree. */
export const KINSHIPS = ['parent', 'child', 'partner', 'sibling', 'none'] as const;
export type Kinship = (typeof KINSHIPS)[number];

/** Something that the reader learns in chapter `from`. Without it, the thing is known from the start. */
export interface Dated {
  from?: number;
}

export interface Passage extends Dated {
  text: string;
  /** The novel's own words. */
  quote?: boolean;
}

/** From chapter `from` on, each field that is given replaces the character's own. */
export interface Change {
  from: number;
  name?: string;
  shortName?: string;
  group?: string;
  portrait?: string;
}

export interface Group {
  id: string;
  name: string;
  /** `#rrggbb` */
  color?: string;
}

export interface Character extends Dated {
  /** Safe in a URL and as a file name: see `toId`. */
  id: string;
  name: string;
  shortName?: string;
  /** The letters drawn in place of a portrait, where the owner has chosen them. They go with the first name. */
  monogram?: string;
  group?: string;
  /** `#rrggbb`, in place of the group's. */
  color?: string;
  portrait?: string;
  aliases: Passage[];
  description: Passage[];
  changes?: Change[];
  formerIds: string[];
  /** How often the novel names the character in each chapter, the first chapter first. */
  mentions?: number[];
}

export interface Relation extends Dated {
  source: string;
  target: string;
  /** What `source` is to `target`. */
  label?: string;
  /** What `target` is to `source`. */
  inverse?: string;
  /** `role` if absent. */
  form?: Form;
  kind?: Kind;
  /** Stated where the label does not tell it. */
  kin?: Kinship;
  weight?: number;
  /** From each of these chapters on, its weight replaces the one before. */
  weights?: { from: number; weight: number }[];
  note?: string;
  /** The last chapter in which the relation holds. */
  until?: number;
}

/** A checked book: ids are unique and URL-safe, every reference resolves, and no relation joins a character to itself. */
export interface Book {
  slug: string;
  title: string;
  author?: string;
  /** A BCP 47 tag. */
  language: string;
  synopsis?: string;
  credit?: string;
  cover?: string;
  /** A count, or the titles. */
  chapters?: number | string[];
  /** The chapter that a page without `upto` shows. */
  opening?: number;
  protagonist?: string;
  groups: Group[];
  characters: Character[];
  relations: Relation[];
}

/** A book with its pictures. `cover` and each `portrait` are keys of `images`, whose values are ready to serve. */
export interface BookBundle {
  book: Book;
  images: Map<string, Uint8Array>;
}

/** Earliest first. Of two in one chapter, the one written last stays last. */
export const inStoryOrder = <Fact extends Dated>(facts: readonly Fact[] = []): Fact[] =>
  [...facts].sort((a, b) => (a.from ?? 0) - (b.from ?? 0));

/** The stated number of chapters; failing that, as many as the book's dates need. 0 for a book with neither. */
export function countChapters({ chapters, characters, relations }: Book): number {
  if (chapters !== undefined) return typeof chapters === 'number' ? chapters : chapters.length;
  let last = 0;
  for (const character of characters) {
    const { aliases, description, changes = [] } = character;
    for (const { from = 0 } of [character, ...aliases, ...description, ...changes]) last = Math.max(last, from);
    last = Math.max(last, character.mentions?.length ?? 0);
  }
  for (const { from = 0, until = -1, weights = [] } of relations) {
    last = Math.max(last, from, until + 1);
    for (const change of weights) last = Math.max(last, change.from);
  }
  return last;
}
