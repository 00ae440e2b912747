import type { Relation } from '@/lib/book/book';
import { formOf } from '@/lib/book/sentence';

/** Whatever else a relation carries, such as the row it came from, is kept from the first of those merged. */
type Merged<Extra> = Relation & Extra;

const isMutual = ({ label, inverse, form }: Relation): boolean => form === 'pair' || label === inverse;
const rootOf = (label = ''): string => label.toLowerCase().replace(/^is | of$/g, '');

function addRepeat(kept: Relation, repeat: Relation): void {
  kept.weight = (kept.weight ?? 1) + (repeat.weight ?? 1);
  // Without a date, it is known from the start.
  kept.from = kept.from && repeat.from && Math.min(kept.from, repeat.from);
  kept.kind ??= repeat.kind;
  if (repeat.note && !kept.note?.includes(repeat.note)) kept.note = `${kept.note ?? ''} ${repeat.note}`.trim();
}

/** Notes of different chapters stay apart, or the later would be read too early. */
function repeatKey(relation: Relation, first: string): string {
  const { source, label, inverse, note, from, until, kind } = relation;
  const direction = isMutual(relation) ? '' : source === first;
  return JSON.stringify([
    direction,
    rootOf(label),
    isMutual(relation) || inverse,
    label ? '' : kind,
    until,
    (note ?? until) && from,
    note && !label && note,
  ]);
}

const takesName = ({ form, label }: Relation): boolean => form === 'verb' && formOf(label) !== 'verb';

function couldBeInverses(one: Relation, other: Relation): boolean {
  const isOpen = (each: Relation): boolean =>
    each.form !== 'pair' && each.label !== undefined && each.inverse === undefined;
  // One relation has one form, though "killed by" reads well beside either "killed" or "killer".
  const formsAgree = one.form === other.form || !(takesName(one) || takesName(other));
  const kindsAgree = !one.kind || !other.kind || one.kind === other.kind;
  return (
    isOpen(one) &&
    isOpen(other) &&
    one.source === other.target &&
    one.from === other.from &&
    one.until === other.until &&
    formsAgree &&
    kindsAgree
  );
}

function joinInverse(kept: Relation, other: Relation): void {
  kept.inverse = other.label;
  if (kept.form !== other.form) kept.form = undefined;
  kept.kind ??= other.kind;
  if (other.weight !== undefined) kept.weight = Math.max(kept.weight ?? 1, other.weight);
  if (other.note && other.note !== kept.note) kept.note = `${kept.note ?? ''} ${other.note}`.trim();
}

/** So many labels between two characters are a log of events, in which no row is another's inverse. */
const MOST_TO_MATCH = 50;

function mergePair<Extra>(relations: Merged<Extra>[]): Merged<Extra>[] {
  const distinct = new Map<string, Merged<Extra>>();
  for (const relation of relations) {
    const key = repeatKey(relation, relations[0]?.source ?? '');
    const kept = distinct.get(key);
    if (!kept) distinct.set(key, relation);
    else {
      addRepeat(kept, relation);
      // "father" reads better than "father of".
      if (!relation.form && kept.form === 'verb') Object.assign(kept, { label: relation.label, form: undefined });
    }
  }
  const left = new Set(distinct.values());
  for (const needsSameKind of left.size > MOST_TO_MATCH ? [] : [true, false])
    for (const one of left) {
      const other = [...left].find(
        (each) => couldBeInverses(one, each) && (!needsSameKind || (one.kind && one.kind === each.kind)),
      );
      if (!other) continue;
      joinInverse(one, other);
      left.delete(other);
    }
  // The first speaks for the pair, and a known term says most.
  return [...left].sort((a, b) => Number(!a.kind) - Number(!b.kind));
}

/** Repeats become one relation of their summed weight, and a row each way one relation with an inverse. */
export function mergeRelations<Extra>(relations: readonly Merged<Extra>[]): Merged<Extra>[] {
  const pairs = new Map<string, Merged<Extra>[]>();
  for (const relation of relations) {
    const { source, target } = relation;
    const key = source < target ? `${source}\0${target}` : `${target}\0${source}`;
    const known = pairs.get(key);
    if (known) known.push(relation);
    else pairs.set(key, [relation]);
  }
  return [...pairs.values()].flatMap((own) => (own.length > 1 ? mergePair(own) : own));
}
