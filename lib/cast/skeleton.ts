import { countChapters, inStoryOrder, KINDS, type Book, type Relation } from '@/lib/book/book';

/** For the few characters or relations whose value changes: each new value with its chapter, in story order. */
export type Timelines = [position: number, values: [from: number, value: number][]][];

export interface RelationColumns {
  /** A position in `KINDS`. */
  kind: number[];
  /** The last chapter in which the relation holds, or 0 if it never ends. */
  until: number[];
}

/**
 * Who and when, without the words: enough to rank, count and find paths at any chapter, and small enough to keep in
 * memory. Characters and relations are known by their position in the book. The store keeps it as JSON, and the
 * optional parts are missing from what earlier versions stored.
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
    groupChanges?: Timelines;
  };
  relations: Partial<RelationColumns> & {
    source: number[];
    target: number[];
    /** Never earlier than either end. */
    from: number[];
    weight: number[];
    weightChanges?: Timelines;
    isLabelled: (0 | 1)[];
  };
  formerIds: [formerId: string, character: number][];
}

export const toRelationColumns = (relations: readonly Relation[]): RelationColumns => ({
  kind: relations.map(({ kind = 'other' }) => KINDS.indexOf(kind)),
  until: relations.map(({ until = 0 }) => until),
});

function toTimelines<Item>(items: readonly Item[], valuesOf: (item: Item) => [number, number][]): Timelines {
  const timelines: Timelines = [];
  items.forEach((item, position) => {
    const values = valuesOf(item);
    if (values.length > 0) timelines.push([position, values]);
  });
  return timelines;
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
      groupChanges: toTimelines(characters, ({ changes }) =>
        inStoryOrder(changes).flatMap(({ from, group }) => (group ? [[from, groups.get(group) ?? -1]] : [])),
      ),
    },
    relations: {
      source: relations.map(({ source }) => positionOf(source)),
      target: relations.map(({ target }) => positionOf(target)),
      from: relations.map(({ from = 0, source, target }) => Math.max(from, arrivalOf(source), arrivalOf(target))),
      weight: relations.map(({ weight = 1 }) => weight),
      weightChanges: toTimelines(relations, ({ weights }) =>
        inStoryOrder(weights).map(({ from, weight }) => [from, weight]),
      ),
      ...toRelationColumns(relations),
      isLabelled: relations.map(({ label, inverse }) => (label || inverse ? 1 : 0)),
    },
    formerIds: characters.flatMap(({ formerIds }, position) => formerIds.map((id): [string, number] => [id, position])),
  };
}
