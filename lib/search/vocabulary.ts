import { LONGEST_KEY } from './keys';

/** Takes a key's position, the edits that a word needs to begin it, and whether the word then is all of it. */
export type KeyVisitor = (key: number, edits: number, isComplete: boolean) => void;

/** Sorted keys, searched by prefix with or without typos. */
export class Vocabulary {
  /** How much of its beginning each key shares with the one before. This makes the list a trie. */
  private readonly shared: Uint8Array;

  constructor(private readonly keys: readonly string[]) {
    this.shared = Uint8Array.from(keys, (key, position) => {
      const before = keys[position - 1] ?? '';
      let length = 0;
      while (length < key.length && key[length] === before[length]) length++;
      return length;
    });
  }

  forEachCompletion(word: string, visit: KeyVisitor): void {
    let first = 0;
    for (let end = this.keys.length; first < end;) {
      const middle = (first + end) >> 1;
      if ((this.keys[middle] ?? '') < word) first = middle + 1;
      else end = middle;
    }
    if (!this.keys[first]?.startsWith(word)) return;
    visit(first, 0, this.keys[first] === word);
    for (let key = first + 1; (this.shared[key] ?? -1) >= word.length; key++) visit(key, 0, false);
  }

  /**
   * Keys that the word begins after at most `allowed` insertions, deletions, replacements or swaps of neighbours.
   * A row of the edit table is worked out once for all keys that share it, and a hopeless beginning is skipped whole.
   */
  forEachNearMiss(word: string, allowed: number, visit: KeyVisitor): void {
    const { keys, shared } = this;
    const table = new EditTable(word, allowed);
    /** The fewest edits to any beginning of the current key, up to each length. */
    const fewest = new Uint8Array(LONGEST_KEY + 1).fill(word.length);
    for (let position = 0; position < keys.length;) {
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
      for (position++; isHopeless && (shared[position] ?? -1) >= depth; position++) {
        if (edits <= allowed) visit(position, edits, false);
      }
    }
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
