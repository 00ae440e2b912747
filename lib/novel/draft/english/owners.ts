// Which of the people found so far a name could belong to.
import { areApart, comesLaterElsewhere, countNarrated, goTogether } from '../nearness';
import { countUses, firstUseOf } from '../person';
import type { Story } from '../story';
import { canBeOne, genderOfNames, givenNamesOf, kindOf, surnamesOf, type Bearer, type JudgedName } from './bearer';
import { ownsTitledSurname } from './titled-surnames';
import { BEFORE_EITHER, BEFORE_GIVEN, SHORT_TITLES, TITLES } from './words';

const titleOf = ({ title = '' }: JudgedName): string => SHORT_TITLES.get(title) ?? title;

/** `given` is the name's first word as the novel uses it alone, if it does. */
export function ownersOfFullName(sharing: readonly Bearer[], name: JudgedName, given?: JudgedName): Bearer[] {
  const isWithin = (short: string[], long: string[]): boolean =>
    short[0] === long[0] && short.every((word) => long.includes(word));
  return sharing.filter((bearer) => {
    if (!bearer.names.some(({ words }) => isWithin(words, name.words) || isWithin(name.words, words))) return false;
    // "Mrs. Tom Quill" is Tom's wife, and "Mrs. Ada Quill" is Ada.
    if (kindOf(name) === 'mrs') return genderOfNames(given ? [...bearer.names, given] : bearer.names) === 'female';
    return !name.title || !bearer.names.some(({ title }) => title) || canBeOne(bearer, { names: [name] });
  });
}

/** Of "Mr. Quill", "Miss Ada" or "Sir Tom". `names` are all that the novel has. */
export function ownersOfTitledName(
  story: Story,
  sharing: readonly Bearer[],
  name: JudgedName,
  names: readonly JudgedName[],
): Bearer[] {
  const [word = '', kind, alone] = [name.words[0], kindOf(name), { names: [name] }];
  const family = sharing.filter(
    (bearer) => canBeOne(bearer, alone) && !titlesClash(bearer, name) && !comesLaterElsewhere(story, bearer, alone),
  );
  const owners = family.filter((bearer) => {
    if (surnamesOf(bearer).includes(word))
      return !BEFORE_GIVEN.has(name.title ?? '') && ownsTitledSurname({ story, bearer, name, names, family });
    if (bearer.names.some((own) => titleOf(own) === titleOf(name))) return true;
    // Beside a Mrs. Owen, Mr. Owen has it for a surname.
    if (kind === 'mr' && names.some((other) => kindOf(other) === 'mrs' && other.words.join() === word)) return false;
    // Kings and uncles share their given names with many.
    if ((kind === 'rank' || kind === 'kin' || kind === 'lady') && !goTogether(bearer, alone)) return false;
    if (kind === 'rank') return BEFORE_GIVEN.has(name.title ?? '') || BEFORE_EITHER.has(name.title ?? '');
    return kind !== 'mrs' || genderOfNames(bearer.names) === 'female';
  });
  const sameTitle = owners.filter((bearer) => bearer.names.some((own) => titleOf(own) === titleOf(name)));
  if (kind === 'rank' && sameTitle.length > 0) return sameTitle;
  const known = owners.filter((bearer) => genderOfNames(bearer.names));
  // That a likelier brother is ruled out does not make it the name of one who is hardly in the book.
  const hasLikelier = (owner: Bearer): boolean =>
    family.some(
      (other) => !owners.includes(other) && !areApart(story, other, alone) && countUses(other) > countUses(owner) * 2,
    );
  return (known.length > 0 ? known : owners).filter(
    (owner) => !hasLikelier(owner) || countUses(owner) > name.uses.length * 2,
  );
}

/** Nobody is both Mrs. and Miss Quill, and Major Quill is seldom Mr. Quill. But a countess is also Madame. */
function titlesClash(bearer: Bearer, name: JudgedName): boolean {
  return bearer.names.some((own) => {
    const kinds = [kindOf(own), kindOf(name)];
    if (!own.title || own.words.at(-1) !== name.words[0] || kinds.includes('kin')) return false;
    if (!kinds.includes('rank')) return kinds[0] !== kinds[1];
    // Dr. and Mrs. Quill are two, however seldom they are named.
    if (kinds.includes('mrs') && [own, name].some(({ title = '' }) => !TITLES.get(title)?.gender)) return true;
    const areLadies =
      !kinds.includes('miss') && [own, name].every(({ title = '' }) => TITLES.get(title)?.gender === 'female');
    return titleOf(own) !== titleOf(name) && !areLadies && Math.min(own.uses.length, name.uses.length) > 2;
  });
}

/** Of a single word. A bare surname is a man's, unless the pronouns say otherwise. */
export function ownersOfWord(
  story: Story,
  sharing: readonly Bearer[],
  name: JudgedName,
  names: readonly JudgedName[],
): Bearer[] {
  const [word = '', alone] = [name.words[0], { names: [name] }];
  const isFemale = name.signs.female >= 2 * name.signs.male + 2;
  // Named once, late, and of no family in the story.
  const isNamesake = (bearer: Bearer): boolean =>
    name.uses.length >= 20 &&
    countUses(bearer) === 1 &&
    givenNamesOf(bearer).includes(word) &&
    firstUseOf(bearer) > (name.uses[10]?.start ?? 0) &&
    !names.some((other) => other.uses.length > 1 && surnamesOf(bearer).includes(other.words.at(-1) ?? ''));
  const fitting = sharing.filter((bearer) => {
    const isHusbands =
      !isFemale &&
      bearer.names.some((own) => kindOf(own) === 'mrs' && own.words.length > 1) &&
      !givenNamesOf(bearer).includes(word);
    const isStranger = countUses(bearer) > 10 && areApart(story, bearer, alone, 4);
    const isElsewhere =
      bearer.names.every((own) => kindOf(own) === 'rank' && BEFORE_GIVEN.has(own.title ?? '')) &&
      !goTogether(bearer, alone);
    const isInMiddle =
      countUses(bearer) <= 2 && !bearer.names.some(({ words }) => words[0] === word || words.at(-1) === word);
    return (
      canBeOne(bearer, alone) &&
      !(isInMiddle || isHusbands || isStranger || isElsewhere || isNamesake(bearer)) &&
      !comesLaterElsewhere(story, bearer, alone) &&
      !isNarratedOtherwise(story, bearer, name)
    );
  });
  const likely = fitting.filter(
    (bearer) => givenNamesOf(bearer).includes(word) || isFemale || genderOfNames(bearer.names) !== 'female',
  );
  return likely.length > 0 ? likely : fitting.filter((bearer) => name.uses.length <= countUses(bearer));
}

/** A narrator keeps to one name for a person, so a full name that is written once does not make "Ada" and "Quill" one. */
function isNarratedOtherwise(story: Story, { names }: Bearer, name: JudgedName): boolean {
  const single = names.filter(({ title, words }) => !title && words.length === 1);
  return (
    countUses({ names: names.filter(({ words }) => words.length > 1) }) === 1 &&
    !names.some((own) => kindOf(own) === 'mr' && own.words.join() === name.words.join()) &&
    countNarrated(story, { names: single }) >= 3 &&
    countNarrated(story, { names: [name] }) >= 5
  );
}

/** Of a title alone: "the Colonel". */
export function holdersOfRank(bearers: readonly Bearer[], name: JudgedName): Bearer[] {
  return bearers.filter(
    (bearer) =>
      countUses({ names: bearer.names.filter((own) => titleOf(own) === titleOf(name)) }) >=
      Math.max(2, name.uses.length / 10),
  );
}
