// In many spreadsheets a character is named once, and the rows below leave that cell blank.
import type { Row } from '../table';
import type { Column } from './column';
import type { Sheet } from './sheet';

/** The rows in which a blank could mean "as above": it starts the row, and has a name somewhere over it. */
function blankRows({ rows, columns }: Sheet, names: readonly Column[]): Row[] {
  const before = columns.slice(0, names[0]?.index).filter(({ distinct }) => distinct.size > 1);
  const isBlank = ({ cells }: Row, among: readonly Column[]): boolean => among.every(({ index }) => !cells[index]);
  const start = rows.findIndex((row) => !isBlank(row, names));
  return rows.filter((row, at) => at > start && isBlank(row, names) && isBlank(row, before));
}

/** Blanks are slips if they are few, or if the table as readily writes a name out again. */
function isHabit({ rows }: Sheet, { index }: Column, blanks: readonly Row[]): boolean {
  if (blanks.length < 2 || blanks.length * 10 < rows.length || typeof rows[0]?.at !== 'number') return false;
  const repeats = rows.filter(({ cells }, at) => cells[index] && cells[index] === rows[at - 1]?.cells[index]);
  return blanks.length > repeats.length * 2;
}

/** The share of a column's cells that have a value, or will have once it is filled down. */
export function fullness(sheet: Sheet, column: Column): number {
  const share = column.values.length / sheet.rows.length;
  const isFirst = column === sheet.columns.find(({ values }) => values.length > 0);
  return share < 1 && isFirst && isHabit(sheet, column, blankRows(sheet, [column])) ? 1 : share;
}

/** Names the character in each row that continues the one above, and returns those rows. `isWanted` overrides the guess. */
export function fillDown(sheet: Sheet, isWanted?: boolean): Row[] {
  const fields = sheet.holds === 'relations' ? ['source', 'target'] : ['id', 'name', 'firstName', 'lastName'];
  const found = sheet.columns.filter(({ field = '' }) => fields.includes(field));
  const [lead, otherEnd] = sheet.holds === 'relations' ? found : found.slice(0, 1);
  if (!lead || isWanted === false) return [];
  const names = otherEnd ? [lead] : found;
  const blanks = blankRows(sheet, names).filter(({ cells }) => !otherEnd || cells[otherEnd.index]);
  if (!isWanted && !isHabit(sheet, lead, blanks)) return [];

  const continues = new Set(blanks);
  let above: string[] = [];
  for (const row of sheet.rows)
    if (continues.has(row))
      row.cells = sheet.columns.map((column) => (names.includes(column) ? above : row.cells)[column.index] ?? '');
    else if (names.some(({ index }) => row.cells[index])) above = row.cells;
  return blanks;
}
