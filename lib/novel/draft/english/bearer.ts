import type { Gender, Person } from '../person';
import { addSigns, genderOf, type Signs } from './signs';
import { BEFORE_GIVEN, PATRONYMIC, TITLES, type TitleKind } from './words';
import type { WrittenName } from './written-names';

export interface JudgedName extends WrittenName {
  signs: Signs;
}

/** A person whose names are still taken apart. */
export interface Bearer extends Person {
  names: JudgedName[];
}

export const kindOf = ({ title = '' }: WrittenName): TitleKind | undefined => TITLES.get(title)?.kind;

/** "The Gull", or "the Colonel". */
export const isEpithet = ({ title, words, signs }: JudgedName): boolean =>
  (!title || words.length === 0) && signs.hasArticle > signs.uses * 0.6;

export const hasTitle = ({ names }: Bearer, kind: TitleKind): boolean => names.some((name) => kindOf(name) === kind);

/** Only the second word of a name can be one. */
export const patronymicOf = ({ words: [, second = ''] }: WrittenName): string | undefined =>
  PATRONYMIC.test(second) ? second : undefined;

/** By a title, by a patronymic, by the pronouns that follow the names, or by a given name's ending. */
export function genderOfNames(names: readonly JudgedName[]): Gender | undefined {
  const titled = names.map(({ title = '' }) => TITLES.get(title)?.gender).find(Boolean);
  const patronymic = names.map(patronymicOf).find(Boolean);
  if (!titled && patronymic) return patronymic.endsWith('a') ? 'female' : 'male';
  const endsInA = names.some(({ words }) => words.length > 1 && words[0]?.endsWith('a'));
  return titled ?? genderOf(addSigns(names.map(({ signs }) => signs))) ?? (endsInA ? 'female' : undefined);
}

export function canBeOne(one: Bearer, other: Bearer): boolean {
  const [a, b] = [genderOfNames(one.names), genderOfNames(other.names)];
  return !a || !b || a === b;
}

/** The first words of the full names. A wife's "Mrs. Tom Quill" has her husband's, and is left out. */
export function givenNamesOf({ names }: Bearer): string[] {
  return names.flatMap((name) => {
    const isGiven = name.words.length > 1 ? kindOf(name) !== 'mrs' : BEFORE_GIVEN.has(name.title ?? '');
    return isGiven ? name.words.slice(0, 1) : [];
  });
}

export function surnamesOf(bearer: Bearer): string[] {
  const given = givenNamesOf(bearer);
  // Mr. Blenitch only ends as a patronymic does.
  const isPatronymic = (word: string): boolean =>
    bearer.names.some((name) => patronymicOf(name) === word) &&
    !bearer.names.some(({ title, words }) => title && words[0] === word);
  return bearer.names
    .flatMap(({ title, words }) => (words.length > 1 || title ? words.slice(-1) : []))
    .filter((word) => !given.includes(word) && !isPatronymic(word));
}
