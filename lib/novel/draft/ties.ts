import { addWeights } from '@/lib/book/weights';
import { addTo } from './lists';
import type { Mention, Mentions } from './mentions';
import type { Person } from './person';
import type { Span, Story } from './story';

/** Two people who appear together. */
export interface Pair {
  one: Person;
  other: Person;
  /** For each chapter in which they do, how often they have by its end. */
  totals: { from: number; weight: number }[];
}

/** Each person keeps this many ties by the end of the book, and the first few at each chapter on the way. */
export const MOST_TIES = 6;
const MOST_PASSING_TIES = 2;

/** Every pair whose names come within `reach` letters of each other, in the order in which they first do. */
export function findPairs(story: Story, mentions: readonly Mention[], reach: number): Pair[] {
  const pairs: Pair[] = [];
  const index = new Map<Person, Map<Person, Pair>>();
  const pairOf = (one: Person, other: Person): Pair => {
    const known = index.get(one)?.get(other) ?? index.get(other)?.get(one);
    if (known) return known;
    const pair = { one, other, totals: [] };
    index.set(one, (index.get(one) ?? new Map<Person, Pair>()).set(other, pair));
    pairs.push(pair);
    return pair;
  };
  mentions.forEach(({ person, start }, at) => {
    const from = story.chapterAt(start);
    const earliest = Math.max(start - reach, story.chapterStarts[from - 1] ?? 0);
    const met = new Set<Person>();
    // Only back to the person's own last mention, so that a name said twice counts once.
    for (
      let before = mentions[--at];
      before && before.end >= earliest && before.person !== person;
      before = mentions[--at]
    )
      if (before.start >= (story.chapterStarts[from - 1] ?? 0)) met.add(before.person);
    for (const other of met) {
      const { totals } = pairOf(other, person);
      const last = totals.at(-1);
      if (last?.from === from) last.weight++;
      else totals.push({ from, weight: (last?.weight ?? 0) + 1 });
    }
  });
  return pairs;
}

/** What these words add to the person's pairs by naming them. The person is `one` in each. */
export function pairsThrough(
  story: Story,
  mentions: Mentions,
  person: Person,
  uses: readonly Span[],
  reach: number,
): Pair[] {
  const starts = new Set(uses.map(({ start }) => start));
  const near = new Set(uses.flatMap(({ start, end }) => mentions.between(start - reach * 2, end + reach * 2)));
  const rest = [...near].filter(({ start }) => !starts.has(start));
  const totalsIn = (scene: Mention[]): Map<Person, Pair['totals']> =>
    new Map(
      findPairs(
        story,
        scene.toSorted((a, b) => a.start - b.start),
        reach,
      )
        .filter(({ one, other }) => one === person || other === person)
        .map(({ one, other, totals }) => [one === person ? other : one, totals]),
    );
  const without = totalsIn(rest);
  return [...totalsIn([...rest, ...uses.map((use) => ({ ...use, person }))])]
    .map(([other, totals]) => ({ one: person, other, totals: addWeights(totals, without.get(other) ?? [], -1) }))
    .filter(({ totals }) => totals.length > 0);
}

/** The strength of each person's ties, moved on a chapter at a time. */
export class Strengths {
  private readonly byChapter = new Map<number, { pair: Pair; weight: number }[]>();
  private readonly weights = new Map<Person, Map<Pair, number>>();

  constructor(pairs: readonly Pair[]) {
    for (const pair of pairs) for (const { from, weight } of pair.totals) addTo(this.byChapter, from, { pair, weight });
  }

  /** Takes in a chapter, and gives those whose ties it has changed. */
  read(chapter: number): Set<Person> {
    const changed = new Set<Person>();
    for (const { pair, weight } of this.byChapter.get(chapter) ?? [])
      for (const person of [pair.one, pair.other]) {
        this.weights.set(person, (this.weights.get(person) ?? new Map<Pair, number>()).set(pair, weight));
        changed.add(person);
      }
    return changed;
  }

  strongest(person: Person, count: number): [Pair, weight: number][] {
    return [...(this.weights.get(person) ?? [])].sort((a, b) => b[1] - a[1]).slice(0, count);
  }
}

/** Chosen at every chapter and not only at the end, so that an early tie is no sign of what the two will come to. */
export function keepStrongest(pairs: readonly Pair[], chapters: number): Pair[] {
  const strengths = new Strengths(pairs);
  const kept = new Set<Pair>();
  const keep = (person: Person, count: number): void =>
    strengths
      .strongest(person, count)
      .forEach(([pair, weight], rank) => (weight > 1 || rank < MOST_PASSING_TIES) && kept.add(pair));
  for (let chapter = 1; chapter <= chapters; chapter++)
    for (const person of strengths.read(chapter)) keep(person, MOST_PASSING_TIES);
  for (const person of new Set(pairs.flatMap(({ one, other }) => [one, other]))) keep(person, MOST_TIES);
  return pairs.filter((pair) => kept.has(pair));
}
