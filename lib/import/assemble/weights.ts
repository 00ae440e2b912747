import { decimalMarkOf, isNothing, isNumber, toNumber } from '../cells';
import type { Sheet } from '../columns/sheet';
import { placeOf, type Row } from '../table';
import type { Context } from './context';

/** Makes the function that reads a row's weight, with one decimal mark for the whole column. */
export function weightReader(sheet: Sheet, { options, findings }: Context): (row: Row) => number | undefined {
  const { table } = sheet;
  const cellOf = sheet.reader('weight');
  const cells = [...(sheet.column('weight')?.distinct ?? [])];
  const evident = options.decimal ?? decimalMarkOf(cells);
  const decimal = evident ?? table.decimal ?? 'point';
  const doubtful = evident
    ? undefined
    : cells.find((cell) => isNumber(cell) && (decimal === 'comma' ? /[.,]/ : /,/).test(cell));
  const flag = `--decimal ${decimal === 'comma' ? 'point' : 'comma'}`;
  if (doubtful)
    findings.warn(`the weight ${doubtful} was read as ${toNumber(doubtful, decimal)}. If not, give ${flag}.`, {
      at: table,
      flag,
    });

  return (row) => {
    const cell = cellOf(row).normalize('NFKC');
    if (isNothing(cell)) return undefined;
    // A cell whose own mark is plain is read by it, even in a column that mixes the two.
    const weight = /^\d+$/.test(cell)
      ? Number(cell)
      : isNumber(cell)
        ? toNumber(cell, options.decimal ?? decimalMarkOf([cell]) ?? decimal)
        : NaN;
    if (!Number.isFinite(weight)) findings.fault(placeOf(table, row), `the weight "${cell}" is not a number`);
    if (weight < 0) findings.warn('negative weights count by their size alone.', { at: table });
    return Math.abs(weight) || 0;
  };
}
