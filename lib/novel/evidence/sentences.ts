import type { Character } from '@/lib/book/book';
import { withoutRemark } from '@/lib/book/phrases';
import type { Span, Story } from '../draft/story';
import { NameFinder } from '../name-finder';
import { CHINESE } from './chinese';
import { NAME, type Cues } from './cues';
import { ENGLISH } from './english';

/** A sentence of the novel, with the characters whom it names. */
export interface Sentence extends Span {
  chapter: number;
  /** By id, the sentence with `NAME` in place of that character's names. */
  named: Map<string, string>;
}

interface Claim {
  id: string;
  name: string;
  from: number;
  /** The lowest wins a name that several have. */
  rank: number;
}

/** Languages without cues of their own get the English ones, which leave them with first mentions. */
export const cuesFor = (language: string): Cues => (/^zh\b/i.test(language) ? CHINESE : ENGLISH);

const TITLE = /^(?:the|mrs?|ms|miss|sir|lady|lord|dr|doctor|madame?|captain|colonel|aunt|uncle|old|young|little)\b/i;

function claimsOf({ id, name, shortName, aliases, changes = [], from = 1 }: Character): Claim[] {
  // A list of a cast seldom says that Ada Quill is mostly just Ada.
  const givenName = TITLE.test(name) ? undefined : /^(\p{Lu}\p{Ll}{2,}) \p{Lu}/u.exec(name)?.[1];
  const names: [text: string | undefined, since: number | undefined, rank: number][] = [
    [name, from, 0],
    [shortName, from, 2],
    [givenName, from, 3],
    ...aliases.map((alias): (typeof names)[0] => [alias.text, alias.from, 1]),
    ...changes.flatMap((change): typeof names => [
      [change.name, change.from, 0],
      [change.shortName, change.from, 2],
    ]),
  ];
  return names.flatMap(([text = '', since = 1, rank]) =>
    [...text].length > 1 ? [{ id, name: withoutRemark(text) || text, from: Math.max(from, since), rank }] : [],
  );
}

/** Finds every name that the characters have, each with the chapter from which it is theirs. */
export function finderOf(characters: Iterable<Character>): NameFinder<Claim> {
  const finder = new NameFinder<Claim>();
  for (const character of characters) for (const claim of claimsOf(character)) finder.add(claim.name, claim);
  return finder;
}

/** Nobody, if two have an equal right to the name. */
function bearerOf(claims: readonly Claim[], chapter: number): string | undefined {
  const [best, ...others] = claims.filter(({ from }) => from <= chapter).sort((a, b) => a.rank - b.rank);
  return others.some(({ id, rank }) => rank === best?.rank && id !== best.id) ? undefined : best?.id;
}

/** A line that begins within this many letters of a chapter's start, and has no stop, is its heading. */
const HEADING = 30;
const SELF = /\b(?:I|me|[Mm]y)\b|我(?![们們])/;

const spelling = (name: string): string =>
  name.replace(/[^\p{L}\p{N}]+/gu, String.raw`[^\p{L}\p{N}]{1,2}`).replace(/^The\b/, '[Tt]he');

/** The sentences outside headings, in order. Those past `lastChapter` count as in it. The "I" of the narration names `narrator`. */
export function readSentences(
  story: Story,
  characters: readonly Character[],
  cues: Cues,
  { lastChapter = Infinity, narrator }: { lastChapter?: number; narrator?: string } = {},
): Sentence[] {
  const finder = finderOf(characters);
  const teller = characters.find(({ id }) => id === narrator);
  const patterns = new Map<string, RegExp>();
  const sentences: Sentence[] = [];
  for (let position = 0; position < story.text.length;) {
    const { start, end } = story.sentenceAt(position);
    position = end;
    const chapter = story.chapterAt(start);
    const text = cues.joinNames(story.text.slice(start, end).trim());
    const isHeading = start - (story.chapterStarts[chapter - 1] ?? 0) < HEADING && /[\p{L}\p{N}]$/u.test(text);
    if (!text || isHeading) continue;

    const bearers = new Map<string, string | undefined>();
    for (const { owners } of finder.find(text))
      for (const { name } of owners) bearers.set(name, bearerOf(owners, chapter));
    const names = [...bearers.keys()].sort((a, b) => b.length - a.length);
    const named = new Map<string, string>();
    for (const id of new Set(bearers.values())) {
      if (id === undefined) continue;
      const key = names.join('\n');
      const pattern = patterns.get(key) ?? new RegExp(names.map((name) => `(${spelling(name)})`).join('|'), 'gu');
      patterns.set(key, pattern);
      const masked = text.replace(pattern, (found, ...groups: unknown[]) =>
        bearers.get(names[groups.indexOf(found)] ?? '') === id ? NAME : found,
      );
      named.set(id, masked);
    }
    const self = teller && chapter >= (teller.from ?? 1) && !named.has(teller.id) ? text.search(SELF) : -1;
    if (teller && self >= 0 && !story.isSpoken(start + self + 1)) named.set(teller.id, text.replace(/\bI\b|我/, NAME));
    sentences.push({ start, end, chapter: Math.min(chapter, lastChapter), named });
  }
  return sentences;
}

/** The weight of the best cue to who the character is, and the words that say it. */
export function cueIn(masked: string, cues: Cues): { weight: number; words?: string } {
  // A question asserts nothing. Patterns are slow on a text that has lost its full stops.
  if (/[?？]\P{L}*$/u.test(masked) || masked.length > 1500) return { weight: 0 };
  for (const { pattern, weight } of cues.who) {
    const found = pattern.exec(masked);
    if (found) return { weight, words: found.groups?.words };
  }
  return { weight: 0 };
}
