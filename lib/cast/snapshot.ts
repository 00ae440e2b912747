import type { Book, Character, Relation } from '@/lib/book/book';
import { CastGraph } from './graph';
import { chooseMonograms } from './monograms';
import { toSkeleton } from './skeleton';

export type BookDetails = Omit<Book, 'characters' | 'relations'>;

/** A character with what depends on the rest of the cast, worked out once at import. */
export interface CastMember extends Character {
  /** `monogram` if the book gives one, else the letters chosen for it. */
  initials: string;
}

/** One import of a book, unfiltered. Words are fetched by position, so a page costs only what it shows. */
export interface BookSnapshot {
  details: BookDetails;
  graph: CastGraph;
  /** In the order asked for. */
  characters(positions: readonly number[]): Promise<CastMember[]>;
  relations(positions: readonly number[]): Promise<Relation[]>;
}

export function toCastMembers(characters: readonly Character[]): CastMember[] {
  const monograms = chooseMonograms(characters);
  return characters.map((character, position) => ({ ...character, initials: monograms[position] ?? '' }));
}

/** A snapshot with no database behind it. */
export function snapshotOf(book: Book): BookSnapshot {
  const { characters, relations, ...details } = book;
  const members = toCastMembers(characters);
  return {
    details,
    graph: new CastGraph(toSkeleton(book)),
    characters: async (positions) => positions.flatMap((position) => members[position] ?? []),
    relations: async (positions) => positions.flatMap((position) => relations[position] ?? []),
  };
}
