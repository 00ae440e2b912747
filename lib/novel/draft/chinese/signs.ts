import { anyOf, countIn } from '../lists';
import type { Span } from '../story';
import { COUNTERS, HUMAN_VERBS, LEADS, MANNERS, TAKE_PERSONS, TAKE_PLACES } from './words';

/** The shares of a candidate's uses that show each sign of what it stands for. */
export interface Signs {
  opensClause: number;
  acts: number;
  isObject: number;
  /** After "with", "to" or "ask", which take little but people. */
  isCompany: number;
  /** After "that" or "his", as a common noun is. */
  isModified: number;
  /** Its last letter is the first of a verb: 澜大怒 has no 澜大. */
  runsIntoVerb: number;
  isPlace: number;
  isCounted: number;
  /** Old prose goes on to call 沈澜 by one letter: 澜曰. */
  isShortened: number;
  /** The share of the commonest letter after it, and before it. A part of a longer word always has the same one. */
  sameNext: number;
  samePrevious: number;
}

/** A sample of this many gives the shares closely enough. */
const ENOUGH_USES = 500;
const HAN = /\p{sc=Han}/u;
const ACTS = new RegExp(anyOf(HUMAN_VERBS), 'y');
const OPENS = new RegExp(`(?<=(?:^|\\P{sc=Han})${anyOf(LEADS)}?)`, 'uy');
const VERBS = new Set([...HUMAN_VERBS, ...MANNERS]);
const [PERSON_BEFORE, PLACE_BEFORE] = [new Set(TAKE_PERSONS), new Set(TAKE_PLACES)];

const isAt = (pattern: RegExp, text: string, position: number): boolean => (
  (pattern.lastIndex = position),
  pattern.test(text)
);

export const opensClause = (text: string, position: number): boolean => isAt(OPENS, text, position);

function speaksSoon(text: string, position: number, words: string): boolean {
  const found = text.slice(position, position + 200).indexOf(words);
  return found > 0 && !HAN.test(text.charAt(position + found - 1));
}

export function signsOf(text: string, all: readonly Span[]): Signs {
  const step = Math.ceil(all.length / ENOUGH_USES);
  const uses = all.filter((_, at) => at % step === 0);
  const share = (test: (use: Span) => boolean): number => uses.filter(test).length / uses.length;
  const commonest = (letterOf: (use: Span) => string): number => {
    const counts = new Map<string, number>();
    for (const use of uses) countIn(counts, letterOf(use));
    return Math.max(0, ...[...counts].map(([letter, count]) => (HAN.test(letter) ? count : 0))) / uses.length;
  };
  const previous = ({ start }: Span): string => text.charAt(start - 1);
  return {
    opensClause: share(({ start }) => opensClause(text, start)),
    acts: share(({ end }) => isAt(ACTS, text, end)),
    isObject: share((use) => PERSON_BEFORE.has(previous(use))),
    isCompany: share((use) => /[和跟与同对给问请替叫]/.test(previous(use))),
    isModified: share((use) => /[的这那他她我你]/.test(previous(use))),
    runsIntoVerb: share(({ end }) => VERBS.has(text.slice(end - 1, end + 1))),
    isPlace: share((use) => PLACE_BEFORE.has(previous(use))),
    isCounted: share((use) => COUNTERS.has(previous(use)) || text[use.end] === '们'),
    isShortened: share(({ end }) => ['曰', '大'].some((verb) => speaksSoon(text, end, text.charAt(end - 1) + verb))),
    sameNext: commonest(({ end }) => (isAt(ACTS, text, end) ? '' : text.charAt(end))),
    samePrevious: commonest(previous),
  };
}
