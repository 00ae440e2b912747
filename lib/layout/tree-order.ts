// The order of a family tree's rows. It is the barycentre method of Sugiyama, Tagawa and Toda, with partners kept together.

/** Numbers are people. Without parents, it stands for siblings whose parents are unknown. */
export interface Union {
  parents: readonly number[];
  children: readonly number[];
}

/** People who stand side by side because they are partners, from left to right. */
export type Block = number[];

/** From how many shuffled orders it starts, while lines still cross. */
const STARTS = 8;
const SWEEPS = 4;
/** A crossing is worse than any number of children out of their order. */
const CROSSING = 1000;

export const mean = (values: readonly number[]): number => values.reduce((sum, each) => sum + each, 0) / values.length;

/** Whoever has most partners stands in the middle, with the nearest places for those with whom they have children. */
function toBlocks(people: readonly number[], unions: readonly Union[]): Block[] {
  const couples = unions
    .filter(({ parents }) => parents.length === 2)
    .sort((a, b) => Math.sign(b.children.length) - Math.sign(a.children.length));
  const partnersOf = (person: number): number[] =>
    couples.flatMap(({ parents }) => (parents.includes(person) ? parents.filter((each) => each !== person) : []));
  const placed = new Set<number>();
  const blocks: Block[] = [];
  for (const hub of people.toSorted((a, b) => partnersOf(b).length - partnersOf(a).length)) {
    if (placed.has(hub)) continue;
    const block = [hub];
    placed.add(hub);
    const addPartners = (person: number, side?: number): void => {
      for (const partner of partnersOf(person)) {
        if (placed.has(partner)) continue;
        placed.add(partner);
        const own = side ?? (2 * block.indexOf(hub) < block.length - 1 ? -1 : 1);
        if (own < 0) block.unshift(partner);
        else block.push(partner);
        addPartners(partner, own);
      }
    };
    addPartners(hub);
    blocks.push(block);
  }
  return blocks.sort((a, b) => Math.min(...a) - Math.min(...b));
}

/** A line from a union to one of its children, who is the `rank`th. */
interface Descent {
  parents: readonly number[];
  child: number;
  rank: number;
}

class Ordering {
  private readonly places: number[] = [];

  /** `descents[row]` end in that row. */
  constructor(
    readonly rows: Block[][],
    private readonly descents: readonly Descent[][],
  ) {
    rows.forEach((_, row) => this.number(row));
  }

  cost(rows = [...this.rows.keys()]): number {
    let cost = 0;
    for (const row of rows) {
      const lines = (this.descents[row] ?? []).map((line) => ({ line, top: this.top(line), end: this.end(line) }));
      for (const a of lines) {
        for (const b of lines) {
          if (a.end >= b.end) continue;
          if (a.top > b.top) cost += CROSSING;
          else if (a.line.parents === b.line.parents && a.line.rank > b.line.rank) cost++;
        }
      }
    }
    return cost;
  }

  /** Sorts a row by where its lines come from, or go to. A block without any keeps its place. */
  sort(row: number, by: 'parents' | 'children'): void {
    const blocks = this.rows[row] ?? [];
    const pulls = new Map<number, number[]>();
    const pull = (person: number, to: number): unknown => pulls.get(person)?.push(to) ?? pulls.set(person, [to]);
    if (by === 'parents')
      for (const line of this.descents[row] ?? []) pull(line.child, this.top(line) + line.rank / 1e3);
    else
      for (const line of this.descents[row + 1] ?? []) for (const parent of line.parents) pull(parent, this.end(line));
    const keys = new Map<Block, number>();
    for (const block of blocks) {
      const own = block.map((person) => pulls.get(person) ?? []).filter(({ length }) => length > 0);
      if (own.length > 0) keys.set(block, mean(own.flat()));
      if (mean(own[0] ?? []) > mean(own.at(-1) ?? [])) block.reverse();
    }
    const sorted = [...keys].sort(([, a], [, b]) => a - b);
    this.rows[row] = blocks.map((block) => (keys.has(block) && sorted.shift()?.[0]) || block);
    this.number(row);
  }

  /** Turns blocks round, and exchanges neighbours, wherever that helps. */
  polish(row: number): void {
    const blocks = this.rows[row] ?? [];
    let least = this.cost([row, row + 1]);
    const attempt = (change: () => unknown): void => {
      change();
      this.number(row);
      const cost = this.cost([row, row + 1]);
      if (cost < least) least = cost;
      else change();
      this.number(row);
    };
    for (let index = 0; index < blocks.length && least > 0; index++) {
      if (blocks[index]?.length !== 1) attempt(() => blocks[index]?.reverse());
      if (index > 0) attempt(() => blocks.splice(index - 1, 2, ...blocks.slice(index - 1, index + 1).reverse()));
    }
  }

  private top({ parents }: Descent): number {
    return ((this.places[parents[0] ?? -1] ?? 0) + (this.places[parents.at(-1) ?? -1] ?? 0)) / 2;
  }

  private end({ child }: Descent): number {
    return this.places[child] ?? 0;
  }

  private number(row: number): void {
    let place = 0;
    for (const block of this.rows[row] ?? []) for (const person of block) this.places[person] = place++;
  }
}

/** `rowOf` counts from 0. Returns each row's blocks, from left to right. */
export function orderRows(rowOf: readonly number[], unions: readonly Union[]): Block[][] {
  // Unknown parents are stood in for by one more person in the row above, so that their children stay together.
  const levels = rowOf.map((row) => row + 1);
  const descents: Descent[][] = Array.from({ length: Math.max(...levels) + 1 }, () => []);
  for (const union of unions) {
    const level = levels[union.children[0] ?? -1] ?? 0;
    const parents = union.parents.length > 0 ? union.parents : [levels.push(level - 1) - 1];
    descents[level]?.push(...union.children.map((child, rank) => ({ parents, child, rank })));
  }
  const blocks = toBlocks([...levels.keys()], unions);
  const indexes = [...descents.keys()];

  let seed = 1;
  const random = (): number => (seed = (seed * 48271) % 2147483647);
  let best = { rows: [] as Block[][], cost: Infinity };
  for (let start = 0; start < STARTS && best.cost >= CROSSING; start++) {
    const shuffled = blocks.map((block) => ({ block, key: start && random() })).sort((a, b) => a.key - b.key);
    const ordering = new Ordering(
      indexes.map((row) => shuffled.flatMap(({ block }) => (levels[block[0] ?? -1] === row ? [[...block]] : []))),
      descents,
    );
    for (let sweep = 0; sweep < SWEEPS; sweep++) {
      if (sweep > 0) for (const row of indexes.toReversed()) ordering.sort(row, 'children');
      for (const row of indexes) ordering.sort(row, 'parents');
      if (sweep === SWEEPS - 1) for (const row of indexes) ordering.polish(row);
      const cost = ordering.cost();
      if (cost < best.cost) best = { rows: ordering.rows.map((row) => row.map((block) => [...block])), cost };
    }
  }
  return best.rows.slice(1).map((row) => row.filter(([person = 0]) => person < rowOf.length));
}
