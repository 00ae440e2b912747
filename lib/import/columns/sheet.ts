import { isNothing, isNumber } from '../cells';
import { termOf } from '../meaning/terms';
import type { Holds, Row, Table } from '../table';
import { Column } from './column';
import { headerPairs, namesPeople } from './end-headers';
import { fieldsOf, isKnownHeader, matchHeader, type Field } from './fields';

/** A table whose header has been found, and whose columns are being given their meaning. */
export class Sheet {
  holds?: Holds;
  readonly columns: Column[];

  constructor(
    readonly table: Table,
    readonly rows: Row[],
    readonly header?: string[],
    /** Rows above the table, such as a title. */
    readonly skipped: Row[] = [],
  ) {
    this.holds = table.holds;
    const width = rows.reduce((most, { cells }) => Math.max(most, cells.length), header?.length ?? 0);
    this.columns = Array.from({ length: width }, (_, index) => new Column(index, header?.[index] ?? '', rows));
  }

  /** Those with values, and no meaning yet. */
  get free(): Column[] {
    return this.columns.filter(({ field, values }) => !field && values.length > 0);
  }

  column(field: Field): Column | undefined {
    return this.columns.find((column) => column.field === field && !column.isSpare);
  }

  /** Reads one field of any row. A missing column reads as empty. */
  reader(field: Field): (row: Row) => string {
    const index = this.column(field)?.index ?? -1;
    const spare = this.columns.findIndex((column) => column.field === field && column.isSpare);
    return index < 0 ? () => '' : ({ cells }) => cells[index] || (spare < 0 ? '' : (cells[spare] ?? ''));
  }

  /** The free columns whose headers suggest a field, the surest first. */
  named(field: Field): Column[] {
    const { holds } = this;
    return this.free
      .flatMap((column) => {
        const match = holds && matchHeader(column.header, holds, field);
        return match ? [{ column, ...match }] : [];
      })
      .sort((a, b) => a.rank - b.rank)
      .map(({ column }) => column);
  }

  isSure(column: Column, field: Field): boolean {
    return Boolean(this.holds && matchHeader(column.header, this.holds, field)?.isSure);
  }

  /** Gives a field to a column, unless a flag or an earlier guess has given it to another. */
  assign(field: Field, column: Column | undefined): void {
    if (column && !column.field && !this.column(field)) column.field = field;
  }

  /** Goes by headers alone. */
  assignAllNamed(): void {
    for (const field of this.holds ? fieldsOf(this.holds) : []) this.assignNamed(field);
  }

  /** Takes the column that is surely named for a field, or else one that may be and `fits`. */
  assignNamed(field: Field, fits: (column: Column) => boolean = () => false): void {
    this.assign(
      field,
      this.named(field).find((column) => this.isSure(column, field) || fits(column)),
    );
  }
}

const filled = ({ cells }: Row): string[] => cells.filter(Boolean);
const SEARCHED_ROWS = 30;

function isNamedHeader(row: Row, below: readonly Row[]): boolean {
  const cells = filled(row);
  const paired = new Set(
    headerPairs(row.cells)
      .filter(namesPeople)
      .flatMap(({ first, second }) => [first, second]),
  );
  const known = row.cells.filter((cell, at) => paired.has(at) || isKnownHeader(cell)).length;
  if (cells.some(isNumber) && known < 2) return false;
  // "A, B" and "n1, n2" are headers only if the rows below are not more of the same.
  const shapeOf = (cell: string): string => cell.replace(/\d+/g, '0').replace(/^[A-Z]$/, 'A');
  const shapes = new Set(
    below.slice(0, 50).flatMap((other) => (filled(other).join() === cells.join() ? [] : other.cells.map(shapeOf))),
  );
  if (row.cells.some((cell, at) => paired.has(at) && shapes.has(shapeOf(cell)))) return false;
  const startsWithName = (['name', 'id'] as const).some((field) => matchHeader(cells[0] ?? '', 'characters', field));
  const roles = cells.filter((cell) => termOf(cell)).length;
  return known >= 2 || (startsWithName && !shapes.has(cells[0] ?? '')) || (roles === cells.length && roles > 1);
}

/** Words above a column of numbers are a header in any language. */
function isAboveNumbers({ cells }: Row, below: readonly Row[]): boolean {
  const next = below.slice(0, 20);
  return (
    next.length > 1 &&
    !cells.some(isNumber) &&
    cells.some((cell, at) => !isNothing(cell) && next.every((row) => isNumber(row.cells[at] ?? '')))
  );
}

/** Names along the top, and the same names down the side. */
function fromMatrix(table: Table, [top, ...rows]: Row[]): Sheet | undefined {
  const names = top?.cells.slice(top.cells.length > rows.length ? 1 : 0, rows.length + 1) ?? [];
  const across = new Set(names);
  if (rows.length < 3 || !rows.every(({ cells: [name = ''] }) => across.has(name))) return undefined;
  if (new Set(rows.map(({ cells }) => cells[0])).size < rows.length) return undefined;
  const links = rows.flatMap(({ at, cells: [source = '', ...cells] }) =>
    cells.flatMap((value, index) => {
      const target = names[index] ?? '';
      return isNothing(value) || Number(value) === 0 || source === target
        ? []
        : [{ at, cells: [source, target, value] }];
    }),
  );
  return new Sheet({ ...table, holds: 'relations' }, links, ['Source', 'Target', 'Value']);
}

/** Fields and values, down two columns or along two rows. */
function fromDetails(table: Table, rows: Row[]): Sheet | undefined {
  const isDetail = (cell = ''): boolean => fieldsOf('book').some((field) => matchHeader(cell, 'book', field));
  const isDetails = (fields: (string | undefined)[]): boolean =>
    fields.length <= 20 &&
    fields.filter(isDetail).length > fields.length / 2 &&
    !fields.some((cell = '') => matchHeader(cell, 'characters', 'name')?.rank === 0);
  const [top, second] = rows;
  const isDown =
    rows.every((row) => filled(row).length <= 2) && isDetails(rows.slice(0, 21).map(({ cells }) => cells[0]));
  if (table.holds === 'book' || (isDown && rows.length > 1)) return new Sheet({ ...table, holds: 'book' }, rows);
  if (!top || !second || rows.length > 2 || !isDetails(top.cells)) return undefined;
  return new Sheet(
    { ...table, holds: 'book' },
    top.cells.map((field, at) => ({ at: second.at, cells: [field, second.cells[at] ?? ''] })),
  );
}

/** Cleans a table's cells and finds its header. `hasHeader` overrides the guess. */
export function toSheet(table: Table, hasHeader?: boolean): Sheet {
  for (const row of table.rows) row.cells = row.cells.map((cell) => cell.trim().normalize());
  // A row of dashes is Markdown's rule under a header.
  const rows = table.rows.filter(({ cells }) => cells.some((cell) => cell && !/^:?-{3,}:?$/.test(cell)));
  if (table.header) return new Sheet(table, rows, table.header);
  const special = fromDetails(table, rows) ?? fromMatrix(table, rows);
  if (special) return special;

  const top = rows.slice(0, SEARCHED_ROWS);
  const widest = Math.max(...top.map((row) => filled(row).length));
  const isTitle = (row: Row): boolean => widest > 1 && filled(row).length === 1;
  const start = Math.max(
    0,
    top.findIndex((row) => !isTitle(row)),
  );
  const isHeaderAt = (row: Row, at: number): boolean =>
    at >= start &&
    top.slice(start, at).every((above) => filled(above).length < filled(row).length) &&
    isNamedHeader(row, rows.slice(at + 1, at + 51));
  const named = hasHeader === false ? -1 : top.findIndex(isHeaderAt);
  const first = rows[start];
  const headerAt =
    named >= 0 ? named : first && (hasHeader ?? isAboveNumbers(first, rows.slice(start + 1, start + 21))) ? start : -1;
  const header = rows[headerAt]?.cells;
  if (!header) return new Sheet(table, rows.slice(start), undefined, rows.slice(0, start));
  // Files that were joined together repeat their header.
  const body = rows.slice(headerAt + 1).filter(({ cells }) => header.some((cell, at) => cell !== (cells[at] ?? '')));
  return new Sheet(table, body, header, rows.slice(0, headerAt));
}
