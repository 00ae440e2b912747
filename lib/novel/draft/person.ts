import type { Span } from './story';

export type Gender = 'male' | 'female';

/** One way in which the novel names somebody. */
export interface Name {
  text: string;
  /** In reading order, and never empty. */
  uses: Span[];
  /** How well it serves as the heading of a page: 4 for a full name, 3 with "Mr." or the like, 1 for a part of one, 0 for a rank or an epithet. */
  fullness: number;
  surname?: string;
  /** Taken on marriage, so that it replaces the names before it. */
  isMarried?: boolean;
  /** Set where it was joined to the person by a guess, which the owner should be asked about. */
  isGuess?: boolean;
}

export interface Person {
  names: Name[];
  gender?: Gender;
  /** The signs that this is a person are enough, but not beyond doubt. */
  isDoubtful?: boolean;
  /** The "I" of the narration. */
  isNarrator?: boolean;
}

/** Everyone whom a novel names. */
export interface Cast {
  people: Person[];
  /** Those of whom too little shows that they are people. They are suggested, and not published. */
  suggested: Person[];
  /** Pairs that may be one person, and were left as two. */
  lookalikes: [Person, Person][];
}

export function countUses({ names }: Pick<Person, 'names'>): number {
  return names.reduce((sum, { uses }) => sum + uses.length, 0);
}

/** Where the person is named, in reading order. */
export function positionsOf({ names }: Pick<Person, 'names'>): number[] {
  return names.flatMap(({ uses }) => uses.map(({ start }) => start)).sort((a, b) => a - b);
}

export function firstUseOf({ names }: Pick<Person, 'names'>): number {
  return Math.min(...names.map(({ uses }) => uses[0]?.start ?? Infinity));
}

/** The surnames that the novel has given the person by that position. */
export function surnamesBy({ names }: Person, position = Infinity): string[] {
  return names.flatMap(({ surname, uses }) => (surname && (uses[0]?.start ?? 0) <= position ? [surname] : []));
}

export function shareSurname(one: Person, other: Person, position = Infinity): boolean {
  return surnamesBy(one, position).some((surname) => surnamesBy(other, position).includes(surname));
}

/** The name with its uses before `position` left out, since until then the reader does not know whose it is. */
export function knownFrom<Own extends Name>(name: Own, position: number): Own[] {
  const uses = name.uses.filter(({ end }) => end >= position);
  return uses.length > 0 ? [{ ...name, uses }] : [];
}
