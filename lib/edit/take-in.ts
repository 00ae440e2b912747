import type { Book, Character, Passage, Relation } from '@/lib/book/book';
import { resized } from './chapters';
import {
  draftOf,
  freeKey,
  nextOrder,
  omit,
  type Details,
  type Draft,
  type DraftCharacter,
  type DraftRelation,
  type Edit,
} from './draft';
import { matchRelations, successorsIn } from './match';
import type { Handwork, KeptBook } from './version';

/**
 * What becomes of that which a newer file does not mention. `edits`: fields stay, as do the characters and relations
 * that were made in the editor. `all`: nothing goes. `nothing`: the file replaces the book.
 */
export const KEEPINGS = ['edits', 'all', 'nothing'] as const;
export type Keeping = (typeof KEEPINGS)[number];

const stated = <Item extends object>(item: Item): Partial<Item> =>
  Object.fromEntries(Object.entries(item).filter(([, value]) => value !== undefined)) as Partial<Item>;

function updatedPassages(
  olds: readonly Passage[],
  news: readonly Passage[],
  isKept: (old: Passage) => boolean,
): Passage[] {
  const twinIn = (list: readonly Passage[], { text }: Passage): Passage | undefined =>
    list.find((each) => each.text === text);
  return [
    ...news.map((passage) => ({ ...twinIn(olds, passage), ...stated(passage), text: passage.text })),
    ...olds.filter((old) => !twinIn(news, old) && isKept(old)),
  ];
}

function updatedCharacter(old: DraftCharacter, next: Character): DraftCharacter {
  // A file with one plain description is silent about the later passages.
  const isDated = next.description.some(({ from }) => from);
  return {
    ...old,
    ...stated(next),
    id: old.id,
    aliases: updatedPassages(old.aliases, next.aliases, () => true),
    description: updatedPassages(
      old.description,
      next.description,
      ({ from }) => next.description.length === 0 || (!isDated && from !== undefined),
    ),
    formerIds: [...new Set([...old.formerIds, next.id, ...next.formerIds])].filter((id) => id !== old.id),
  };
}

function updatedRelation(old: DraftRelation, next: Relation): DraftRelation {
  if (!next.label && !next.inverse) return { ...old, ...stated(next), source: old.source, target: old.target };
  if (old.source === next.source) return { ...old, ...stated(next) };
  // The same fact from its other end.
  return old.label
    ? { ...old, ...stated(omit(next, 'source', 'target', 'label', 'inverse', 'form', 'kin')) }
    : { ...omit(old, 'kin', 'inverse'), ...stated(next), source: next.source };
}

function updatedDetails(old: Details, next: Details, idOf: (id: string) => string): Details {
  const groups = new Map(next.groups.map((group) => [group.id, group]));
  for (const group of old.groups) groups.delete(group.id);
  return {
    ...old,
    ...stated(next),
    // An import guesses these when the file does not say.
    title: old.title || next.title,
    language: old.language,
    protagonist: old.protagonist ?? (next.protagonist && idOf(next.protagonist)),
    chapters:
      typeof next.chapters === 'number' ? resized(old.chapters, next.chapters) : (next.chapters ?? old.chapters),
    groups: [...old.groups, ...groups.values()],
  };
}

/** Puts a book in the draft's place. URLs that were changed since go on working. */
export const replaceWith =
  (book: Book): Edit =>
  (draft) => {
    const [successorOf, isThere] = [successorsIn(draft.characters.values()), successorsIn(book.characters)];
    const characters = book.characters.map((character) => {
      const later = successorOf(character.id);
      return later && !isThere(later) ? { ...character, formerIds: [...character.formerIds, later] } : character;
    });
    return { ...draftOf({ ...book, characters }), questions: draft.questions, evidence: draft.evidence };
  };

/** For a version that does not say what was added by hand, as much as the draft still knows. */
function handworkOf({ characters, relations, details }: Draft, book: Book): Handwork {
  const matches = matchRelations(relations.values(), book.relations);
  return {
    characters: book.characters.flatMap(({ id }) => (characters.get(id)?.isAddedHere ? id : [])),
    relations: book.relations.flatMap((relation, position) => (matches.get(relation)?.isAddedHere ? position : [])),
    dismissed: details.dismissed,
  };
}

/** Puts an earlier version in the draft's place, with what was added by hand still known to be. */
export const restoreVersion =
  ({ handwork, ...book }: KeptBook): Edit =>
  (draft) => {
    const { characters, relations, dismissed } = handwork ?? handworkOf(draft, book);
    const [ids, positions] = [new Set(characters), new Set(relations)];
    const restored = replaceWith(book)(draft);
    const marked = <Item>(records: ReadonlyMap<string, Item>, isAdded: (item: Item) => boolean): Map<string, Item> =>
      new Map([...records].map(([key, item]) => [key, isAdded(item) ? { ...item, isAddedHere: true } : item]));
    return {
      ...restored,
      details: { ...restored.details, dismissed },
      characters: marked(restored.characters, ({ id }) => ids.has(id)),
      relations: marked(restored.relations, ({ order }) => positions.has(order)),
    };
  };

/** For each character of the file, the id that they have in the draft, or will have. */
function idsFor(draft: Draft, book: Book): (id: string) => string {
  const successorOf = successorsIn(draft.characters.values());
  const inFile = successorsIn(book.characters);
  const byName = new Map<string, string | undefined>();
  for (const { id, name } of draft.characters.values())
    if (!inFile(id)) byName.set(name, byName.has(name) ? undefined : id);
  const ids = new Map<string, string>();
  for (const { id, name, formerIds } of book.characters) {
    const known = [id, ...formerIds].map(successorOf).find(Boolean);
    ids.set(id, known ?? byName.get(name) ?? id);
    // Two namesakes of the file are not one person.
    if (!known) byName.delete(name);
  }
  return (id) => ids.get(id) ?? id;
}

/** Takes in the book of a newer file. Where the file speaks, it wins; characters who were merged here stay merged. */
export const takeIn =
  (book: Book, keeping: Keeping): Edit =>
  (draft) => {
    if (keeping === 'nothing') return replaceWith(book)(draft);
    const idOf = idsFor(draft, book);
    const stays = ({ isAddedHere }: { isAddedHere?: true }): boolean => keeping === 'all' || isAddedHere === true;

    const characters = new Map([...draft.characters].filter(([, character]) => stays(character)));
    const ownIds = new Set(book.characters.map(({ id }) => id));
    let order = nextOrder(draft.characters);
    for (const character of book.characters) {
      const id = idOf(character.id);
      const old = draft.characters.get(id);
      const isMergedAway = id !== character.id && ownIds.has(id);
      if (!isMergedAway) characters.set(id, old ? updatedCharacter(old, character) : { ...character, order: order++ });
    }

    const news = book.relations
      .map((relation) => ({ ...relation, source: idOf(relation.source), target: idOf(relation.target) }))
      .filter(({ source, target }) => source !== target);
    const keys = new Map([...draft.relations].map(([key, relation]) => [relation, key]));
    const matches = matchRelations(keys.keys(), news);
    const relations = new Map(
      [...draft.relations].filter(
        ([, each]) => stays(each) && characters.has(each.source) && characters.has(each.target),
      ),
    );
    const taken = { has: (key: string) => relations.has(key) || draft.relations.has(key) };
    order = nextOrder(draft.relations);
    for (const relation of news) {
      const old = matches.get(relation);
      if (old) relations.set(keys.get(old) ?? '', updatedRelation(old, relation));
      else relations.set(freeKey(taken, relation), { ...relation, order: order++ });
    }
    const details = updatedDetails(draft.details, omit(book, 'slug', 'characters', 'relations'), idOf);
    return { ...draft, details, characters, relations };
  };
