import type { Book, Character, Relation } from '@/lib/book/book';
import { sentenceOf } from '@/lib/book/sentence';
import { lastNameOf, omit } from './draft';
import { matchRelations, successorsIn } from './match';
import { isSame } from './rows';
import type { KeptBook } from './version';

export interface Difference {
  of: 'book' | 'character' | 'relation';
  /** A title, a name or a sentence. */
  subject: string;
  /** Absent where the whole of it comes or goes. */
  fields?: string[];
}

export type Comparison = Record<'added' | 'changed' | 'lost', Difference[]>;

/** A relation in words, in the book's language. */
export function describeRelation(
  { source, target, label, inverse, form }: Relation,
  nameOf: (id: string) => string,
  language: string,
): string {
  const [subject, object] = [nameOf(source), nameOf(target)];
  if (label) return sentenceOf({ subject, object, label, form }, language);
  return inverse
    ? sentenceOf({ subject: object, object: subject, label: inverse, form }, language)
    : `${subject} — ${object}`;
}

const isBlank = (value: unknown): boolean => value === undefined || (Array.isArray(value) && value.length === 0);

/** What a reader would find different. */
export function compareBooks(old: Book | undefined, next: Book): Comparison {
  const comparison: Comparison = { added: [], changed: [], lost: [] };
  function compare(of: Difference['of'], subject: () => string, before?: object, after?: object): void {
    if (!before || !after) return void comparison[after ? 'added' : 'lost'].push({ of, subject: subject() });
    if (isSame(before, after)) return;
    const [was, is] = [before, after] as [Record<string, unknown>, Record<string, unknown>];
    const differing = Object.keys({ ...was, ...is }).filter(
      (field) => !isSame(was[field], is[field]) && !(isBlank(was[field]) && isBlank(is[field])),
    );
    const lost = differing.filter((field) => isBlank(is[field]));
    const changed = differing.filter((field) => !isBlank(is[field]));
    if (lost.length > 0) comparison.lost.push({ of, subject: subject(), fields: lost });
    if (changed.length > 0) comparison.changed.push({ of, subject: subject(), fields: changed });
  }

  const detailsOf = (book: KeptBook): object => omit(book, 'slug', 'characters', 'relations', 'handwork');
  if (old) compare('book', () => next.title, detailsOf(old), detailsOf(next));

  const successorOf = successorsIn(next.characters);
  const olds = new Map<string, Character>(old?.characters.map((character) => [character.id, character]));
  const names = new Map([...olds.values(), ...next.characters].map((each) => [each.id, lastNameOf(each)]));
  const nameOf = (id: string): string => names.get(id) ?? id;
  for (const character of next.characters) {
    const before = [character.id, ...character.formerIds].map((id) => olds.get(id)).find(Boolean);
    if (before) olds.delete(before.id);
    compare('character', () => nameOf(character.id), before, character);
  }
  for (const character of olds.values()) compare('character', () => lastNameOf(character), character);

  const oldRelations = new Set(
    old?.relations.map((relation) => ({
      ...relation,
      source: successorOf(relation.source) ?? relation.source,
      target: successorOf(relation.target) ?? relation.target,
    })),
  );
  const matches = matchRelations(oldRelations, next.relations);
  const sentence = (relation: Relation) => () => describeRelation(relation, nameOf, next.language);
  for (const relation of next.relations) {
    const before = matches.get(relation);
    if (before) oldRelations.delete(before);
    compare('relation', sentence(relation), before, relation);
  }
  for (const relation of oldRelations) compare('relation', sentence(relation), relation);
  return comparison;
}
