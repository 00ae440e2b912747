import { isListCell, itemsOf } from '../cells';
import type { Sheet } from '../columns/sheet';
import { rowFrom, type Row } from '../table';
import type { Cast } from './cast';

const SEPARATOR = /[\n|;；、,，]| & | and /;

/** A row for each of the characters in a cell such as "Ada, Ben". A name may have a comma, so each must be known alone. */
export function withOneEach(sheet: Sheet, cast: Cast): Row[] {
  const ends = sheet.columns.filter(({ field }) => field === 'source' || field === 'target');
  const isKnown = (name: string): boolean =>
    ends.some(({ distinct }) => distinct.has(name)) || cast.find(name) !== undefined;
  return ends.reduce((rows, { index, distinct }) => {
    const lists = new Map<string, string[]>();
    for (const cell of distinct) {
      const names = (isListCell(cell) || SEPARATOR.test(cell)) && !cast.find(cell) ? itemsOf(cell, SEPARATOR) : [];
      if (names.length > 1 && (isListCell(cell) || names.every(isKnown))) lists.set(cell, names);
    }
    return lists.size === 0
      ? rows
      : rows.flatMap(
          (row) => lists.get(row.cells[index] ?? '')?.map((name) => rowFrom(row, row.cells.with(index, name))) ?? row,
        );
  }, sheet.rows);
}
