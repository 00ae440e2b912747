import { countChapters, type Book } from '@/lib/book/book';
import { addTo, countIn } from '../draft/lists';
import type { Story } from '../draft/story';
import { NAME, type Cues } from './cues';
import type { Evidence, NovelPassage } from './evidence';
import { findIntroductions } from './introductions';
import { cueIn, cuesFor, readSentences, type Sentence } from './sentences';

/** How many passages are kept from the first chapter that has any, from how many later chapters, and from each of those. */
interface Allowance {
  first: number;
  chapters: number;
  later: number;
}

const MOST_PEOPLE = 150;
const LEADS = 20;
const TIES = { ofLead: 6, ofOther: 1 };
const ALLOWANCES = {
  lead: { first: 5, chapters: 4, later: 3 },
  other: { first: 3, chapters: 1, later: 2 },
  tie: { first: 3, chapters: 2, later: 2 },
} satisfies Record<string, Allowance>;
/** A later chapter is kept only if it is worth this much. */
const TELLING = 4;

/** A sentence, by its place in the list, and how much it tells. */
interface Scored {
  at: number;
  score: number;
}

interface Reading {
  story: Story;
  sentences: Sentence[];
  cues: Cues;
}

const pairKey = (one: string, other: string): string => (one < other ? `${one} ${other}` : `${other} ${one}`);
const textOf = ({ story, sentences }: Reading, at: number): string =>
  story.text.slice(sentences[at]?.start ?? 0, sentences[at]?.end ?? 0);
const countRoles = (text: string, { roles }: Cues): number => Math.min(2, text.match(roles)?.length ?? 0);

/** A passage takes in the sentences on either side, which may say "her brother" where this one has the name. */
const rolesAround = (reading: Reading, at: number): number =>
  0.5 * countRoles(`${textOf(reading, at - 1)} ${textOf(reading, at + 1)}`, reading.cues);

function scoreFor(reading: Reading, id: string, at: number): number {
  const { story, sentences, cues } = reading;
  const { start = 0, named } = sentences[at] ?? {};
  const masked = named?.get(id) ?? '';
  const isSpoken = story.isSpoken(start + masked.indexOf(NAME) + 1);
  return (
    cueIn(masked, cues).weight +
    4 * Number(cues.change.test(masked)) +
    4 * Number(named?.size === 1 && cues.sequel.test(textOf(reading, at + 1))) +
    0.75 * countRoles(masked, cues) +
    rolesAround(reading, at) +
    0.5 * Number(!isSpoken)
  );
}

/** The sentence with as many of its neighbours as fit, those that follow first. A very long one is cut around a name. */
function passageAround(reading: Reading, { at, score }: Scored): NovelPassage & { last: number } {
  const { story, sentences, cues } = reading;
  const { chapter = 1, named } = sentences[at] ?? {};
  const lengthOf = (first: number, last: number): number =>
    sentences[first]?.chapter === chapter && sentences[last]?.chapter === chapter
      ? sentences[last].end - sentences[first].start
      : Infinity;
  let [first, last] = [at, at];
  for (const isAfter of [true, false, true, true, false])
    if (isAfter && lengthOf(first, last + 1) <= cues.length) last++;
    else if (!isAfter && lengthOf(first - 1, last) <= cues.length) first--;

  let text = story.text.slice(sentences[first]?.start, sentences[last]?.end).trim();
  if (text.length > 2 * cues.length) {
    const start = Math.max(0, ([...(named?.values() ?? [])][0]?.indexOf(NAME) ?? 0) - cues.length / 2);
    const end = start + 2 * cues.length;
    text = `${start > 0 ? '…' : ''}${text.slice(start, end)}${end < text.length ? '…' : ''}`;
  }
  return { text: text.replace(/[^\P{Cc}\n]|\p{Cs}/gu, ''), chapter, score, first, last };
}

/** The best of the first chapter, and of those later chapters that tell most. `scored` is in reading order. */
function choose(reading: Reading, scored: readonly Scored[], allowance: Allowance): NovelPassage[] {
  const byChapter = new Map<number, Scored[]>();
  for (const each of scored) addTo(byChapter, reading.sentences[each.at]?.chapter ?? 1, each);
  const [first = [], ...later] = [...byChapter.values()].map((list) => list.toSorted((a, b) => b.score - a.score));
  const isIntroduced = (first[0]?.score ?? 0) >= 2 * TELLING;
  const telling = later
    // Whoever was only mentioned in passing is likely to be introduced soon after.
    .map((list, nth) => ({
      list,
      worth: (list[0]?.score ?? 0) + (isIntroduced ? 0 : 3 / (nth + 1)) + Math.min(1, list.length / 20),
    }))
    .filter(({ worth }) => worth >= TELLING)
    .sort((a, b) => b.worth - a.worth)
    .slice(0, allowance.chapters);

  return [first, ...telling.map(({ list }) => list)]
    .flatMap((list) => {
      const kept: ReturnType<typeof passageAround>[] = [];
      for (const each of list) {
        if (kept.length === (list === first ? allowance.first : allowance.later)) break;
        if (!kept.some((passage) => each.at >= passage.first && each.at <= passage.last))
          kept.push(passageAround(reading, each));
      }
      return kept;
    })
    .sort((a, b) => a.first - b.first)
    .map(({ text, chapter, first, score }) => ({ text, chapter, first, score }));
}

/** For each pair, the sentences that name one of them while the other is named there or next to it. */
function findMeetings({ sentences }: Reading, people: ReadonlySet<string>): Map<string, number[]> {
  const meetings = new Map<string, number[]>();
  sentences.forEach(({ named, chapter }, at) => {
    const near = [at - 1, at, at + 1].flatMap((each) =>
      sentences[each]?.chapter === chapter ? [...sentences[each].named.keys()] : [],
    );
    const pairs = [...named.keys()].flatMap((id) =>
      near.flatMap((other) => (other !== id && people.has(id) && people.has(other) ? [pairKey(id, other)] : [])),
    );
    for (const pair of new Set(pairs)) addTo(meetings, pair, at);
  });
  return meetings;
}

/** Each person's closest ties: those of the book by their weight, and then whomever they are named with most. */
function closestPairs(book: Book, ranked: readonly string[], meetings: ReadonlyMap<string, number[]>): Set<string> {
  const weights = new Map<string, number>();
  for (const { source, target, weight = 1 } of book.relations) countIn(weights, pairKey(source, target), weight);
  const byPerson = new Map<string, string[]>();
  for (const [pair, sentences] of meetings)
    if (weights.has(pair) || sentences.length > 3) for (const id of pair.split(' ')) addTo(byPerson, id, pair);
  const by = (measure: (pair: string) => number | undefined) => (a: string, b: string) =>
    (measure(b) ?? 0) - (measure(a) ?? 0);
  return new Set(
    ranked.flatMap((id, rank) =>
      (byPerson.get(id) ?? [])
        .sort(by((pair) => meetings.get(pair)?.length))
        .sort(by((pair) => weights.get(pair)))
        .slice(0, rank < LEADS ? TIES.ofLead : TIES.ofOther),
    ),
  );
}

/**
 * The passages that tell most about each person of a book and about their closest ties, the most mentioned people first.
 * Nothing is taken from before the chapter that the book gives for a person, a name or a tie.
 */
export function gatherEvidence(book: Book, story: Story, narrator?: string): Evidence[] {
  const cues = cuesFor(book.language);
  const lastChapter = book.chapters === undefined ? undefined : countChapters(book);
  const sentences = readSentences(story, book.characters, cues, { lastChapter, narrator });
  const reading = { story, sentences, cues };
  const mentions = new Map<string, number[]>();
  sentences.forEach(({ named }, at) => named.forEach((_, id) => addTo(mentions, id, at)));
  const ranked = [...mentions].sort((a, b) => b[1].length - a[1].length).slice(0, MOST_PEOPLE);
  const introductions = findIntroductions(story, sentences, cues);

  const scores = new Map(ranked.map(([id, list]) => [id, new Map(list.map((at) => [at, scoreFor(reading, id, at)]))]));
  const people = [...scores].map(([id, own], rank): Evidence => {
    const { sentence, line } = introductions.get(id) ?? {};
    const scored = [...own].map(([at, score], nth) => ({
      at,
      score: score + 3 * Number(nth === 0) + 3 * Number(sentences[at] === sentence),
    }));
    return {
      about: [id],
      ...(id === narrator && { isNarrator: true }),
      passages: choose(reading, scored, ALLOWANCES[rank < LEADS ? 'lead' : 'other']),
      proposals: sentence && line ? [{ text: line, from: sentence.chapter, by: 'rules' }] : [],
    };
  });

  const meetings = findMeetings(reading, new Set(scores.keys()));
  const since = new Map<string, number>();
  for (const { source, target, from = 1 } of book.relations)
    since.set(pairKey(source, target), Math.min(from, since.get(pairKey(source, target)) ?? from));
  const ties = [...closestPairs(book, [...scores.keys()], meetings)].map((pair): Evidence => {
    const about = pair.split(' ');
    const scored = (meetings.get(pair) ?? [])
      .filter((at) => (sentences[at]?.chapter ?? 0) >= (since.get(pair) ?? 0))
      .map((at) => {
        const own = about.flatMap((id) => scores.get(id)?.get(at) ?? []);
        const isOfBoth = own.length === 2;
        return {
          at,
          score:
            Math.max(...own) / 3 +
            countRoles(textOf(reading, at), cues) +
            rolesAround(reading, at) +
            1.5 * Number(isOfBoth),
        };
      });
    return { about, passages: choose(reading, scored, ALLOWANCES.tie), proposals: [] };
  });
  return [...people, ...ties.filter(({ passages }) => passages.length > 0)];
}
