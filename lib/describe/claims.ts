import type { Character } from '@/lib/book/book';
import { finderOf } from '@/lib/novel/evidence/sentences';
import { estimateTokens } from './model';
import type { Flaw } from './run';

/** Models change quotation marks, spaces and capitals as they copy. */
const lettersOf = (text: string): string =>
  text
    .normalize('NFKC')
    .toLowerCase()
    .replace(/[^\p{L}\p{N}]/gu, '');

/** Fewer tokens than this are found by chance. */
const SHORTEST_CITATION = 3;

export function isCited(quote: string, sent: readonly string[]): boolean {
  const pieces = quote.split(/…|\.{3}/).map(lettersOf);
  return (
    estimateTokens(pieces.join('')) >= SHORTEST_CITATION &&
    sent.map(lettersOf).some((passage) => pieces.every((piece) => passage.includes(piece)))
  );
}

/** One line, without the emphasis that models put in. */
export const tidy = (text?: string | null): string | undefined =>
  text
    ?.replace(/[*`]|[\p{Cf}\p{Cs}]/gu, '')
    .replace(/[\s\p{Cc}]+/gu, ' ')
    .trim()
    .replace(/^(?:null|none|unknown|n\/a)\.?$/i, '') || undefined;

export interface Claim {
  text: string;
  quote: string;
  chapter: number;
  longest: number;
  /** The passages that the model was sent. */
  sent: readonly string[];
  /** All else that it was told. */
  told: string;
}

/** Makes the judge of what a model says of a cast. It gives the reason to drop a claim, if there is one. */
export function judgeOf(characters: Iterable<Character>, language: string): (claim: Claim) => Flaw | undefined {
  const finder = finderOf(characters);
  return ({ text, quote, chapter, longest, sent, told }) => {
    if (text.length > longest || /<[a-z/!]|\]\(|https?:|www\./i.test(text)) return 'malformed';
    if (!isCited(quote, sent)) return 'uncited';
    const given = lettersOf([...sent, told].join());
    // A name from the model's memory need not be in the cast. German gives every noun a capital.
    const capitals = /^de\b/.test(language) ? [] : (text.match(/(?<![.!?] |^)\b\p{Lu}\p{Ll}{2,}/gu) ?? []);
    const isStrange = (word: string): boolean =>
      !/^(?:Mrs|Miss|Sir)$/.test(word) && !given.includes(lettersOf(word).replace(/(?<=.{3})(?:s|i?an|ish|ese)$/, ''));
    const isUnmet = finder.find(text).some(({ owners }) => owners.every(({ from }) => from > chapter));
    return isUnmet || capitals.some(isStrange) ? 'early' : undefined;
  };
}

/** Whether a line mostly repeats an earlier one, by its runs of three letters. */
export function repeats(line: string, earlier: string): boolean {
  const [letters, old] = [lettersOf(line), lettersOf(earlier)];
  const runs = Array.from({ length: Math.max(1, letters.length - 2) }, (_, at) => letters.slice(at, at + 3));
  return runs.filter((run) => old.includes(run)).length > runs.length * 0.6;
}
