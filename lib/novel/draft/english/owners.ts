// Which of the people found so far a name could belong to.
import { areApart, countNarrated, goTogether } from '../nearness';
import { countUses, firstUseOf } from '../person';
import type { Story } from '../story';
import {
  canBeOne,
  genderOfNames,
  givenNamesOf,
  hasTitle,
  kindOf,
  surnamesOf,
  type Bearer,
  type JudgedName,
} from './bearer';
import { BEFORE_EITHER, BEFORE_GIVEN, SHORT_TITLES, TITLES } from './words';

const titleOf = ({ title = '' }: JudgedName): string => SHORT_TITLES.get(title) ?? title;

export function ownersOfFullName(sharing: readonly Bearer[], name: JudgedName): Bearer[] {
  const isWithin = (short: string[], long: string[]): boolean =>
    short[0] === long[0] && short.every((word) => long.includes(word));
  return sharing.filter((bearer) => {
    if (!bearer.names.some(({ words }) => isWithin(words, name.words) || isWithin(name.words, words))) return false;
    // "Mrs. Tom Quill" is Tom's wife, and "Mrs. Ada Quill" is Ada.
    if (kindOf(name) === 'mrs') return genderOfNames(bearer.names) === 'female';
    return !name.title || !bearer.names.some(({ title }) => title) || canBeOne(bearer, { names: [name] });
  });
}

/** Of "Mr. Quill", "Miss Ada" or "Sir Tom". */
export function ownersOfTitledName(story: Story, sharing: readonly Bearer[], name: JudgedName): Bearer[] {
  const [word = '', kind, alone] = [name.words[0], kindOf(name), { names: [name] }];
  const owners = sharing.filter((bearer) => {
    if (!canBeOne(bearer, alone) || titlesClash(bearer, name) || !goTogether(bearer, alone)) return false;
    if (surnamesOf(bearer).includes(word))
      return !BEFORE_GIVEN.has(name.title ?? '') && ownsTitledSurname(story, bearer, name);
    if (bearer.names.some((own) => titleOf(own) === titleOf(name))) return true;
    if (kind === 'rank') return BEFORE_GIVEN.has(name.title ?? '') || BEFORE_EITHER.has(name.title ?? '');
    return kind !== 'mrs' || genderOfNames(bearer.names) === 'female';
  });
  // The eldest daughter is "Miss Quill", and her sisters add their given names.
  const eldest = owners.filter(({ names }) => !names.some((own) => kindOf(own) === 'miss'));
  return kind === 'miss' && eldest.some((bearer) => countUses(bearer) > name.uses.length) ? eldest : owners;
}

function ownsTitledSurname(story: Story, bearer: Bearer, name: JudgedName): boolean {
  const [kind, alone] = [kindOf(name), { names: [name] }];
  if (areApart(story, alone, bearer)) return false;
  if (bearer.names.every(({ words }) => words.length === 1)) return kind !== 'miss' || hasTitle(bearer, 'kin');

  const inFull = countUses({ names: bearer.names.filter((own) => kindOf(own) === kind && own.words.length > 1) });
  const isFirst = name.uses.length >= 6 && firstUseOf(alone) + 2000 < firstUseOf(bearer);
  // A younger son is "Mr. Tom Quill" throughout, since "Mr. Quill" is taken.
  if (kind === 'mr' && inFull >= 6 && (isFirst || inFull > name.uses.length * 1.5)) return false;
  if (kind === 'mrs' && inFull > 0 && isFirst) return false;
  if (inFull > 0 || kind === 'miss' || bearer.names.some((own) => own.title === name.title)) return true;

  // A narrator who says "Tom" means his father by "Mr. Quill".
  const byGiven = countNarrated(story, {
    names: bearer.names.filter(({ words }) => words.length === 1 && givenNamesOf(bearer).includes(words[0] ?? '')),
  });
  const byTitle = countNarrated(story, alone);
  const isMarriedAlready = bearer.names.some(
    (own) => own.title && TITLES.get(own.title)?.gender === 'female' && kindOf(own) !== 'miss' && kindOf(own) !== 'kin',
  );
  if (byGiven >= 8 && byTitle >= 3 && !isMarriedAlready && (kind !== 'mr' || byTitle * 30 > byGiven)) return false;
  return (kind !== 'mrs' && kind !== 'lady') || genderOfNames(bearer.names) === 'female';
}

/** Nobody is both Mrs. and Miss Quill, and Major Quill is seldom Mr. Quill. But a countess is also Madame. */
function titlesClash(bearer: Bearer, name: JudgedName): boolean {
  return bearer.names.some((own) => {
    const kinds = [kindOf(own), kindOf(name)];
    if (!own.title || own.words.at(-1) !== name.words[0] || kinds.includes('kin')) return false;
    if (!kinds.includes('rank')) return kinds[0] !== kinds[1];
    const areLadies =
      !kinds.includes('miss') && [own, name].every(({ title = '' }) => TITLES.get(title)?.gender === 'female');
    return titleOf(own) !== titleOf(name) && !areLadies && Math.min(own.uses.length, name.uses.length) > 2;
  });
}

/** Of a single word. A bare surname is a man's, unless the pronouns say otherwise. */
export function ownersOfWord(story: Story, sharing: readonly Bearer[], name: JudgedName): Bearer[] {
  const [word = '', alone] = [name.words[0], { names: [name] }];
  const isFemale = name.signs.female >= 2 * name.signs.male + 2;
  const fitting = sharing.filter((bearer) => {
    const isHusbands =
      !isFemale &&
      bearer.names.some((own) => kindOf(own) === 'mrs' && own.words.length > 1) &&
      !givenNamesOf(bearer).includes(word);
    const isStranger = countUses(bearer) > 10 && areApart(story, bearer, alone, 4);
    return canBeOne(bearer, alone) && !isHusbands && !isStranger && goTogether(bearer, alone);
  });
  const likely = fitting.filter(
    (bearer) => givenNamesOf(bearer).includes(word) || isFemale || genderOfNames(bearer.names) !== 'female',
  );
  return likely.length > 0 ? likely : fitting.filter((bearer) => name.uses.length <= countUses(bearer));
}

/** Of a title alone: "the Colonel". */
export function holdersOfRank(bearers: readonly Bearer[], name: JudgedName): Bearer[] {
  return bearers.filter(
    (bearer) =>
      bearer.names.some((own) => titleOf(own) === titleOf(name)) && countUses(bearer) * 10 >= name.uses.length,
  );
}
