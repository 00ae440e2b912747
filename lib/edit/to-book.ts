import { countChapters, type Book, type Character, type Passage, type Relation } from '@/lib/book/book';
import { omit, type Details, type Draft, type DraftCharacter, type DraftRelation } from './draft';
import type { Handwork } from './version';

/** Undefined for a text that says nothing. */
const tidy = (text?: string): string | undefined => text?.replace(/[^\P{Cc}\t\n]|\p{Cs}/gu, '').trim() || undefined;

const tidyPassages = (passages: readonly Passage[]): Passage[] =>
  passages.flatMap((passage) => {
    const text = tidy(passage.text);
    return text ? [{ ...passage, text }] : [];
  });

const unlessEmpty = <Item>(list?: Item[]): Item[] | undefined => (list?.length ? list : undefined);

export const tidyDetails = (details: Details, slug: string): Omit<Book, 'characters' | 'relations'> => ({
  slug,
  ...omit(details, 'dismissed'),
  title: tidy(details.title) ?? slug,
  author: tidy(details.author),
  synopsis: tidy(details.synopsis),
  credit: tidy(details.credit),
  groups: details.groups.map((group) => ({ ...group, name: tidy(group.name) ?? group.id })),
});

export const tidyCharacter = (character: DraftCharacter): Character => ({
  ...omit(character, 'order', 'isAddedHere'),
  name: tidy(character.name) ?? character.id,
  shortName: tidy(character.shortName),
  monogram: tidy(character.monogram),
  aliases: tidyPassages(character.aliases),
  description: tidyPassages(character.description),
  changes: unlessEmpty(
    character.changes
      ?.map((change) => ({ ...change, name: tidy(change.name), shortName: tidy(change.shortName) }))
      .filter(({ name, shortName, group, portrait }) => name ?? shortName ?? group ?? portrait),
  ),
});

export const tidyRelation = (relation: DraftRelation): Relation => ({
  ...omit(relation, 'order', 'isAddedHere'),
  label: tidy(relation.label),
  inverse: tidy(relation.inverse),
  note: tidy(relation.note),
  until: relation.until && Math.max(relation.until, relation.from ?? 1),
  weights: unlessEmpty(relation.weights),
});

const inOrder = <Item extends { order: number }>(records: ReadonlyMap<string, Item>): Item[] =>
  [...records].sort(([a, left], [b, right]) => left.order - right.order || (a < b ? -1 : 1)).map(([, item]) => item);

/** Those that join two characters who are there. */
const relationsInBook = ({ characters, relations }: Draft): DraftRelation[] =>
  inOrder(relations).filter(
    ({ source, target }) => source !== target && characters.has(source) && characters.has(target),
  );

/** What `toBook` leaves out, and a draft made from that book needs. */
export const handworkIn = (draft: Draft): Handwork => ({
  characters: inOrder(draft.characters).flatMap(({ id, isAddedHere }) => (isAddedHere ? id : [])),
  relations: relationsInBook(draft).flatMap(({ isAddedHere }, position) => (isAddedHere ? position : [])),
  dismissed: draft.details.dismissed,
});

/** The latest chapter that anything is dated to. */
function lastDateIn(book: Book): number {
  const relations = book.relations.map((relation) =>
    // A book without a count is taken to go on past a relation's end; one with a count need not.
    relation.until ? { ...relation, from: relation.until, until: undefined } : relation,
  );
  return countChapters({ ...book, chapters: undefined, relations });
}

/**
 * Always a valid book. What is blank or refers to nothing is left out. A date past the last chapter lengthens the book,
 * since moving it earlier would be a spoiler.
 */
export function toBook(draft: Draft, slug: string): Book {
  const details = tidyDetails(draft.details, slug);
  const groups = new Set(details.groups.map(({ id }) => id));
  const groupOf = ({ group }: { group?: string }): string | undefined =>
    group && groups.has(group) ? group : undefined;
  const taken = new Set(draft.characters.keys());
  const book: Book = {
    ...details,
    protagonist: draft.characters.has(details.protagonist ?? '') ? details.protagonist : undefined,
    characters: inOrder(draft.characters).map((character) =>
      tidyCharacter({
        ...character,
        group: groupOf(character),
        changes: character.changes?.map((change) => ({ ...change, group: groupOf(change) })),
        formerIds: character.formerIds.filter((id) => !taken.has(id) && taken.add(id)),
      }),
    ),
    relations: relationsInBook(draft).map(tidyRelation),
  };
  const { chapters, opening } = book;
  if (chapters === undefined) return book;
  const count = Math.max(countChapters(book), lastDateIn(book));
  return {
    ...book,
    chapters: Array.isArray(chapters) ? Array.from({ length: count }, (_, at) => chapters[at] ?? '') : count,
    opening: opening && Math.min(opening, count),
  };
}
