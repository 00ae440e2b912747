import { anyOf, countIn } from '../lists';
import type { Verdict } from '../personhood';
import type { Span } from '../story';
import { findUses } from './find-uses';
import { isEveryday, parseTitled, surnameOf, WITH_TITLE } from './name-parts';
import { personhoodOf } from './personhood';
import {
  COMMON_NOUNS,
  COURTESY_TITLES,
  GRAMMAR_LETTERS,
  LEADS,
  MANNERS,
  OFFICES,
  SPEECH_VERBS,
  WEAK_SURNAMES,
} from './words';

const CLAUSE = /[\p{sc=Han}·•]+/gu;
const LEAD = new RegExp(`^${anyOf(LEADS)}`);
const SPEAKER = new RegExp(`^(.{2,9}?)${anyOf(MANNERS)}{0,3}${anyOf(SPEECH_VERBS)}$`);
const LONGEST_NAME = 5;
const NOT_NAMES = new Set([...COMMON_NOUNS, ...MANNERS, ...Object.values(COURTESY_TITLES).flat()]);

export interface Candidate {
  uses: Span[];
  speaks: number;
  verdict: Verdict;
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
        const verdict = personhoodOf(text, word, { ...candidate, isIntroduced: introduced.has(word), countOf });
        return verdict === 'none' ? [] : [[word, { ...candidate, verdict }]];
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
  // 厅长沈澜 is an office and a name.
  const followsOffice = (word: string): boolean =>
    OFFICES.some((office) => word.startsWith(office) && surnameOf(word.slice(office.length)) && word.length > 3);
  for (const word of [...likely].filter((each) => holdsName(each) || trailsName(each) || followsOffice(each)))
    likely.delete(word);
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
        if (length > 2 && GRAMMAR_LETTERS.has(words.charAt(length - 2))) break;
        if (length < 4 || (opens.get(words.slice(0, length - 1)) ?? 0) > 1) countIn(opens, words.slice(0, length));
      }
    }
  }
  return { speaks, opens };
}

function hasShapeOfName(word: string): boolean {
  return (
    !NOT_NAMES.has(word) &&
    ![...word.replace(WITH_TITLE, '')].some((letter) => GRAMMAR_LETTERS.has(letter)) &&
    !/^[一二三四五六七八九十]+[位年月日天次声面时号]|^[众忽]|^诸(?!葛)|^半.$|众人$|(?:夫妇|父子|母女)$/.test(word)
  );
}
