import { faultsIn, type Fault } from '@/lib/book/input-error';
import type { Omission } from './accounts';
import { nameOf, placeOf, settle, type Origin, type Table } from './table';

const MOST_OF_A_KIND = 20;

/** Something that was left out, or that may have been misread. */
export interface Doubt {
  /** Whole, as it stands among the warnings. */
  message: string;
  file?: string;
  /** As in the report of tables. */
  table?: string;
  /** A row's number, or a place such as `links[3]` or `line 12`. */
  row?: number | string;
  /** The flag that corrects it, with its value where that is known: `--reading target-is`, `--encoding`. */
  flag?: string;
  /** What doubts like this one are called together: "skipped rows". */
  kind?: string;
}

interface About {
  /** A row, a table or a file. Its name starts the message. */
  at?: Origin | Table | string;
  /** A plural such as "skipped rows". Doubts of one kind are cut short together. */
  kind?: string;
  flag?: string;
}

function located(message: string, at: About['at']): Doubt {
  if (at === undefined) return { message };
  if (typeof at === 'string') return { message: `${at}: ${message}`, file: at };
  if ('rows' in at) return { message: `${nameOf(at)}: ${message}`, file: at.file, table: nameOf(at) };
  const { table, row } = at;
  return { message: `${placeOf(table, row)}: ${message}`, file: table.file, table: nameOf(table), row: row.at };
}

/** What an import has to say. It gathers faults, so that the owner can mend them all at once. */
export class Findings {
  readonly faults: Fault[] = [];
  readonly omissions: Omission[] = [];
  private readonly kinds = new Map<string, { shown: Doubt[]; count: number }>();

  fault(place: string, cause: string): void {
    this.faults.push({ place, cause });
  }

  warn(message: string, { at, kind, flag }: About = {}): void {
    const doubt = { ...located(message, at), ...(flag && { flag }), ...(kind && { kind }) };
    const same = this.kinds.get(kind ?? doubt.message) ?? { shown: [], count: 0 };
    this.kinds.set(kind ?? doubt.message, same);
    if (same.shown.some((shown) => shown.message === doubt.message)) return;
    if (++same.count <= MOST_OF_A_KIND) same.shown.push(doubt);
  }

  /** Leaves a row out, with a warning. `reason` follows a count of such rows. */
  skip(at: Origin, reason: string, message: string, about: Omit<About, 'at'>): void {
    settle(at.row, { reason });
    this.warn(message, { at, ...about });
  }

  /** For a reader, of records that it met and made no row of. */
  omit(file: string, count: number, reason: string): void {
    if (count > 0) this.omissions.push({ file, count, reason });
  }

  get doubts(): Doubt[] {
    return [...this.kinds].flatMap(([kind, { shown, count }]) =>
      count > shown.length ? [...shown, { message: `There are ${count - shown.length} more ${kind}.`, kind }] : shown,
    );
  }

  stopAtFaults(subject: string): void {
    if (this.faults.length > 0) throw faultsIn(subject, this.faults);
  }
}
