import type { Book, Change, Character, Relation } from '@/lib/book/book';
import { CastGraph } from './graph';
import { monogramChooser } from './monograms';
import { toSkeleton } from './skeleton';

export type BookDetails = Omit<Book, 'characters' | 'relations'>;

/** A character with what depends on the rest of the cast, worked out once at import. */
export interface CastMember extends Character {
  /** `monogram` if the book gives one, else the letters chosen for it. */
  initials: string;
  /** A change of name brings the letters chosen for the new one. */
  changes?: (Change & { initials?: string })[];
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
  // Chosen among first names only, so that no later name has a say in what a new reader sees.
  const monogramOf = monogramChooser(characters);
  return characters.map((character) => {
    const member: CastMember = { ...character, initials: character.monogram ?? monogramOf(character.name) };
    if (member.changes)
      member.changes = member.changes.map((change) => ({
        ...change,
        initials: change.name && monogramOf(change.name),
      }));
    return member;
  });
}

/** The character as the book gave it. */
export function toCharacter(member: CastMember): Character {
  const withoutInitials = <Item extends { initials?: string }>(item: Item): Omit<Item, 'initials'> => {
    const copy = { ...item };
    delete copy.initials;
    return copy;
  };
  return { ...withoutInitials(member), ...(member.changes && { changes: member.changes.map(withoutInitials) }) };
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
