import { fold } from '@/lib/search/fold';
import { namesOf, type Draft, type DraftCharacter } from './draft';

/** Records and lists never change, so what is worked out from one holds for as long as it is in use. */
const foldedNames = new WeakMap<DraftCharacter, string[]>();
const degreesByList = new WeakMap<Draft['relations'], Map<string, number>>();

function foldedNamesOf(character: DraftCharacter): string[] {
  const names = foldedNames.get(character) ?? namesOf(character).map(fold);
  foldedNames.set(character, names);
  return names;
}

/** How many relations each character has, by id. */
export function degreesIn({ relations }: Pick<Draft, 'relations'>): Map<string, number> {
  const kept = degreesByList.get(relations);
  if (kept) return kept;
  const degrees = new Map<string, number>();
  for (const { source, target } of relations.values())
    degrees.set(source, (degrees.get(source) ?? 0) + 1).set(target, (degrees.get(target) ?? 0) + 1);
  degreesByList.set(relations, degrees);
  return degrees;
}

/** 3 for the whole of `text`, 2 for the start of one of its words, 1 for any part, else 0. Both are folded. */
export const closeness = (text: string, query: string): number =>
  text === query ? 3 : !text.includes(query) ? 0 : text.startsWith(query) || text.includes(` ${query}`) ? 2 : 1;

/** Those with a name that holds `query`: the closest match first, then the best connected. */
export function findCharacters(draft: Pick<Draft, 'characters' | 'relations'>, query: string): DraftCharacter[] {
  const [wanted, degrees] = [fold(query).trim(), degreesIn(draft)];
  const found: { character: DraftCharacter; score: number; degree: number }[] = [];
  for (const character of draft.characters.values()) {
    const score = wanted ? Math.max(0, ...foldedNamesOf(character).map((name) => closeness(name, wanted))) : 1;
    if (score > 0) found.push({ character, score, degree: degrees.get(character.id) ?? 0 });
  }
  return found
    .sort((a, b) => b.score - a.score || b.degree - a.degree || a.character.order - b.character.order)
    .map(({ character }) => character);
}

/** Whether a character has this very name, whatever its case and accents. */
export const goesBy = (character: DraftCharacter, name: string): boolean =>
  foldedNamesOf(character).includes(fold(name).trim());
