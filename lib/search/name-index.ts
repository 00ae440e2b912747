import type { SearchName } from './entries';
import { isUnspaced, keysOf, type KeyKind } from './keys';
import { Vocabulary, type KeyVisitor } from './vocabulary';

/** What it costs to take a word for each name, by the name's position. Lower is better. */
export type Costs = Uint8Array;
export const NO_MATCH = 255;

/** Even numbers, which leaves room to put a name just before an alias. */
const COST = { unfinished: 2, initials: 2, edit: 6 };

/** Where Thai begins. Keys from here on, the Chinese among them, are no near miss for a word in Latin or Cyrillic. */
const FIRST_UNSPACED = '\u0e00';

const KINDS: KeyKind[] = ['whole', 'part', 'initials'];
const WHOLE = KINDS.indexOf('whole');
const INITIALS = KINDS.indexOf('initials');

/** Finds the names that one word of a query could stand for. It knows nothing of characters or chapters. */
export class NameIndex {
  private readonly size: number;
  private readonly vocabulary: Vocabulary;
  /** Each key's uses, as `name << 2 | kind`, run from its place in `starts` to the next key's. */
  private readonly uses: Int32Array;
  private readonly starts: Int32Array;

  constructor(names: SearchName[]) {
    const usesOf = new Map<string, number[]>();
    names.forEach((name, position) => {
      keysOf(name).forEach((kind, key) => {
        const use = (position << 2) | KINDS.indexOf(kind);
        if (!usesOf.get(key)?.push(use)) usesOf.set(key, [use]);
      });
    });
    const keys = [...usesOf.keys()].sort();
    const uses: number[] = [];
    this.starts = new Int32Array(keys.length + 1);
    keys.forEach((key, position) => {
      for (const use of usesOf.get(key) ?? []) uses.push(use);
      this.starts[position + 1] = uses.length;
    });
    this.size = names.length;
    this.uses = Int32Array.from(uses);
    this.vocabulary = new Vocabulary(keys);
  }

  costs(word: string, forgivesTypos: boolean): Costs {
    const { uses, starts } = this;
    const costs = new Uint8Array(this.size).fill(NO_MATCH);
    const visit: KeyVisitor = (key, edits, isComplete) => {
      const keyCost = edits * COST.edit + (isComplete ? 0 : COST.unfinished);
      for (let at = starts[key] ?? 0, end = starts[key + 1] ?? 0; at < end; at++) {
        const use = uses[at] ?? 0;
        const isInitials = (use & 3) === INITIALS;
        // Misspelt initials could be anyone's.
        if (isInitials && edits > 0) continue;
        costs[use >> 2] = Math.min(costs[use >> 2] ?? 0, keyCost + (isInitials ? COST.initials : 0));
      }
    };
    const allowed = forgivesTypos ? typosAllowedIn(word) : 0;
    const { vocabulary } = this;
    const nextLetter = String.fromCharCode(word.charCodeAt(0) + 1);
    if (allowed === 0) {
      vocabulary.forEachCompletion(word, visit);
    } else if (isUnspaced(word)) {
      // There are too many first letters to try, but every tail is a key, so a wrong one can simply be dropped.
      vocabulary.forEachNearMiss(word, allowed, [word.charAt(0), nextLetter], visit);
      vocabulary.forEachCompletion(word.slice(1), (key) => visit(key, 1, false));
    } else {
      vocabulary.forEachNearMiss(word, allowed, ['', word < FIRST_UNSPACED ? FIRST_UNSPACED : nextLetter], visit);
    }
    for (const spelling of forgivesTypos ? otherEndingsOf(word) : [])
      vocabulary.forEachCompletion(spelling, (key, _, isComplete) => isComplete && visit(key, 1, true));
    return costs;
  }

  /** The names that are spelt exactly so, apart from spaces and punctuation. */
  spelt(whole: string): Set<number> {
    const names = new Set<number>();
    this.vocabulary.forEachCompletion(whole, (key, _, isComplete) => {
      if (!isComplete) return;
      for (const use of this.uses.subarray(this.starts[key], this.starts[key + 1])) {
        if ((use & 3) === WHOLE) names.add(use >> 2);
      }
    });
    return names;
  }
}

const SAME_SOUNDS = ['ie', 'ey', 'ee', 'y', 'i'];

/** Lizzie for Lizzy is two edits, but one sound. */
function otherEndingsOf(word: string): string[] {
  const ending = SAME_SOUNDS.find((each) => word.endsWith(each) && word.length >= each.length + 2);
  return ending ? SAME_SOUNDS.map((other) => word.slice(0, -ending.length) + other) : [];
}

function typosAllowedIn(word: string): number {
  if (!/\p{L}/u.test(word)) return 0;
  if (isUnspaced(word)) return word.length >= 3 ? 1 : 0;
  return word.length >= 8 ? 2 : word.length >= 4 ? 1 : 0;
}
