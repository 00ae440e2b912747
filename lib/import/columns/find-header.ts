import { isNothing, isNumber } from '../cells';
import { termOf } from '../meaning/terms';
import { settle, type Row, type Table } from '../table';
import { headerPairs, namesPeople } from './end-headers';
import { fieldsOf, isKnownHeader, matchHeader } from './fields';
import { rearrange } from './layouts';
import { Sheet } from './sheet';

const filled = ({ cells }: Row): string[] => cells.filter(Boolean);
const isTotal = (row?: Row): boolean =>
  row !== undefined &&
  /^((grand )?total|sum|合计|总计|合計|總計):?$/i.test(row.cells[0] ?? '') &&
  filled(row).slice(1).every(isNumber);
const SEARCHED_ROWS = 30;
/** Empty ones included. */
const MOST_DETAIL_ROWS = 2000;

/** A first column may go by any word for a name. Elsewhere, only "name", "id" or "character" is enough by itself. */
const namesCast = (cell: string, at: number): boolean =>
  (['name', 'id'] as const).some((field) => {
    const match = matchHeader(cell, 'characters', field);
    return match && (at === 0 || match.rank < 1 || /^(character|人物|角色)$/i.test(cell));
  });

function isNamedHeader(row: Row, below: readonly Row[]): boolean {
  const cells = filled(row);
  // Wikidata's.
  if (cells.some((cell) => cells.includes(`${cell}Label`))) return true;
  const pairs = headerPairs(row.cells).filter(namesPeople);
  const paired = new Set(pairs.flatMap(({ first, second }) => [first, second]));
  // "A, B", "n1, n2" and "family" are headers only if the rows below are not more of the same.
  const shapeOf = (cell: string): string => cell.replace(/\d+/g, '0').replace(/^[A-Z]$/, 'A');
  const body = below.filter((other) => filled(other).join() !== cells.join()).map((other) => other.cells.map(shapeOf));
  const shapes = new Set(body.flat());
  const ends = new Set(body.flatMap((other) => other.filter((_, at) => paired.has(at))));
  const isNew = (cell: string): boolean => !shapes.has(shapeOf(cell));
  if (row.cells.some((cell, at) => paired.has(at) && ends.has(shapeOf(cell)))) return false;

  const known = row.cells.filter((cell, at) => paired.has(at) || (isKnownHeader(cell) && isNew(cell))).length;
  if (known >= 2 || cells.some(isNumber)) return known >= 2;
  return (
    cells.some((cell, at) => isNew(cell) && namesCast(cell, at)) ||
    (cells.length > 1 && cells.every((cell) => termOf(cell)))
  );
}

/** Words above a column of numbers are a header in any language. */
function isAboveNumbers({ cells }: Row, below: readonly Row[]): boolean {
  return (
    below.length > 1 &&
    !cells.some(isNumber) &&
    cells.some((cell, at) => !isNothing(cell) && below.every((row) => isNumber(row.cells[at] ?? '')))
  );
}

/** Programs name columns in small letters, which people's names are not in. */
function isAboveNames(row: Row, below: readonly Row[]): boolean {
  const isSmall = (each: Row): boolean => filled(each).every((cell) => /^[a-z_][\w.]*$/.test(cell));
  return (
    below.length > 1 &&
    isSmall(row) &&
    !below.some((other) => isSmall(other) || other.cells.some((cell) => cell && row.cells.includes(cell)))
  );
}

/** pandas numbers the columns that have no names. */
function isNumbering(rows: readonly Row[]): boolean {
  const [top = [], second = []] = rows.slice(0, 2).map(filled);
  return top.length > 1 && top.every((cell, at) => cell === `${at}`) && !second.slice(0, 2).every(isNumber);
}

/** Fields and values, down two columns or along two rows. */
export function fromDetails(table: Table): Sheet | undefined {
  if (table.header || (table.holds !== 'book' && table.rows.length > MOST_DETAIL_ROWS)) return undefined;
  const rows = cleanRows(table);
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

function withHeader(table: Table, rows: Row[], hasHeader?: boolean): Sheet {
  const top = rows.slice(0, SEARCHED_ROWS);
  const widest = Math.max(...top.map((row) => filled(row).length));
  // pandas gives its column of row numbers no header.
  const isBesideNumbers = ({ cells: [first, second = ''] }: Row): boolean =>
    widest === 2 && !first && namesCast(second, 0) && top.slice(1).every(({ cells: [cell = ''] }) => isNumber(cell));
  const isTitle = (row: Row): boolean => widest > 1 && filled(row).length === 1 && !isBesideNumbers(row);
  const start = top.findIndex((row) => !isTitle(row));
  const isHeaderAt = (row: Row, at: number): boolean =>
    at >= start &&
    top.slice(start, at).every((above) => filled(above).length < filled(row).length) &&
    isNamedHeader(row, rows.slice(at + 1, at + 51));
  const named = hasHeader === false ? -1 : top.findIndex(isHeaderAt);
  const first = rows[start];
  const below = rows.slice(start + 1, start + 21);
  const isFirstHeader = first && (hasHeader ?? (isAboveNumbers(first, below) || isAboveNames(first, below)));
  const headerAt = named < 0 && isFirstHeader ? start : named;
  const header = rows[headerAt]?.cells;
  const above = rows.slice(0, header ? headerAt : start);
  for (const row of above) settle(row, { reason: 'above the table' });
  // Files that were joined together repeat their header.
  const body = rows.slice(above.length).filter((row) => {
    const isHeader = header?.every((cell, at) => cell === (row.cells[at] ?? ''));
    if (isHeader) settle(row, 'no record');
    return !isHeader;
  });
  return new Sheet(table, body, header, above);
}

/** Cleans a table's cells. `clean` is what more to do to each than trim it. */
export function cleanRows({ rows }: Table, clean: (cell: string) => string = String): Row[] {
  for (const row of rows) row.cells = row.cells.map((cell) => clean(cell.trim().normalize()));
  return rows.filter((row) => {
    // Markdown puts dashes under a header, and backticks round a table.
    const isFilled = row.cells.some((cell) => cell && !/^(:?-{3,}:?|```\w*)$/.test(cell));
    if (!isFilled) settle(row, 'no record');
    return isFilled;
  });
}

/** Finds a table's header. `hasHeader` overrides the guess. */
export function toSheets(table: Table, rows: Row[], hasHeader?: boolean): Sheet[] {
  if (table.header) return rearrange(new Sheet(table, rows, table.header), rows);
  for (const row of isTotal(rows.at(-1)) ? rows.splice(-1) : []) settle(row, { reason: 'of totals' });
  for (const row of isNumbering(rows) ? rows.splice(0, 1) : []) settle(row, 'no record');
  return rearrange(withHeader(table, rows, hasHeader), rows);
}
