import { fold } from '@/lib/book/fold';
import type { CastGraph } from '@/lib/cast/graph';
import { isKnown, type Upto } from '@/lib/cast/visibility';
import type { SearchEntry } from './entries';

export interface Match {
  character: number;
  /** Present where an alias matched better than the name. */
  alias?: string;
}

interface Name {
  entry: SearchEntry;
  text: string;
  words: string[];
  /** The pinyin and its initials, from each syllable to the end. */
  sounds: string[];
}

/** One letter added, dropped, changed, or swapped with the next. */
function isOneTypoFrom(typed: string, word: string): boolean {
  if (Math.abs(typed.length - word.length) > 1) return false;
  let at = 0;
  while (at < typed.length && typed[at] === word[at]) at++;
  const restMatches = (skipTyped: number, skipWord: number): boolean =>
    typed.slice(at + skipTyped) === word.slice(at + skipWord);
  const isSwap = typed[at] === word[at + 1] && typed[at + 1] === word[at] && restMatches(2, 2);
  return isSwap || restMatches(1, 1) || restMatches(1, 0) || restMatches(0, 1);
}

/** 0 for no match. */
function score({ text, words, sounds }: Name, query: string, typed: readonly string[], sound: string): number {
  if (text === query) return 6;
  if (text.includes(typed[0] ?? '')) {
    if (typed.every((part) => words.includes(part))) return 5;
    if (typed.every((part) => words.some((word) => word.startsWith(part)))) return 4;
    // The middle of a word counts only from three letters, or in a script without spaces.
    if (typed.every((part) => text.includes(part) && !/^\w\w?$/.test(part))) return 4 - Number(/^\w/.test(query));
  }
  if (sounds.includes(sound)) return 3;
  if (sounds.some((each) => each.startsWith(sound))) return 2;
  return typed.every((part) =>
    words.some((word) => word.startsWith(part) || (part.length > 3 && isOneTypoFrom(part, word))),
  )
    ? 1
    : 0;
}

export class SearchIndex {
  private readonly names: Name[];

  constructor(
    entries: readonly SearchEntry[],
    private readonly graph: CastGraph,
  ) {
    this.names = entries.map((entry) => {
      const text = fold(entry.text);
      const syllables = entry.pinyin ? fold(entry.pinyin).split(' ') : [];
      const tails = syllables.map((_, start) => syllables.slice(start));
      const sounds = tails.flatMap((tail) => [tail.join(''), tail.map((syllable) => syllable.charAt(0)).join('')]);
      return { entry, text, words: text.split(' '), sounds };
    });
  }

  /** Best first. A character or alias that the reader has not met neither matches nor sways the order. */
  search(asked: string, upto: Upto, limit: number): Match[] {
    const query = fold(asked.slice(0, 100));
    // Keyboards have no ü, so pinyin spells it v.
    const [typed, sound] = [query.split(' '), query.replaceAll(' ', '').replaceAll('v', 'u')];
    const best = new Map<number, { points: number; entry: SearchEntry; degree: number }>();
    for (const name of this.names) {
      const { entry } = name;
      if (!isKnown(entry.from, upto) || !this.graph.isMet(entry.character, upto)) continue;
      // A name made only of symbols folds to nothing, and is found as written.
      const points = query ? score(name, query, typed, sound) : Number(entry.text === asked.trim());
      if (points > (best.get(entry.character)?.points ?? 0)) {
        best.set(entry.character, { points, entry, degree: this.graph.degree(entry.character, upto) });
      }
    }
    return [...best.values()]
      .sort((a, b) => b.points - a.points || b.degree - a.degree || a.entry.character - b.entry.character)
      .slice(0, limit)
      .map(({ entry: { character, text, isAlias } }) => ({ character, ...(isAlias && { alias: text }) }));
  }
}
