import type { SearchName } from './entries';
import { fold } from './fold';

/** A key is the `whole` of a name run together, a `part` of it, or the `initials` of its pinyin. */
export type KeyKind = 'whole' | 'part' | 'initials';

/** Longer keys and words are cut, which bounds the work that one odd name or query can cause. */
export const LONGEST_KEY = 40;

/** Scripts in which a name's parts have no space between them. */
const UNSPACED_SCRIPTS = String.raw`\p{sc=Han}\p{scx=Hiragana}\p{scx=Katakana}\p{sc=Hangul}\p{sc=Thai}`;
const UNSPACED = new RegExp(`[${UNSPACED_SCRIPTS}]`, 'u');
const LETTER = String.raw`[\p{L}\p{M}\p{N}]`;
const WORD = new RegExp(`(?:(?=[${UNSPACED_SCRIPTS}])${LETTER})+|(?:(?![${UNSPACED_SCRIPTS}])${LETTER})+`, 'gu');

export function isUnspaced(word: string): boolean {
  return UNSPACED.test(word);
}

/** The folded words of a name or a query. One with no letters at all, such as "???", is a single word. */
export function toWords(text: string): string[] {
  const folded = fold(text).trim();
  return (folded.match(WORD) ?? (folded ? [folded] : [])).map((word) => word.slice(0, LONGEST_KEY));
}

const LONGEST_QUERY = 200;
const MOST_WORDS = 8;

export const queryWords = (query: string): string[] => toWords(query.slice(0, LONGEST_QUERY)).slice(0, MOST_WORDS);

export function runTogether(words: string[]): string {
  return words.join('').slice(0, LONGEST_KEY);
}

/** Everything that a reader may begin to type for this name. Every tail is a key, so any inner part is a prefix. */
export function keysOf({ text, pinyin = [] }: SearchName): Map<string, KeyKind> {
  const keys = new Map<string, KeyKind>();
  const addTails = (units: string[], kind: KeyKind, shortest = 1): void => {
    for (let start = 0; start + shortest <= units.length; start++) keys.set(runTogether(units.slice(start)), kind);
  };
  const words = toWords(text);
  // ü is typed as v or as u.
  const readings = pinyin.flatMap((one) => (one.includes('v') ? [one, one.replaceAll('v', 'u')] : [one])).map(toWords);

  // Weaker kinds first, so that a stronger one replaces them.
  for (const syllables of readings) {
    const initials = syllables.map((syllable) => syllable.charAt(0));
    addTails(initials, 'initials', 2);
  }
  for (const units of [words, ...readings]) addTails(units, 'part');
  for (const word of words) addTails(isUnspaced(word) ? [...word] : [word], 'part');
  for (const units of [words, ...readings]) keys.set(runTogether(units), 'whole');
  return keys;
}
