// The grammar of an English label, from the forms of its words. All take words in small letters.
import { takesCopula } from '@/lib/book/sentence';
import { GRAMMAR } from '../words/en';
import { split } from '../words/lexicon';
import { PERSONS, VERBS } from '../words/wordnet';

/** Most imports need few of the lists, so each is made on first use. */
function memberOf(...lists: string[]): (word?: string) => boolean {
  let words: Set<string> | undefined;
  return (word = '') => (words ??= new Set(lists.flatMap(split))).has(word);
}

export const isPreposition = memberOf(GRAMMAR.prepositions);
export const isPerson = memberOf(PERSONS, GRAMMAR.persons);
export const isReciprocal = memberOf(GRAMMAR.reciprocal);
const isBaseVerb = memberOf(VERBS);
const isIrregularPast = memberOf(GRAMMAR.irregularPasts);
const isIrregularParticiple = memberOf(GRAMMAR.irregularParticiples);
const isDescribing = memberOf(GRAMMAR.describing);
const isFeeling = memberOf(GRAMMAR.feelings);
const isClauseWord = memberOf(GRAMMAR.clauseWords, GRAMMAR.prepositions);

/** The words of which this may be a form: "stabbed" gives "stab", and "spies" gives "spy". */
export function stemsOf(word: string, ending: RegExp): string[] {
  const stem = word.replace(ending, '');
  return stem === word ? [] : [stem, `${stem}e`, stem.replace(/(.)\1$/, '$1'), stem.replace(/ie?$/, 'y')];
}

const isPast = (word = ''): boolean =>
  isIrregularPast(word) || (!isBaseVerb(word) && stemsOf(word, /ed$/).some(isBaseVerb));
const isPresent = (word: string): boolean =>
  /[^su]s$/.test(word) &&
  [word.slice(0, -1), word.replace(/(?<=[sxzho])es$/, ''), word.replace(/ies$/, 'y')].some(isBaseVerb);
const isFinite = (word = ''): boolean => /^(is|was|has|had)$/.test(word) || isPast(word) || isPresent(word);

/** Words that say more than what someone is: "killed father" and "friend of the king", but not "adopted son". */
export const isClause = (words: readonly string[]): boolean =>
  words.slice(0, -1).some((word) => isClauseWord(word) || (isFinite(word) && !isDescribing(word)));

/** Whether "Tom LABEL Ada" is a sentence, given the "is" that pages add. `isRole` tells a noun for a person. */
export function leadsToName(label: string, isRole: (words: string) => boolean): boolean {
  const words = label.replace(/^(\w{3,}ly|once|later|still|never) /, '').split(' ');
  const [first, last] = [words[0], words.at(-1)];
  if (words.length === 1) return isFinite(first);
  if (!isPreposition(last)) return false;
  const lead = words.slice(0, -1).join(' ');
  if (!takesCopula(label)) return isFinite(first) && !isRole(lead) && !isDescribing(words.length > 2 ? first : '');
  if (last === 'by') return isPast(words.at(-2)) || isIrregularParticiple(words.at(-2));
  return last !== 'of' || isRole(lead) || isFeeling(words.at(-2));
}
