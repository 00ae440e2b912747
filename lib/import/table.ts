import { InputError } from '@/lib/book/input-error';
import { some } from '@/lib/book/phrases';
import { LIMITS } from '@/lib/book/schema';

export type Holds = 'characters' | 'relations' | 'changes' | 'groups' | 'chapters' | 'book';

/** How "A, B, father" reads: A is B's father, or B is A's. */
export const READINGS = ['source-is', 'target-is'] as const;
export type Reading = (typeof READINGS)[number];

/** All that a reader yields. What its columns mean is worked out later, in the same way for every format. */
export interface Table {
  file: string;
  /** Where the paths of its pictures start, if not beside `file`. */
  folder?: string;
  /** Of the sheet or the list, where a file has several. */
  name?: string;
  /** Where the format says so. */
  holds?: Holds;
  /** Absent if the rows are a bare grid, in which a header has yet to be found. */
  header?: string[];
  rows: Row[];
  /** Where the format implies one. */
  reading?: Reading;
  /** Where the format suggests one. */
  decimal?: 'comma' | 'point';
}

export interface Row {
  /** A row's number, or a place such as `links[3]`. */
  at: number | string;
  cells: string[];
  /** The reader's own row, if this one was made from it. */
  of?: Row;
  /** What became of a reader's row. A header, a blank line or a detail of the book is no record. */
  fate?: 'used' | 'no record' | { reason: string };
}

export const rowFrom = (row: Row, cells: string[]): Row => ({ at: row.at, cells, of: row.of ?? row });

/** A record of which any part was used counts as used. */
export function settle(row: Row, fate: NonNullable<Row['fate']>): void {
  const record = row.of ?? row;
  if (record.fate !== 'used') record.fate = fate;
}

/** Where a record came from, for messages. */
export interface Origin {
  table: Table;
  row: Row;
}

/** One of a record's values, under the file's own name for it. */
export type KeyValue = readonly [key: string, value: string | undefined];

export const nameOf = ({ file, name }: Table): string => (name ? `${file} (${name})` : file);

export const placeOf = (table: Table, { at }: Row): string =>
  typeof at === 'number' ? `${nameOf(table)}, row ${at}` : `${table.file}, ${at}`;

export const rowList = (numbers: readonly Row['at'][]): string =>
  `${numbers.length > 1 ? 'rows' : 'row'} ${some(numbers.map(String))}`;

/** Makes a table of records, with a column for each key that any of them has. */
export class TableBuilder {
  private readonly columns = new Map<string, number>();
  private readonly rows: Row[] = [];

  constructor(private readonly about: Omit<Table, 'header' | 'rows'>) {}

  /** Of two values for one key, the first that is not empty counts. */
  add(at: string, record: Iterable<KeyValue>): void {
    const cells: string[] = [];
    for (const [key, value] of record) {
      if (value === undefined) continue;
      if (!this.columns.has(key)) this.columns.set(key, this.columns.size);
      cells[this.columns.get(key) ?? 0] ||= value;
    }
    checkWidth(this.columns.size, `${this.about.file}, ${at}`);
    this.rows.push({ at, cells: Array.from(cells, (cell = '') => cell) });
  }

  build(): Table {
    return { ...this.about, header: [...this.columns.keys()], rows: this.rows };
  }
}

export function checkWidth(columns: number, place: string): void {
  if (columns > LIMITS.columns) throw new InputError(`${place}: has more than ${LIMITS.columns} columns`);
}

export function checkRelations(count: number, place: string): void {
  if (count > LIMITS.relations) throw new InputError(`${place}: has more than ${LIMITS.relations} relations`);
}

export function checkDepth(depth: number, place: string): void {
  if (depth > LIMITS.nesting) throw new InputError(`${place}: is nested more than ${LIMITS.nesting} deep`);
}

/** What a file says of the book as a whole, as a table of fields and values. */
export const detailsTable = (file: string, details: Iterable<KeyValue>): Table => ({
  file,
  holds: 'book',
  rows: [...details].map(([field, value = '']) => ({ at: field, cells: [field, value] })),
});

/** Each two of some who are all joined. */
export const pairsOf = <Item>(items: readonly Item[]): [Item, Item][] =>
  items.flatMap((one, at) => items.slice(at + 1).map((other): [Item, Item] => [one, other]));
