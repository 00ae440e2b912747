import { toColor } from '../cells';
import type { Findings } from '../findings';
import { placeOf } from '../table';
import type { Origin } from './context';

export function readColor(cell: string | undefined, { table, row }: Origin, findings: Findings): string | undefined {
  if (!cell) return undefined;
  const color = toColor(cell);
  if (!color) findings.warn(`${placeOf(table, row)}: "${cell}" is not a colour.`, 'unknown colours');
  return color;
}
