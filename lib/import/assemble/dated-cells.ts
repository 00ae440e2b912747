import type { Change, Relation } from '@/lib/book/book';
import type { Findings } from '../findings';
import { placeOf, type Origin } from '../table';

/** "3:1.5 12:4" is a weight of 1.5 from chapter 3 and of 4 from chapter 12. */
export function weightsIn(cell: string, { table, row }: Origin, findings: Findings): Relation['weights'] {
  if (!cell) return undefined;
  const weights = cell
    .replace(/\s*[:：]\s*/g, ':')
    .split(/[\s;]+/)
    .filter(Boolean)
    .map((pair) => ({ from: Number(/^(\d+):/.exec(pair)?.[1]), weight: Number(/^\d+:(.+)/.exec(pair)?.[1]) }));
  if (weights.every(({ from, weight }) => Number.isFinite(from + weight))) return weights;
  findings.fault(
    placeOf(table, row),
    `the weights "${cell}" are not pairs of a chapter and a weight, such as 3:1 12:4`,
  );
  return undefined;
}

/** A graph file has no room for a third table, so it holds a character's changes as JSON. The schema checks them. */
export function changesIn(cell: string | undefined, { table, row }: Origin, findings: Findings): Change[] | undefined {
  if (!cell) return undefined;
  const isChange = (value: { group?: unknown } | null): boolean =>
    typeof value === 'object' && value !== null && typeof (value.group ?? '') === 'string';
  try {
    const changes: unknown = JSON.parse(cell);
    if (Array.isArray(changes) && changes.every(isChange)) return changes as Change[];
  } catch {
    // Reported below, like JSON of another shape.
  }
  findings.fault(placeOf(table, row), 'the changes are not a list such as [{"from":12,"name":"Ada Vane"}]');
  return undefined;
}
