import { isSame, type Place } from './rows';

/** Two people changed one thing. Without `field`, it is the whole record, which one of them may have removed. */
export interface Conflict extends Place {
  field?: string;
  mine?: unknown;
  theirs?: unknown;
}

type Fields = Record<string, unknown>;

/**
 * Joins two versions of a record, field by field. `bases` are the versions that mine grew from, the oldest first. Where
 * both changed a field, theirs stands and the conflict is reported.
 */
export function reconcile(
  { part, key }: Place,
  bases: readonly (object | undefined)[],
  mine: object | undefined,
  theirs: object | undefined,
): { record?: object; conflicts: Conflict[] } {
  const [base] = bases;
  if (bases.some((each) => isSame(each, theirs))) return { record: mine, conflicts: [] };
  if (isSame(mine, base) || isSame(mine, theirs)) return { record: theirs, conflicts: [] };
  const [my, their] = [mine, theirs] as (Fields | undefined)[];
  // One person's label on the other's ends would be a sentence that neither wrote.
  if (!my || !their || my.source !== their.source || my.target !== their.target)
    return { record: theirs, conflicts: [{ part, key, mine, theirs }] };

  const record: Fields = {};
  const conflicts: Conflict[] = [];
  for (const field of new Set([...Object.keys(their), ...Object.keys(my)])) {
    const olds = bases.map((each) => (each as Fields | undefined)?.[field]);
    const isMine = olds.some((old) => isSame(old, their[field]));
    record[field] = isMine ? my[field] : their[field];
    if (!isMine && field !== 'order' && !isSame(my[field], olds[0]) && !isSame(my[field], their[field]))
      conflicts.push({ part, key, field, mine: my[field], theirs: their[field] });
  }
  return { record, conflicts };
}
