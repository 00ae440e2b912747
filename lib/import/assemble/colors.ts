import { toColor } from '../cells';
import type { Findings } from '../findings';
import type { Origin } from '../table';

export function readColor(cell: string | undefined, origin: Origin, findings: Findings): string | undefined {
  if (!cell) return undefined;
  const color = toColor(cell);
  if (!color) findings.warn(`"${cell}" is not a colour.`, { at: origin, kind: 'unknown colours' });
  return color;
}
