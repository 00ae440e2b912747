import { anyOf, countIn } from '../lists';
import type { Span } from '../story';
import { findUses } from './find-uses';
import { parseTitled, surnameOf, TITLE } from './name-parts';
import { signsOf } from './signs';
import {
  COMMON_NOUNS,
  FUNCTION_LETTERS,
  LEADS,
  MANNERS,
  MAY_BEGIN,
  MAY_END,
  PLACE_ENDINGS,
  SPEECH_VERBS,
  WEAK_SURNAMES,
} from './words';

const CLAUSE = /[\p{sc=Han}·•]+/gu;
const LEAD = new RegExp(`^${anyOf(LEADS)}`);
const SPEAKER = new RegExp(`^(.{2,9}?)${anyOf(MANNERS)}{0,3}${anyOf(SPEECH_VERBS)}$`);
const WITH_TITLE = new RegExp(`(?<=.)(?:${TITLE}|儿)$`);
const LONGEST_NAME = 5;
const segmenter = new Intl.Segmenter('zh', { granularity: 'word' });

export interface Candidate {
  uses: Span[];
  speaks: number;
  isDoubtful: boolean;
}

/** The words of a text without spaces that behave as names do: they open clauses, speak, and are spoken to. */
export function findCandidates(text: string, introduced: ReadonlySet<string>): Map<string, Candidate> {
  const { speaks, opens } = readClauses(text);
  const seeds = [...new Set([...speaks.keys(), ...opens.keys()])].filter((word) => {
    const [spoken, opened] = [speaks.get(word) ?? 0, opens.get(word) ?? 0];
    return (
      (surnameOf(word) || parseTitled(word) ? spoken + opened >= 2 : spoken >= 2 || opened >= 6) && hasShapeOfName(word)
    );
  });
  const all = findUses(
    text,
    new Set([...seeds, ...seeds.map((word) => word.slice(0, -1)).filter((word) => word.length > 1)]),
    'all',
  );
  const countOf = (word: string): number => all.get(word)?.length ?? 0;
  // A name and the word after it are far rarer than the name.
  const isWhole = (word: string): boolean =>
    word.length === 2 ||
    word.length === surnameOf(word).length + 1 ||
    WITH_TITLE.test(word) ||
    countOf(word) >= countOf(word.slice(0, -1)) * ((speaks.get(word) ?? 0) > 1 ? 0.15 : 0.45);
  const judge = (uses: Map<string, Span[]>, words: Iterable<string>): Map<string, Candidate> =>
    new Map(
      [...words].flatMap((word) => {
        const candidate = { uses: uses.get(word) ?? [], speaks: speaks.get(word) ?? 0 };
        const score =
          introduced.has(word) && candidate.uses.length > 0
            ? Math.max(1, personhoodOf(text, word, candidate))
            : personhoodOf(text, word, candidate);
        return score >= 1 ? [[word, { ...candidate, isDoubtful: score < 1.5 }]] : [];
      }),
    );
  const likely = new Set([...judge(all, seeds.filter(isWhole)).keys(), ...introduced]);
  // 向沈澜 and 沈澜青禾 are a name with something before it.
  const holdsName = (word: string): boolean =>
    [...word].some((_, at) => {
      const [before, rest] = [word.slice(0, at), word.slice(at)];
      const isSurname =
        before === surnameOf(word) && !WEAK_SURNAMES.has(before) && rest.length === 2 && (at === 1 || !surnameOf(rest));
      return (
        at > 0 &&
        likely.has(rest) &&
        !isSurname &&
        !introduced.has(word) &&
        countOf(rest) > countOf(word) * (before === surnameOf(word) && at === 1 ? 8 : 2)
      );
    });
  // 砚秋叹气 is one with something after it.
  const trailsName = (word: string): boolean =>
    word.length > 3 &&
    !WITH_TITLE.test(word) &&
    !introduced.has(word) &&
    [2, 3].some((at) => likely.has(word.slice(0, at)) && countOf(word.slice(0, at)) > countOf(word) * 4);
  for (const word of [...likely].filter((each) => holdsName(each) || trailsName(each))) likely.delete(word);
  // Judged again on the uses that no longer name takes, a fragment has too few left.
  const candidates = judge(findUses(text, likely, 'longest'), likely);
  // What often comes straight after a name is what people do: 沈澜点头.
  const ends = new Set([...candidates.values()].flatMap(({ uses }) => uses.map(({ end }) => end)));
  for (const [word, { uses }] of candidates) {
    const share = uses.filter(({ start }) => ends.has(start)).length / uses.length;
    if (!introduced.has(word) && isEveryday(word) && share > (surnameOf(word) ? 0.3 : 0.18)) candidates.delete(word);
  }
  return candidates;
}

function readClauses(text: string): { speaks: Map<string, number>; opens: Map<string, number> } {
  const [speaks, opens] = [new Map<string, number>(), new Map<string, number>()];
  for (const { 0: clause, index } of text.matchAll(CLAUSE)) {
    const isBySpeech =
      /[：:“"「]/.test(text.charAt(index + clause.length)) ||
      /[”"」]/.test(text.charAt(index - 1)) ||
      /[“"「]/.test(text.charAt(index + clause.length + 1));
    for (const words of new Set([clause, clause.replace(LEAD, '')])) {
      const speaker = isBySpeech ? SPEAKER.exec(words)?.[1] : undefined;
      if (speaker) countIn(speaks, speaker);
      for (let length = 2; length <= Math.min(LONGEST_NAME, words.length); length++) {
        // Nothing that runs on past a particle can be a name.
        if (length > 2 && FUNCTION_LETTERS.has(words.charAt(length - 2)) && words.charAt(length - 2) !== '太') break;
        if (length < 4 || (opens.get(words.slice(0, length - 1)) ?? 0) > 1) countIn(opens, words.slice(0, length));
      }
    }
  }
  return { speaks, opens };
}

/** Whether the dictionary that comes with Node has the word. It has some famous names too. */
export function isEveryday(word: string): boolean {
  return segmenter.segment(word).containing(0)?.segment === word;
}

function hasShapeOfName(word: string): boolean {
  if (COMMON_NOUNS.has(word) || MANNERS.includes(word)) return false;
  const letters = [...word.replace(WITH_TITLE, '')];
  const isFree = (letter: string, at: number): boolean =>
    !FUNCTION_LETTERS.has(letter) ||
    (at === 0 && MAY_BEGIN.has(letter)) ||
    (at > 0 && MAY_END.has(letter) && surnameOf(word) !== '' && at === surnameOf(word).length);
  return letters.every(isFree) && !/^[一二三四五六七八九十]+[个位年月日天次声面时]|^众|^半.$/.test(word);
}

/** 1 is enough to be taken for a person. An everyday word needs more signs than one that no dictionary has. */
function personhoodOf(text: string, word: string, { uses, speaks }: Omit<Candidate, 'isDoubtful'>): number {
  if (uses.length < 3) return 0;
  const signs = signsOf(text, uses);
  const surname = surnameOf(word);
  const hasSurname = surname !== '' && surname !== word && (word.length <= surname.length + 2 || WITH_TITLE.test(word));
  const speech = Math.min(speaks, uses.length) / (uses.length + 5);
  if (signs.sameNext > (uses.length < 6 ? 0.9 : 0.6) && speech < 0.1) return 0;
  if (
    signs.samePrevious > 0.8 ||
    signs.isCounted > (hasSurname ? 0.25 : 0.15) ||
    signs.isPlace > 0.3 + signs.isShortened
  )
    return 0;
  if (PLACE_ENDINGS.has(word.slice(-1)) && !word.endsWith('夫人') && !word.endsWith('氏') && speech < 0.04) return 0;
  const isWord = isEveryday(word);
  if (isWord && /[者人士兵官]$/.test(word)) return 0;
  if (speaks + signs.acts + signs.isShortened === 0 && (isWord || signs.isObject < 0.2)) return 0;
  const sureness = uses.length / (uses.length + 3);
  const behaviour =
    speech * 4 +
    signs.acts +
    (hasSurname ? signs.isShortened * 2 : 0) +
    Math.min(signs.isObject, 0.25) * 2 +
    Math.min(signs.opensClause, 0.4) / 2 -
    signs.isPlace * 2;
  // An adverb stands where a speaker does, but nothing is ever done to it.
  if (signs.isObject < 0.03 && uses.length > 15 && (isWord || !hasSurname)) return 0;
  if (
    signs.isObject === 0 &&
    signs.opensClause < 0.6 &&
    (isWord || !hasSurname) &&
    !parseTitled(word) &&
    !word.endsWith('儿')
  )
    return 0;
  if (hasSurname) return (behaviour * sureness) / (isWord || WEAK_SURNAMES.has(surname) ? 0.55 : 0.33);
  if (speaks < 2 && (isWord || signs.acts < 0.2)) return 0;
  return (behaviour * sureness) / (isWord ? 0.75 : 0.6);
}
