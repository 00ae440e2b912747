import type { Draft } from './draft';

export const PARTS = ['details', 'characters', 'relations', 'questions', 'evidence'] as const;
export type Part = (typeof PARTS)[number];

export interface Place {
  part: Part;
  /** Empty for the details, of which there is one record. */
  key: string;
}

/** One record of a draft, as it is sent and stored. Without `record`, it says that there is none at that place. */
export interface Row extends Place {
  record?: object;
}

export interface RowChange extends Place {
  before?: object;
  after?: object;
}

export const recordAt = (draft: Draft, { part, key }: Place): object | undefined =>
  part === 'details' ? draft.details : draft[part].get(key);

export const rowsOf = (draft: Draft): Row[] =>
  PARTS.flatMap((part): Row[] =>
    part === 'details'
      ? [{ part, key: '', record: draft.details }]
      : [...draft[part]].map(([key, record]) => ({ part, key, record })),
  );

export function withRows(draft: Draft, rows: Iterable<Row>): Draft {
  const lists: Partial<Record<Part, Map<string, object>>> = {};
  let details: object = draft.details;
  for (const { part, key, record } of rows) {
    if (part === 'details') details = record ?? details;
    else {
      const list = (lists[part] ??= new Map<string, object>(draft[part]));
      if (record) list.set(key, record);
      else list.delete(key);
    }
  }
  return { ...draft, ...lists, details } as Draft;
}

/** Equal as JSON, whatever the order of their keys. */
export function isSame(a: unknown, b: unknown): boolean {
  if (a === b) return true;
  if (typeof a !== 'object' || typeof b !== 'object' || !a || !b || Array.isArray(a) !== Array.isArray(b)) return false;
  const [left, right] = [a, b] as [Record<string, unknown>, Record<string, unknown>];
  for (const key in left) if (!isSame(left[key], right[key])) return false;
  for (const key in right) if (left[key] === undefined && right[key] !== undefined) return false;
  return true;
}

/** An edit leaves most lists and records as the very same objects, which are passed over at no cost. */
export function changesBetween(old: Draft, next: Draft): RowChange[] {
  const changes: RowChange[] = [];
  const note = (part: Part, key: string, before?: object, after?: object): void => {
    if (!isSame(before, after)) changes.push({ part, key, before, after });
  };
  for (const part of PARTS) {
    if (part === 'details') note(part, '', old.details, next.details);
    else if (old[part] !== next[part]) {
      for (const [key, record] of next[part]) note(part, key, old[part].get(key), record);
      for (const [key, record] of old[part]) if (!next[part].has(key)) note(part, key, record);
    }
  }
  return changes;
}
