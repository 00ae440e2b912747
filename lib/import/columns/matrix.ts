// A table with a row and a column for each character, and their relation where the two cross.
import { isNothing, isNumber, spellingOf } from '../cells';
import { settle, type Row, type Table } from '../table';
import { headerPairs, namesPeople } from './end-headers';
import { Sheet } from './sheet';

interface Axes {
  /** The character of each row. */
  down: string[];
  /** The character of each column that has one, by the column's index. */
  across: Map<number, string>;
  /** Columns that are no part of the matrix, such as totals. */
  others?: number[];
}

/** As many of the top's cells as there are rows. R writes no cell above the side. */
const namesAlong = (top: string[], { length }: Row[]): string[] => top.slice(top.length > length ? 1 : 0, length + 1);

/** The same names along the top and down the side. Cells may then hold anything. */
function squareAxes(top: string[], rows: Row[]): Axes | undefined {
  const names = namesAlong(top, rows).map(spellingOf);
  if (new Set(names).size !== rows.length) return undefined;
  const down = rows.map(({ cells: [name = ''] }) => name);
  const bySpelling = new Map(down.map((name) => [spellingOf(name), name]));
  if (!names.every((name) => bySpelling.has(name))) return undefined;
  return {
    down,
    across: new Map(names.map((name, nth) => [nth + 1, bySpelling.get(name) ?? ''])),
    others: [...top.keys()].slice(rows.length + 1),
  };
}

/** Names along the top alone, over a square of numbers. */
function bareAxes(top: string[], rows: Row[]): Axes | undefined {
  const names = namesAlong(top, rows);
  const isBare =
    new Set(names).size === rows.length &&
    !names.some(isNumber) &&
    rows.every(({ cells }) => cells.length === names.length && cells.every(isNumber)) &&
    !headerPairs(names).some(namesPeople);
  return isBare ? { down: names, across: new Map(names.entries()) } : undefined;
}

/** Numbers under a top and beside a side that mostly agree: one may lack a name, or spell it in another way. */
function looseAxes(top: string[], rows: Row[]): Axes | undefined {
  const spellings = new Set(top.filter((name) => name && !isNumber(name)).map(spellingOf));
  if (rows.length >= 2 * spellings.size) return undefined;
  const cellsAt = (index: number): string[] => rows.map(({ cells }) => cells[index] ?? '');
  const namesFromTop = (index: number): number =>
    [...new Set(cellsAt(index).map(spellingOf))].filter((name) => spellings.has(name)).length;
  const side = top.findIndex((_, index) => namesFromTop(index) * 2 > rows.length);
  if (side < 0) return undefined;
  const down = cellsAt(side);
  const bySpelling = new Map(down.map((name) => [spellingOf(name), name]));
  const rowOf = (index: number): string | undefined => bySpelling.get(spellingOf(top[index] ?? ''));
  const headed = [...top.keys()].filter((index) => index !== side && top[index]);
  const numeric = headed.filter((index) => cellsAt(index).every((cell) => isNothing(cell) || isNumber(cell)));
  const matched = headed.filter(rowOf);
  if (matched.length < 2 || !matched.every((index) => numeric.includes(index))) return undefined;

  // With more columns than rows, one that names no row is more likely a total or an age than a character.
  const people = numeric.length === rows.length ? numeric : matched;
  const isInOrder =
    people.length === rows.length && people.every((index, nth) => (rowOf(index) ?? down[nth]) === down[nth]);
  return {
    down,
    across: new Map(people.map((index, nth) => [index, (isInOrder ? down[nth] : rowOf(index)) ?? top[index] ?? ''])),
    others: headed.filter((index) => !people.includes(index)),
  };
}

/** A symmetric matrix says everything twice, and repeats would have their weights added. */
function withoutMirrors(links: Row[]): Row[] {
  if (!links.every(({ cells: [, , value = ''] }) => isNumber(value))) return links;
  const keyOf = (from = '', to = '', value = ''): string => [from, to, Number(value) || value].join('\0');
  const places = new Map(links.map(({ cells }, place) => [keyOf(...cells), place]));
  const mirrors = links.map(({ cells: [source, target, value] }) => places.get(keyOf(target, source, value)));
  return mirrors.includes(undefined) ? links : links.filter((_, place) => place < (mirrors[place] ?? 0));
}

/** `grid` is all of the table's rows, titles included. */
export function fromMatrix(table: Table, grid: Row[]): Sheet[] | undefined {
  const start = grid.findIndex(({ cells }) => cells.filter(Boolean).length > 1);
  const [top = [], rows] = [grid[start]?.cells, grid.slice(start + 1)];
  const axes = rows.length >= 3 && (squareAxes(top, rows) ?? bareAxes(top, rows) ?? looseAxes(top, rows));
  if (!axes) return undefined;
  const { down, across, others = [] } = axes;
  // Each row names a character, even one whose cells are all empty or said elsewhere.
  for (const row of rows) settle(row, 'used');
  for (const row of grid.slice(start, start + 1)) settle(row, 'no record');
  const links = rows.flatMap(({ at, cells }, nth) =>
    [...across].flatMap(([index, target]) => {
      const [source = '', value = ''] = [down[nth], cells[index]];
      if (isNothing(value) || Number(value) === 0 || source === target) return [];
      return [{ at, cells: [source, target, value, ...others.map((other) => cells[other] ?? '')] }];
    }),
  );
  if (links.length === 0) {
    const named = rows.map(({ at }, nth) => ({ at, cells: [down[nth] ?? ''] }));
    return [new Sheet({ ...table, holds: 'characters' }, named, ['Name'], grid.slice(0, start))];
  }
  const header = ['Source', 'Target', 'Value', ...others.map((index) => top[index] ?? '')];
  const sheet = new Sheet({ ...table, holds: 'relations' }, withoutMirrors(links), header, grid.slice(0, start));
  const joined = new Set(links.flatMap(({ cells }) => cells.slice(0, 2)));
  const everyone = [
    ...rows.map(({ at }, nth) => ({ at, cells: [down[nth] ?? ''] })),
    ...[...across.values()].map((name) => ({ at: grid[start]?.at ?? 1, cells: [name] })),
  ];
  sheet.loners = everyone.filter(({ cells: [name = ''] }) => !joined.has(name));
  // They are kept so that the report names them.
  for (const column of sheet.columns.slice(3)) column.field = 'ignore';
  return [sheet];
}
