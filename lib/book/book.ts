export const KINDS = ['family', 'love', 'friend', 'rival', 'other'] as const;
export type Kind = (typeof KINDS)[number];

/**
 * How a label makes a sentence. `role`: "Tom is Ada's father". `verb`: "Tom rescued Ada".
 * `pair`: "Tom and Ada: father and daughter", which claims no direction.
 */
export const FORMS = ['role', 'verb', 'pair'] as const;
export type Form = (typeof FORMS)[number];

/** Something that the reader learns in chapter `from`. Without it, the thing is known from the start. */
export interface Dated {
  from?: number;
}

export interface Passage extends Dated {
  text: string;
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
  /** The letters drawn in place of a portrait, where the owner has chosen them. */
  monogram?: string;
  group?: string;
  /** `#rrggbb`, in place of the group's. */
  color?: string;
  portrait?: string;
  aliases: Passage[];
  description: Passage[];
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
  weight?: number;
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

/** The stated number of chapters; failing that, as many as the book's dates need. 0 for a book with neither. */
export function countChapters({ chapters, characters, relations }: Book): number {
  if (chapters !== undefined) return typeof chapters === 'number' ? chapters : chapters.length;
  let last = 0;
  for (const character of characters) {
    for (const { from = 0 } of [character, ...character.aliases, ...character.description]) last = Math.max(last, from);
    last = Math.max(last, character.mentions?.length ?? 0);
  }
  for (const { from = 0, until = -1 } of relations) last = Math.max(last, from, until + 1);
  return last;
}
