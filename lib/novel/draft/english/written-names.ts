import { addTo, countIn } from '../lists';
import type { Name } from '../person';
import type { Span, Story } from '../story';
import { partRunOns } from './run-ons';
import { LOWER_CASE_TITLES, NOT_NAMES, PARTICLES, PATRONYMIC, SPEECH_VERBS, TITLES } from './words';

/** A name as the novel writes it, taken apart. */
export interface WrittenName extends Name {
  /** A key of `TITLES`. */
  title?: string;
  /** Folded to lower case, without the title. "de la Mare" is one word. */
  words: string[];
  /** How many of its uses open a sentence, where any word has a capital. */
  openings: number;
}

interface Word extends Span {
  text: string;
  key: string;
  opensSentence: boolean;
}

const WORD = /\p{L}[\p{L}\p{M}]*(?:['’](?=\p{Lu})\p{L}+|-\p{Lu}\p{L}*|-\p{L}+-\p{Lu}\p{L}*)*/gu;
const MID_SENTENCE = /[\p{L},;] $/u;
const MOST_WORDS = 4;
const MOST_LETTERS = 80;

export const fold = (word: string): string =>
  /^[\w ]*$/.test(word)
    ? word.toLowerCase()
    : word.normalize('NFD').replace(/\p{M}/gu, '').replace('’', "'").toLowerCase();

/** Every run of capitalised words that could be a name, with its title, and where it is used. */
export function findWrittenNames(story: Story): WrittenName[] {
  const { words, isProper, isOrdinary } = readWords(story);
  const particles = particlesIn(story.text, words);
  const runs = new Map<string, Word[][]>();
  let run: Word[] = [];
  const endRun = (): void => {
    while (run.length > 0 && !/^\p{Lu}./u.test(run.at(-1)?.text ?? '')) run.pop();
    if (run.every(({ key }) => particles.has(key))) run = [];
    if (run.length > 0) addTo(runs, run.map(({ key }) => key).join(' '), run);
    run = [];
  };
  for (const word of words) {
    const last = run.at(-1);
    if (last && !areJoined(story.text, last, word)) endRun();
    const isAfterTitle = run.length > 0 && run.every(isTitle);
    // "Mrs. Quill, Lady Ash" has a comma, but "told Ada Mr. Quill had gone" has none.
    if (isTitle(word) && !isAfterTitle) endRun();
    const isNamePart = isAfterTitle ? /^\p{Lu}/u.test(word.text) && !NOT_NAMES.has(word.key) : isProper(word);
    const isLink = particles.has(word.key) || (run.length > 0 && /^[A-HJ-Z]$/.test(word.text));
    if (isTitle(word) || isNamePart || isLink) run.push(word);
    else endRun();
  }
  endRun();
  return [...partRunOns(runs, isOrdinary).values()].flatMap((uses) => toName(story.text, uses, particles));
}

/** Van and Della are names in a novel that often has them speak, or stand alone with a capital in mid-sentence. */
function particlesIn(text: string, words: readonly Word[]): Set<string> {
  const [all, alone] = [new Map<string, number>(), new Map<string, number>()];
  for (const { text: written, key, end, opensSentence } of words) {
    if (!PARTICLES.has(key) || written === key) continue;
    countIn(all, key);
    const isSpeaker = SPEECH_VERBS.some((verb) => text.startsWith(` ${verb}`, end));
    if (isSpeaker || (!opensSentence && !/^[ -](?:\p{Lu}.|(?:la|de[rn]?) )/u.test(text.slice(end, end + 5))))
      countIn(alone, key);
  }
  return new Set([...PARTICLES].filter((key) => (alone.get(key) ?? 0) < Math.max(2, (all.get(key) ?? 0) / 5)));
}

const isTitle = ({ text }: Word): boolean => TITLES.has(text.toLowerCase()) && text !== 'm';

function areJoined(text: string, last: Word, next: Word): boolean {
  const gap = text.slice(last.end, next.start);
  const isShortened =
    last.text.length === 1 ||
    (isTitle(last) && /^(mrs?|ms|dr|mme|mlle|prof|rev|capt|col|gen|lt|sgt|sra?)$/.test(last.key));
  return gap === ' ' || (gap === '. ' && isShortened);
}

/** The words that matter to names. A word is proper if the novel gives it a capital where grammar does not. */
function readWords({ text }: Story): {
  words: Word[];
  isProper: (word: Word) => boolean;
  isOrdinary: (key: string) => boolean;
} {
  const [lower, capital, opening] = [new Map<string, number>(), new Map<string, number>(), new Map<string, number>()];
  const words: Word[] = [];
  for (const { 0: written, index: start } of text.matchAll(WORD)) {
    const isLower = written.charAt(0) === written.charAt(0).toLowerCase();
    if (isLower) countIn(lower, written);
    if (isLower && !PARTICLES.has(written) && !LOWER_CASE_TITLES.has(written)) continue;
    const opensSentence = !MID_SENTENCE.test(text.slice(Math.max(0, start - 2), start));
    const word = { text: written, key: fold(written), start, end: start + written.length, opensSentence };
    if (!isLower && written !== written.toUpperCase()) countIn(opensSentence ? opening : capital, word.key);
    words.push(word);
  }
  const isProper = ({ text: written, key, opensSentence, end }: Word): boolean => {
    if (written.length < 2 || NOT_NAMES.has(key) || /^\p{Ll}/u.test(written)) return false;
    // "Don't", and "Will you?"
    if (opensSentence && /^(['’ ]t\b| (I|you|he|she|we|they|it)\b)/.test(text.slice(end, end + 6))) return false;
    const [inLower, inCapital] = [lower.get(written.toLowerCase()) ?? 0, capital.get(key) ?? 0];
    if (!opensSentence && written !== written.toUpperCase()) return true;
    return inLower === 0
      ? inCapital > 0 || ((opening.get(key) ?? 0) > 1 && !/(?:ing|ly|ed)$/.test(key))
      : inCapital * 2 > inLower || inCapital > 15;
  };
  const isOrdinary = (key: string): boolean =>
    (lower.get(key) ?? 0) > Math.max(2, capital.get(key) ?? 0) || TITLES.has(key.replace(/s$/, ''));
  return { words, isProper, isOrdinary };
}

function toName(text: string, unordered: Word[][], particles: ReadonlySet<string>): WrittenName[] {
  const runs = unordered.toSorted(([a], [b]) => (a?.start ?? 0) - (b?.start ?? 0));
  // A heading may be in capitals, and "aunt" may have none.
  const model = runs.find((run) => run.every((word) => /^\p{Lu}.*\p{Ll}|^.$/u.test(word.text))) ?? runs[0] ?? [];
  const titles = model.filter(isTitle);
  const words = model
    .slice(titles.length)
    .filter((word) => word.text.length > 1)
    // Ivanitch is how Ivanovitch is spoken.
    .map(({ key }) => (particles.has(key) ? `${key}+` : `${key.replace(/[oe]v(?=it?ch$)/, '')} `))
    .join('')
    .split(' ')
    .filter(Boolean);
  if (words.length > MOST_WORDS || model.reduce((sum, word) => sum + word.text.length, 0) > MOST_LETTERS) return [];
  const spanOf = (run: Word[]): Span => ({ start: run[0]?.start ?? 0, end: run.at(-1)?.end ?? 0 });
  const { start, end } = spanOf(model);
  const title = titles.at(-1)?.text.toLowerCase();
  const written = text
    .slice(start, end)
    .replace(/\p{Lu}{2,}/gu, (word) => word.charAt(0) + word.slice(1).toLowerCase())
    .replace(/^./, (letter) => (title ? letter.toUpperCase() : letter));
  const isPolite = title !== undefined && !/^(?:sir|lady|lord|dame)$/.test(title);
  const fullness =
    words.length > 1 ? (isPolite || (words.length === 2 && PATRONYMIC.test(words[1] ?? '')) ? 3 : 4) : words.length;
  const openings = runs.filter(([first]) => first?.opensSentence).length;
  return [{ text: written, title, words, uses: runs.map(spanOf), fullness, openings }];
}
