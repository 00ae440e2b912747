import { isDottedChapter, isNothing, isNumber, toChapter } from '../cells';
import type { Row } from '../table';
import type { Field } from './fields';

const SAMPLE = 400;

/** A column with what can be told from its values. */
export class Column {
  /** What it has been taken for. `ignore` keeps guesses away from it. */
  field?: Field | 'ignore';
  /** Read only in rows where the field's main column is empty. */
  isSpare = false;
  /** Without the empty cells. */
  readonly values: string[];
  /** Some hundreds of them, from all over the column. */
  readonly sample: string[];
  private known?: Set<string>;

  constructor(
    readonly index: number,
    readonly header: string,
    rows: readonly Row[],
  ) {
    this.values = rows.map(({ cells }) => cells[index] ?? '').filter(Boolean);
    const step = Math.ceil(this.values.length / SAMPLE);
    this.sample = this.values.filter((value, at) => at % step === 0 && !isNothing(value));
  }

  get distinct(): Set<string> {
    return (this.known ??= new Set(this.values));
  }

  /** Of the values, from 0 to 1. */
  share(test: (value: string) => unknown): number {
    return this.sample.filter((value) => test(value)).length / (this.sample.length || 1);
  }

  mostly(test: (value: string) => unknown): boolean {
    return this.share(test) > 0.5;
  }

  get isNumeric(): boolean {
    return this.mostly(isNumber);
  }

  get isChapters(): boolean {
    return this.mostly((value) => toChapter(value) !== undefined || isDottedChapter(value));
  }

  /** 1, 2, 3 and so on. */
  get countsRows(): boolean {
    const { values } = this;
    return values.length > 3 && values.every((value, at) => Number(value) - at === Number(values[0]));
  }

  /** Allowing for a few repeats. */
  get isUnique(): boolean {
    return this.distinct.size > this.values.length * 0.7;
  }

  /** How much of the smaller column's distinct values the other has too. */
  overlap(other: Column): number {
    const [few, many] =
      this.distinct.size < other.distinct.size ? [this.distinct, other.distinct] : [other.distinct, this.distinct];
    let shared = 0;
    for (const value of few) if (many.has(value)) shared++;
    return shared / (few.size || 1);
  }
}
