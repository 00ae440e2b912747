import { inStoryOrder, type Book, type Character, type Dated, type Relation } from '@/lib/book/book';
import type { Draft, Edit } from './draft';

/** Another count of chapters, with the titles of those that remain. */
export function resized(chapters: Book['chapters'], count: number): Book['chapters'] {
  const titles = Array.isArray(chapters) ? Array.from({ length: count }, (_, at) => chapters[at] ?? '') : [];
  return titles.some(Boolean) ? titles : count;
}

const isAfter =
  (last: number) =>
  ({ from = 0 }: Dated): boolean =>
    from > last;

const hasLaterFacts = (character: Character, last: number): boolean =>
  [character, ...character.aliases, ...character.description, ...(character.changes ?? [])].some(isAfter(last)) ||
  (character.mentions?.length ?? 0) > last;

const hasLaterDates = (relation: Relation, last: number): boolean =>
  [relation, { from: relation.until }, ...(relation.weights ?? [])].some(isAfter(last));

/** How much of a draft lies after chapter `last`: titles, and the characters and relations with something dated there. */
export function countAfter(
  { details: { chapters }, characters, relations }: Draft,
  last: number,
): Record<'titles' | 'characters' | 'relations', number> {
  return {
    titles: Array.isArray(chapters) ? chapters.slice(last).filter(Boolean).length : 0,
    characters: [...characters.values()].filter((character) => hasLaterFacts(character, last)).length,
    relations: [...relations.values()].filter((relation) => hasLaterDates(relation, last)).length,
  };
}

/** Ends the book at chapter `last`. Later titles go, and whatever was dated later is dated to that chapter. */
export const shorten =
  (last: number): Edit =>
  (draft) => {
    const moved = <Fact extends Dated>(fact: Fact): Fact => (isAfter(last)(fact) ? { ...fact, from: last } : fact);
    // In the order of their old dates, since of two in one chapter the second prevails.
    const allMoved = <Fact extends Dated>(facts: Fact[]): Fact[] =>
      facts.some(isAfter(last)) ? inStoryOrder(facts).map(moved) : facts;
    const folded = (mentions: number[]): number[] =>
      mentions.length > last
        ? [...mentions.slice(0, last - 1), mentions.slice(last - 1).reduce((sum, each) => sum + each)]
        : mentions;

    const [characters, relations] = [new Map(draft.characters), new Map(draft.relations)];
    for (const [id, character] of draft.characters) {
      const { aliases, description, changes, mentions } = character;
      if (hasLaterFacts(character, last))
        characters.set(id, {
          ...moved(character),
          aliases: allMoved(aliases),
          description: allMoved(description),
          changes: changes && allMoved(changes),
          mentions: mentions && folded(mentions),
        });
    }
    for (const [key, relation] of draft.relations) {
      const { until, weights } = relation;
      if (hasLaterDates(relation, last))
        relations.set(key, {
          ...moved(relation),
          until: until && Math.min(until, last),
          weights: weights && allMoved(weights),
        });
    }
    const { chapters, opening } = draft.details;
    const details = {
      ...draft.details,
      chapters: resized(chapters, last),
      opening: opening && Math.min(opening, last),
    };
    return { ...draft, details, characters, relations };
  };
