import { LONGEST_KEY } from './keys';

/** Takes a key's position, the edits that a word needs to begin it, and whether the word then is all of it. */
export type KeyVisitor = (key: number, edits: number, isComplete: boolean) => void;

/** Sorted keys, searched by prefix with or without typos. */
export class Vocabulary {
  /** How much of its beginning each key shares with the one before. This makes the list a trie. */
  private readonly shared: Uint8Array;
  /** For each key, the next one that shares less with the key before it. */
  private readonly exits: Int32Array;

  constructor(private readonly keys: readonly string[]) {
    this.shared = Uint8Array.from(keys, (key, position) => {
      const before = keys[position - 1] ?? '';
      let length = 0;
      while (length < key.length && key[length] === before[length]) length++;
      return length;
    });
    this.exits = new Int32Array(keys.length);
    for (let position = keys.length - 1; position >= 0; position--) {
      this.exits[position] = this.endOfBranch(position + 1, this.shared[position] ?? 0);
    }
  }

  forEachCompletion(word: string, visit: KeyVisitor): void {
    const first = this.firstFrom(word);
    if (!this.keys[first]?.startsWith(word)) return;
    visit(first, 0, this.keys[first] === word);
    for (let key = first + 1; (this.shared[key] ?? -1) >= word.length; key++) visit(key, 0, false);
  }

  /**
   * Keys that the word begins after at most `allowed` insertions, deletions, replacements or swaps of neighbours.
   * A row of the edit table is worked out once for all keys that share it, and a hopeless beginning is skipped whole.
   * Only keys whose first letter is in the given range are tried.
   */
  forEachNearMiss(word: string, allowed: number, [from, before]: [string, string], visit: KeyVisitor): void {
    const { keys, shared } = this;
    const table = new EditTable(word, allowed);
    /** The fewest edits to any beginning of the current key, up to each length. */
    const fewest = new Uint8Array(LONGEST_KEY + 1).fill(word.length);
    const stop = this.firstFrom(before);
    for (let position = this.firstFrom(from); position < stop;) {
      const key = keys[position] ?? '';
      let depth = shared[position] ?? 0;
      let isHopeless = false;
      while (depth < key.length && !isHopeless) {
        depth++;
        // Two slips within the first three letters make another name, and allowing them would visit most keys.
        isHopeless = table.fillRow(key, depth) > (depth <= 3 ? 1 : allowed);
        fewest[depth] = Math.min(fewest[depth - 1] ?? 0, table.editsAt(depth));
      }
      const edits = fewest[depth] ?? 0;
      if (edits <= allowed) visit(position, edits, depth === key.length && table.editsAt(depth) === edits);
      const end = isHopeless ? this.endOfBranch(position + 1, depth) : position + 1;
      while (edits <= allowed && ++position < end) visit(position, edits, false);
      position = end;
    }
  }

  private firstFrom(word: string): number {
    let first = 0;
    for (let end = this.keys.length; first < end;) {
      const middle = (first + end) >> 1;
      if ((this.keys[middle] ?? '') < word) first = middle + 1;
      else end = middle;
    }
    return first;
  }

  /** The first key from `start` on that shares fewer than `depth` letters with the one before. */
  private endOfBranch(start: number, depth: number): number {
    let position = start;
    while ((this.shared[position] ?? -1) >= depth) position = this.exits[position] ?? this.keys.length;
    return position;
  }
}

/** Optimal string alignment distances from a word to each beginning of a key, exact up to `allowed`. */
class EditTable {
  private readonly width: number;
  private readonly cells: Uint8Array;

  constructor(
    private readonly word: string,
    private readonly allowed: number,
  ) {
    this.width = word.length + 1;
    this.cells = new Uint8Array((LONGEST_KEY + 1) * this.width).fill(allowed + 1);
    for (let edits = 0; edits <= allowed; edits++) this.cells[edits] = this.cells[edits * this.width] = edits;
  }

  editsAt(depth: number): number {
    return this.cells[depth * this.width + this.word.length] ?? 0;
  }

  /** Fills the row for the key's first `depth` letters, near the diagonal only, and returns its least value. */
  fillRow(key: string, depth: number): number {
    const { word, width, cells, allowed } = this;
    const letter = key.charCodeAt(depth - 1);
    let least = depth;
    for (let column = Math.max(1, depth - allowed); column <= Math.min(word.length, depth + allowed); column++) {
      const cell = depth * width + column;
      const typed = word.charCodeAt(column - 1);
      let edits = Math.min(
        (cells[cell - 1] ?? 0) + 1,
        (cells[cell - width] ?? 0) + 1,
        (cells[cell - width - 1] ?? 0) + (typed === letter ? 0 : 1),
      );
      if (depth > 1 && column > 1 && typed === key.charCodeAt(depth - 2) && letter === word.charCodeAt(column - 2)) {
        edits = Math.min(edits, (cells[cell - 2 * width - 2] ?? 0) + 1);
      }
      cells[cell] = edits;
      least = Math.min(least, edits);
    }
    return least;
  }
}
