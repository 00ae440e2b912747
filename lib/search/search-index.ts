import type { CastGraph } from '@/lib/cast/graph';
import { isKnown, type Upto } from '@/lib/cast/visibility';
import type { SearchEntries } from './entries';
import { queryWords, runTogether } from './keys';
import { NameIndex, NO_MATCH, type Costs } from './name-index';

export interface SearchHit {
  character: number;
  /** The alias or short name that matched, when the name itself did not. */
  alias?: string;
}

export interface SearchOptions {
  /** Also finds those who come after `upto`, by the names that they have in their own first chapter. */
  findsUnmet?: boolean;
  /** Without it, typos are forgiven if nobody matches otherwise. */
  isStrict?: boolean;
}

interface Contender {
  character: number;
  cost: number;
  degree: number;
}

/** Puts a name typed in full before every other match. */
const IN_FULL = -1000;

/** Finds characters by any name that the reader knows. What lies past `upto` has no effect on the answer. */
export class SearchIndex {
  private readonly index: NameIndex;
  private readonly texts: string[];
  /** The chapter from which each name is known. */
  private readonly dates: Int32Array;
  /** A character's names run from their place here to the next character's. The first is the name that they start with. */
  private readonly starts: Int32Array;
  /** Which names replace the one before. */
  private readonly renamings: Uint8Array;

  constructor(
    entries: SearchEntries,
    private readonly graph: CastGraph,
  ) {
    const names = entries.flat();
    this.index = new NameIndex(names);
    this.texts = names.map(({ text }) => text);
    this.dates = Int32Array.from(names, ({ from = 0 }) => from);
    this.renamings = Uint8Array.from(names, ({ isRenaming }) => (isRenaming ? 1 : 0));
    this.starts = new Int32Array(entries.length + 1);
    entries.forEach((own, character) => (this.starts[character + 1] = (this.starts[character] ?? 0) + own.length));
  }

  /** Best first. Every word must match one of a character's names. */
  search(query: string, upto: Upto, limit: number, { findsUnmet = false, isStrict }: SearchOptions = {}): SearchHit[] {
    const allWords = queryWords(query);
    const words = [...new Set(allWords)];
    if (words.length === 0 || limit < 1) return [];
    const inFull = this.index.spelt(runTogether(allWords));
    for (const forgivesTypos of isStrict ? [false] : [false, true]) {
      const costs = words.map((word) => this.index.costs(word, forgivesTypos));
      const best = this.rank(costs, inFull, upto, limit, findsUnmet);
      if (best.length > 0)
        return best.map(({ character }) => this.toHit(character, costs, inFull, this.uptoFor(character, upto)));
    }
    return [];
  }

  /** Someone found before they are met is known as in their own first chapter. */
  private uptoFor(character: number, upto: Upto): Upto {
    return upto === undefined ? upto : Math.max(upto, this.graph.skeleton.characters.from[character] ?? 0);
  }

  /** Which of a character's names is their name at this chapter. */
  private nameAt(character: number, upto: Upto): number {
    const first = this.starts[character] ?? 0;
    let name = (this.starts[character + 1] ?? 0) - 1;
    while (name > first && !(this.renamings[name] && isKnown(this.dates[name], upto))) name--;
    return name;
  }

  private rank(costs: Costs[], inFull: Set<number>, upto: Upto, limit: number, findsUnmet: boolean): Contender[] {
    const { graph } = this;
    const byRank = (a: Contender, b: Contender): number =>
      a.cost - b.cost || b.degree - a.degree || (graph.idOf(a.character) < graph.idOf(b.character) ? -1 : 1);
    let best: Contender[] = [];
    // One letter can match the whole cast, so only those who could beat the last of the best so far are kept.
    let last: Contender | undefined;
    for (let character = 0; character < this.starts.length - 1; character++) {
      const cost = this.costOf(character, costs, inFull, findsUnmet ? this.uptoFor(character, upto) : upto);
      if (cost === undefined || (last && cost > last.cost) || !(findsUnmet || graph.isMet(character, upto))) continue;
      if (last && cost === last.cost && graph.degree(character, undefined) < last.degree) continue;
      const contender = { character, cost, degree: graph.degree(character, upto) };
      if (last && byRank(contender, last) > 0) continue;
      if (best.push(contender) < 2 * limit) continue;
      best = best.sort(byRank).slice(0, limit);
      last = best.at(-1);
    }
    return best.sort(byRank).slice(0, limit);
  }

  private costOf(character: number, costs: Costs[], inFull: Set<number>, upto: Upto): number | undefined {
    const first = this.starts[character] ?? 0;
    const end = this.starts[character + 1] ?? 0;
    const proper = this.nameAt(character, upto);
    let total = 0;
    for (const ofWord of costs) {
      let least = ofWord[proper] ?? NO_MATCH;
      for (let alias = first; alias < end; alias++) {
        const cost = (ofWord[alias] ?? NO_MATCH) + 1;
        if (cost < least && isKnown(this.dates[alias], upto)) least = cost;
      }
      if (least === NO_MATCH) return undefined;
      total += least;
    }
    if (inFull.has(proper)) return IN_FULL;
    for (let name = first; inFull.size > 0 && name < end; name++) {
      if (inFull.has(name) && isKnown(this.dates[name], upto)) return IN_FULL + 1;
    }
    return total;
  }

  private toHit(character: number, costs: Costs[], inFull: Set<number>, upto: Upto): SearchHit {
    const first = this.starts[character] ?? 0;
    const proper = this.nameAt(character, upto);
    const unexplained = costs.filter((ofWord) => ofWord[proper] === NO_MATCH);
    if (unexplained.length === 0) return { character };
    let best = { alias: first, cost: Infinity };
    for (let alias = first; alias < (this.starts[character + 1] ?? 0); alias++) {
      if (!isKnown(this.dates[alias], upto) || unexplained.every((ofWord) => ofWord[alias] === NO_MATCH)) continue;
      const cost = inFull.has(alias) ? IN_FULL : costs.reduce((sum, ofWord) => sum + (ofWord[alias] ?? NO_MATCH), 0);
      if (cost < best.cost) best = { alias, cost };
    }
    return { character, alias: this.texts[best.alias] };
  }
}
