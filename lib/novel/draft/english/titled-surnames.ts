// Which of a family is plain "Mr. Quill", "Mrs. Quill" or "Miss Quill".
import { areApart, countNarrated } from '../nearness';
import { countUses, firstUseOf } from '../person';
import type { Story } from '../story';
import { genderOfNames, givenNamesOf, hasTitle, kindOf, type Bearer, type JudgedName } from './bearer';
import { TITLES } from './words';

/** A titled surname, and one of its family to try it on. */
interface Claim {
  story: Story;
  bearer: Bearer;
  name: JudgedName;
  /** All that the novel has. */
  names: readonly JudgedName[];
  /** Those of the surname whom the title could fit. */
  family: readonly Bearer[];
}

interface Trial extends Claim {
  /** Uses of the same title with the bearer's full name. */
  inFull: number;
  /** How often the narration uses the bearer's given name alone, and how often the name on trial. */
  byGiven: number;
  byTitle: number;
  /** The name is well known before the bearer comes. */
  isFirst: boolean;
}

export function ownsTitledSurname(claim: Claim): boolean {
  const { story, bearer, name } = claim;
  const [kind, alone] = [kindOf(name), { names: [name] }];
  if (areApart(story, alone, bearer)) return false;
  if (bearer.names.every(({ words }) => words.length === 1)) return kind !== 'miss' || hasTitle(bearer, 'kin');
  const given = givenNamesOf(bearer);
  const trial = {
    ...claim,
    inFull: countUses({ names: bearer.names.filter((own) => kindOf(own) === kind && own.words.length > 1) }),
    byGiven: countNarrated(story, {
      names: bearer.names.filter(({ words }) => words.length === 1 && given.includes(words[0] ?? '')),
    }),
    byTitle: countNarrated(story, alone),
    isFirst: name.uses.length >= 6 && firstUseOf(alone) + 2000 < firstUseOf(bearer),
  };
  if (kind === 'miss') return isMiss(trial);
  if (kind === 'mrs' || kind === 'lady') return isMrs(trial);
  return kind === 'mr'
    ? isMr(trial)
    : bearer.names.some(({ title }) => title === name.title) || !isCalledOtherwise(trial);
}

const ELDER = /\b(?:father|dad|papa|parents|son|daughter|senior|(?:old|elder) Mr)\b/i;

/** A narrator who says "Tom" means his father by "Mr. Quill". */
const isCalledOtherwise = ({ byGiven, byTitle }: Trial): boolean => byGiven >= 8 && byTitle >= 3;

/** Of several sisters, the eldest is "Miss Quill" and the others add their given names. */
function isMiss({ story, bearer, name, family, byGiven }: Trial): boolean {
  if (byGiven > 0 && genderOfNames(bearer.names) !== 'female') return false;
  if (!bearer.names.some((own) => kindOf(own) === 'miss' && own.words.length === 1)) return true;
  const plurals = story.text.split(`${name.text}s`).length + story.text.split(`${name.text}es`).length - 2;
  const hasSister =
    plurals > 1 ||
    family.some((other) => other !== bearer && countUses(other) >= 20 && genderOfNames(other.names) === 'female');
  return !hasSister;
}

function isMrs(trial: Trial): boolean {
  const { bearer, names, inFull, isFirst } = trial;
  if (inFull === 0) {
    const isMarried = bearer.names.some(
      (own) => TITLES.get(own.title ?? '')?.gender === 'female' && kindOf(own) !== 'miss' && kindOf(own) !== 'kin',
    );
    return (
      genderOfNames(bearer.names) === 'female' && countUses(bearer) > 2 && (isMarried || !isCalledOtherwise(trial))
    );
  }
  // Where Tom is in the story and his wife is always "Mrs. Tom Quill", "Mrs. Quill" is his mother.
  const full = bearer.names[0]?.words.join();
  const husband =
    givenNamesOf(bearer).length > 0
      ? []
      : names.filter((other) => kindOf(other) !== 'mrs' && other.words.join() === full);
  return !isFirst && !(inFull >= 5 && countUses({ names: husband }) >= 8);
}

function isMr(trial: Trial): boolean {
  const { story, bearer, name, names, family, inFull, byGiven, byTitle, isFirst } = trial;
  // A younger son is "Mr. Tom Quill" throughout, since "Mr. Quill" is taken.
  if (inFull >= 6 && (isFirst || inFull > name.uses.length * 1.5)) return false;
  const wives = names.filter(
    (other) =>
      other.words[0] === name.words[0] &&
      other.words.length === 1 &&
      (kindOf(other) === 'mrs' || kindOf(other) === 'lady'),
  );
  // The only one of his name is Mr. Quill, unless the novel speaks of a father.
  const isOnlyOne =
    family.length === 1 &&
    wives.length === 0 &&
    !isFirst &&
    !name.uses.some(({ start }) => ELDER.test(story.before(start, 200) + story.after(start, 200)));
  if (isOnlyOne) return true;
  if (byGiven > 0 && genderOfNames(bearer.names) !== 'male') return false;
  const isHalfOfCouple = wives.some(({ uses }) =>
    uses.some(({ start }) => /\bMr\.? and $/.test(story.before(start, 9))),
  );
  if (!isCalledOtherwise(trial))
    return !isHalfOfCouple || countUses(bearer) < 15 || byTitle > countNarrated(story, bearer) * 1.5;
  const hasWife = countUses({ names: wives }) >= Math.max(5, byTitle / 5);
  if (hasWife) return inFull > 0 && !isHalfOfCouple && byTitle * 4 >= byGiven;
  return inFull > 0 || byTitle * 2 >= byGiven || byTitle * 30 <= byGiven;
}
