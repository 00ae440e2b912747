import { inStoryOrder, type Book, type Character, type Relation } from '@/lib/book/book';
import type { Evidence } from '@/lib/novel/evidence/evidence';
import type { Question } from './question';

export interface Details extends Omit<Book, 'slug' | 'characters' | 'relations'> {
  /** The keys of those matters for attention that an editor has waved away. */
  dismissed?: string[];
}

interface Listed {
  /** Its place in the book's list. */
  order: number;
  /** Made in the editor, so that a newer file which lacks it does not remove it. */
  isAddedHere?: true;
}

export type DraftCharacter = Character & Listed;
export type DraftRelation = Relation & Listed;
/** `isDone` once the author's pass has been through the person. */
export type DraftEvidence = Evidence & { order: number; isDone?: true };

/**
 * A book as it is being edited. Each record is saved by itself, under its key; a character's key is its id. Unlike a
 * book, a draft may hold what is half typed or has lost its other end. `toBook` settles those.
 */
export interface Draft {
  details: Details;
  characters: ReadonlyMap<string, DraftCharacter>;
  relations: ReadonlyMap<string, DraftRelation>;
  /** What is still to review of a cast drafted from a novel. They quote the novel, and are never published. */
  questions: ReadonlyMap<string, Question>;
  /** Passages of the novel about its people and ties, with what is proposed for them. Never published either. */
  evidence: ReadonlyMap<string, DraftEvidence>;
}

/** A book, whether it is published, a draft or both. */
export interface EditableBook extends Pick<Book, 'slug' | 'title' | 'author' | 'language' | 'cover'> {
  isPublished: boolean;
  hasChanges: boolean;
}

/** Never changes the draft that it is given. */
export type Edit = (draft: Draft) => Draft;

export const EMPTY_DRAFT: Draft = {
  details: { title: '', language: 'en', groups: [] },
  characters: new Map(),
  relations: new Map(),
  questions: new Map(),
  evidence: new Map(),
};

export function omit<Item extends object, Key extends keyof Item>(item: Item, ...keys: Key[]): Omit<Item, Key> {
  const kept: Record<string, unknown> = {};
  for (const key in item) if (!(keys as PropertyKey[]).includes(key)) kept[key] = item[key];
  return kept as Omit<Item, Key>;
}

/** A key made of the relation's ends, and the same each time that one book becomes a draft. */
export function freeKey(taken: { has(key: string): boolean }, { source, target }: Relation, first = 0): string {
  for (let nth = first; ; nth++) if (!taken.has(`${source} ${target} ${nth}`)) return `${source} ${target} ${nth}`;
}

export function draftOf(book: Book): Draft {
  const relations = new Map<string, DraftRelation>();
  const counts = new Map<string, number>();
  for (const [order, relation] of book.relations.entries()) {
    const pair = `${relation.source} ${relation.target}`;
    const count = counts.get(pair) ?? 0;
    counts.set(pair, count + 1);
    relations.set(freeKey(relations, relation, count), { ...relation, order });
  }
  return {
    details: omit(book, 'slug', 'characters', 'relations'),
    characters: new Map(book.characters.map((character, order) => [character.id, { ...character, order }])),
    relations,
    questions: new Map(),
    evidence: new Map(),
  };
}

export function nextOrder(records: ReadonlyMap<string, Listed>): number {
  let last = -1;
  for (const { order } of records.values()) last = Math.max(last, order);
  return last + 1;
}

/** The name by which the book leaves a character. */
export const lastNameOf = ({ name, changes = [] }: Character): string =>
  inStoryOrder(changes).findLast((change) => change.name)?.name ?? name;

/** Every name that a character goes by, at any point. */
export const namesOf = ({ name, shortName, aliases, changes = [] }: Character): string[] =>
  [
    name,
    shortName,
    ...changes.flatMap((change) => [change.name, change.shortName]),
    ...aliases.map(({ text }) => text),
  ].filter((each): each is string => Boolean(each));

/** The keys of the pictures that a book uses. */
export function picturesOf(cover: string | undefined, characters: Iterable<Character>): Set<string> {
  const keys = new Set(cover ? [cover] : []);
  for (const character of characters)
    for (const { portrait } of [character, ...(character.changes ?? [])]) if (portrait) keys.add(portrait);
  return keys;
}

/** Names a draft's characters by id. One who is no longer there goes by the id. */
export const nameIn =
  ({ characters }: Pick<Draft, 'characters'>) =>
  (id: string): string => {
    const character = characters.get(id);
    return (character && lastNameOf(character)) || id;
  };
