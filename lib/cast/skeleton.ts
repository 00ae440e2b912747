import { countChapters, type Book } from '@/lib/book/book';

/**
 * Who and when, without the words: enough to rank, count and find paths at any chapter, and small enough to keep in
 * memory. Characters and relations are known by their position in the book. The store keeps it as JSON.
 */
export interface Skeleton {
  chapters: number;
  /** -1 if the book names none. */
  protagonist: number;
  characters: {
    id: string[];
    from: number[];
    /** A position among the book's groups, or -1. */
    group: number[];
  };
  relations: {
    source: number[];
    target: number[];
    /** Never earlier than either end. */
    from: number[];
    weight: number[];
    isLabelled: (0 | 1)[];
  };
  formerIds: [formerId: string, character: number][];
}

export function toSkeleton(book: Book): Skeleton {
  const { characters, relations } = book;
  const positions = new Map(characters.map(({ id }, position) => [id, position]));
  const groups = new Map(book.groups.map(({ id }, position) => [id, position]));
  const positionOf = (id = ''): number => positions.get(id) ?? -1;
  const arrivalOf = (id: string): number => characters[positionOf(id)]?.from ?? 0;
  return {
    chapters: countChapters(book),
    protagonist: positionOf(book.protagonist),
    characters: {
      id: characters.map(({ id }) => id),
      from: characters.map(({ from = 0 }) => from),
      group: characters.map(({ group = '' }) => groups.get(group) ?? -1),
    },
    relations: {
      source: relations.map(({ source }) => positionOf(source)),
      target: relations.map(({ target }) => positionOf(target)),
      from: relations.map(({ from = 0, source, target }) => Math.max(from, arrivalOf(source), arrivalOf(target))),
      weight: relations.map(({ weight = 1 }) => weight),
      isLabelled: relations.map(({ label, inverse }) => (label || inverse ? 1 : 0)),
    },
    formerIds: characters.flatMap(({ formerIds }, position) => formerIds.map((id): [string, number] => [id, position])),
  };
}
