import { anyOf } from '../lists';
import type { Gender } from '../person';
import type { Span, Story } from '../story';
import { DETERMINERS, HUMAN_VERBS, PLACE_PREPOSITIONS, SPEECH_VERBS, THINGS } from './words';
import type { WrittenName } from './written-names';

/** How many uses of a name show each sign of what it stands for. */
export interface Signs {
  uses: number;
  speaks: number;
  acts: number;
  owns: number;
  /** Of a verb that is not known to be a person's. */
  isSubject: number;
  opensSentence: number;
  isAddressed: number;
  isPlace: number;
  hasArticle: number;
  male: number;
  female: number;
}

const SPEECH = anyOf(SPEECH_VERBS);
const SPEAKS_BEFORE = new RegExp(`[,!?.—"”’'»-] ?${SPEECH} (?:the |old |poor |young )?$`, 'u');
const SPEAKS_AFTER = new RegExp(`^ (?:\\w+ly )?${SPEECH}(?!\\p{L})`, 'u');
const ACTS = new RegExp(`^,? (?:had |\\w+ly )?${anyOf(HUMAN_VERBS)}\\b`);
const SUBJECT = /^,? (?:was|had|is|has|would|could|did|qui|\p{Ll}{2,}(?:ed|ait|ut))(?!\p{L})/u;
/** Some editions have lost their apostrophes. */
export const POSSESSIVE = String.raw`(?:['’ ]s\b|(?<=s)['’](?= ))`;
const OWNS = new RegExp(`^${POSSESSIVE}`);
const PLACE = new RegExp(`\\b${anyOf(PLACE_PREPOSITIONS)} $`, 'i');
const ARTICLE = new RegExp(`\\b(?:${anyOf(DETERMINERS)}|th?['’]) $`, 'i');
/** The next pronoun, if no other name comes first. "Him" and a closing "her" are mostly somebody else. */
const PRONOUN =
  /^[^\p{Lu}"“”\n]*?(?:\b(he|his|himself|she|herself|her(?= (?!and|to|in|a|the|with|that)\b\w))\b|\. (He|His|She|Her)\b)/u;

export const isPossessive = (story: Story, end: number): boolean => OWNS.test(story.after(end, 3));

/** Whether a speaker calls somebody by these words: "Come here, Ada." */
export const isAddress = (story: Story, { start, end }: Span): boolean =>
  story.isSpoken(start) && /(?:, |dear |["“‘])$/.test(story.before(start, 6)) && /^[,.!?;]/.test(story.after(end, 1));

export function signsOf(story: Story, { uses, openings }: WrittenName): Signs {
  const signs = {
    uses: uses.length,
    speaks: 0,
    acts: 0,
    owns: 0,
    isSubject: 0,
    opensSentence: openings,
    isAddressed: 0,
    isPlace: 0,
    hasArticle: 0,
    male: 0,
    female: 0,
  };
  for (const { start, end } of uses) {
    const [before, after] = [story.before(start, 24), story.after(end, 80)];
    const [owns, isObject] = [OWNS.test(after), /\b(?:of|to|with|at|in|for|from|by|on) $/.test(before)];
    if (owns) signs.owns++;
    else if (SPEAKS_BEFORE.test(before) || (!isObject && SPEAKS_AFTER.test(after))) signs.speaks++;
    else if (!isObject && ACTS.test(after)) signs.acts++;
    else if (PLACE.test(before) && !/\b(?:look|star|glanc|smil|laugh|gaz)\w* at $/.test(before)) signs.isPlace++;
    else if (isAddress(story, { start, end })) signs.isAddressed++;
    else if (!isObject && SUBJECT.test(after)) signs.isSubject++;
    if (ARTICLE.test(before)) signs.hasArticle++;
    const [, pronoun, opening] = (!isObject && !owns && PRONOUN.exec(after)) || [];
    const found = pronoun ?? opening;
    if (found) signs[/^(?:she|her)/i.test(found) ? 'female' : 'male']++;
  }
  return signs;
}

export function addSigns(all: readonly Signs[]): Signs {
  return all.reduce((sum, signs) => {
    const next = { ...sum };
    for (const key of Object.keys(sum) as (keyof Signs)[]) next[key] += signs[key];
    return next;
  });
}

export function genderOf({ male, female }: Signs): Gender | undefined {
  return male >= 2 * female + 2 ? 'male' : female >= 2 * male + 2 ? 'female' : undefined;
}

/** Whether the way in which a name is used rules a person out. */
export function isThing({ title, words }: WrittenName, signs: Signs): boolean {
  const { uses, speaks, acts, owns, isPlace, hasArticle } = signs;
  if (speaks >= 2 && speaks * 25 >= uses) return false;
  if (words.length === 0) return true;
  // "The King Street ferry".
  if (title) return words.length > 1 && speaks + acts + owns === 0 && THINGS.has(words.at(-1) ?? '');
  if (words.length > 1 && [words[0], words.at(-1)].some((word = '') => THINGS.has(word)))
    return (speaks + acts) * 8 < uses;
  return hasArticle * 3 > uses || (isPlace * 5 > uses && isPlace > speaks + acts + owns / 2);
}
