import type { Character, Passage } from '@/lib/book/book';
import { NameFinder } from './name-finder';

/** What a novel shows of one character. */
export interface Trace {
  /** For each chapter, how often a name stood for this character and nobody else. */
  mentions: number[];
  /** The first chapter with a name that could be theirs or a namesake's. */
  firstShared?: number;
  /** The first chapter in which each alias is used for them. */
  aliasUses: Map<Passage, number>;
  /** Whether any of their names is in the novel at all. */
  isFound: boolean;
}

interface Claim {
  trace: Trace;
  /** The chapter from which the book file lets the name stand for this character. */
  from: number;
  /** The lowest wins a name that several have: a name proper, then an alias, then a short name. */
  rank: number;
  alias?: Passage;
}

/** Counts nothing before a date that the book file states, as that would tie a name to its owner too early. */
export function traceCharacters(characters: readonly Character[], chapters: readonly string[]): Trace[] {
  const finder = new NameFinder<Claim>();
  const traces = characters.map(({ name, shortName, aliases, from = 1 }) => {
    const trace: Trace = { mentions: chapters.map(() => 0), aliasUses: new Map(), isFound: false };
    finder.add(name, { trace, from, rank: 0 });
    for (const alias of aliases)
      finder.add(alias.text, { trace, from: Math.max(from, alias.from ?? 1), rank: 1, alias });
    // A single letter would be found inside all sorts of words.
    if (shortName && [...shortName].length > 1) finder.add(shortName, { trace, from, rank: 2 });
    return trace;
  });

  chapters.forEach((text, index) => {
    const chapter = index + 1;
    for (const { owners, inner } of finder.find(text)) {
      for (const { trace } of owners) trace.isFound = true;
      const claimants = strongest(owners, chapter);
      for (const trace of claimants) {
        if (claimants.size === 1) trace.mentions[index] = (trace.mentions[index] ?? 0) + 1;
        else trace.firstShared ??= chapter;
      }
      for (const { trace, alias } of [...owners, ...inner]) {
        if (alias && claimants.has(trace) && !trace.aliasUses.has(alias)) trace.aliasUses.set(alias, chapter);
      }
    }
  });
  return traces;
}

function strongest(claims: Claim[], chapter: number): Set<Trace> {
  const valid = claims.filter(({ from }) => from <= chapter);
  const best = valid.reduce((least, { rank }) => Math.min(least, rank), Infinity);
  return new Set(valid.filter(({ rank }) => rank === best).map(({ trace }) => trace));
}
