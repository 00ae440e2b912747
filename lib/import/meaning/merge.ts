import type { Relation } from '@/lib/book/book';
import { formOf } from '@/lib/book/sentence';
import { Inverses } from './inverses';

/** Whatever else a relation carries, such as the row it came from, is kept from the first of those merged. */
type Merged<Extra> = Relation & Extra;

const isMutual = ({ label, inverse, form }: Relation): boolean => form === 'pair' || label === inverse;
const rootOf = (label = ''): string => label.toLowerCase().replace(/^is (the |an? )?| of$/g, '');

export const finalWeightOf = ({ weight = 1, weights }: Relation): number => weights?.at(-1)?.weight ?? weight;

function addNote(kept: Relation, { note }: Relation): void {
  if (note && !kept.note?.includes(note)) kept.note = `${kept.note ?? ''} ${note}`.trim();
}

/** At each chapter, the weight is that of the rows so far. A row without a date is known from the start. */
function joinRepeats<Extra>(kept: Merged<Extra>, repeats: readonly Relation[]): Merged<Extra> {
  const totals = new Map<number, number>();
  let total = 0;
  for (const { from = 0, weight = 1 } of [kept, ...repeats].sort((a, b) => (a.from ?? 0) - (b.from ?? 0)))
    totals.set(from, (total += weight));
  const [first, ...later] = [...totals].map(([from, weight]) => ({ from, weight }));
  Object.assign(
    kept,
    { from: first?.from || undefined, weight: first?.weight },
    later.length > 0 && { weights: later },
  );
  for (const repeat of repeats) {
    addNote(kept, repeat);
    // "father" reads better than "father of".
    if (!repeat.form && kept.form === 'verb') Object.assign(kept, { label: repeat.label, form: undefined });
  }
  return kept;
}

/** Notes and kinds of different chapters stay apart, or the later would be seen too early. */
function repeatKey(relation: Relation, first: string): string {
  const { source, label, inverse, note, from, until, kind, weights } = relation;
  return JSON.stringify([
    isMutual(relation) ? '' : source === first,
    rootOf(label),
    isMutual(relation) || inverse,
    kind,
    until,
    (note ?? until) && from,
    note && !label && note,
    weights,
  ]);
}

const takesName = ({ form, label }: Relation): boolean => form === 'verb' && formOf(label) !== 'verb';
const isOpen = ({ form, label, inverse = label }: Relation): boolean => form !== 'pair' && inverse === label;

/** Rewords `kept` so that it also says what `other` does, if the two are one fact. */
function absorb(kept: Relation, other: Relation, inverses: Inverses): boolean {
  if (!kept.label || !other.label || kept.from !== other.from || kept.until !== other.until) return false;
  if (other.form === 'arrow' && kept.form !== 'arrow') {
    const isImplied = inverses.isImplied(other.label, kept.label);
    if (isImplied && !kept.inverse && kept.label.endsWith(' of'))
      Object.assign(kept, { label: rootOf(kept.label), form: undefined });
    return isImplied;
  }
  if (kept.source !== other.target || !isOpen(kept) || !isOpen(other)) return false;
  if (kept.label === other.label && !inverses.isSymmetric(kept)) {
    // Some programs list every edge both ways, and then "father" does not tell which is which.
    if (takesName(kept) || /\s(by|with)$/.test(kept.label)) return false;
    Object.assign(kept, { form: 'pair', inverse: undefined });
    return true;
  }
  // One relation has one form, though "killed by" reads well beside either "killed" or "killer".
  const formsAgree = kept.form === other.form || !(takesName(kept) || takesName(other) || kept.form === 'arrow');
  if (!formsAgree || (kept.label !== other.label && !inverses.match(kept.label, other.label))) return false;
  kept.inverse = other.label;
  if (kept.form !== other.form) kept.form = undefined;
  return true;
}

/** So many labels between two characters are a log of events, in which no row is another's inverse. */
const MOST_TO_MATCH = 50;

export function groupBy<Item>(items: readonly Item[], keyOf: (item: Item) => string): [Item, ...Item[]][] {
  const groups = new Map<string, [Item, ...Item[]]>();
  for (const item of items) {
    const key = keyOf(item);
    if (!groups.get(key)?.push(item)) groups.set(key, [item]);
  }
  return [...groups.values()];
}

function mergePair<Extra>(relations: Merged<Extra>[], inverses: Inverses): Merged<Extra>[] {
  const left = new Set(
    groupBy(relations, (relation) => repeatKey(relation, relations[0]?.source ?? '')).map(([first, ...repeats]) =>
      repeats.length > 0 ? joinRepeats(first, repeats) : first,
    ),
  );
  for (const kept of left.size > MOST_TO_MATCH ? [] : left)
    for (const other of left) {
      if (other === kept || !absorb(kept, other, inverses)) continue;
      left.delete(other);
      kept.kind ??= other.kind;
      addNote(kept, other);
      if (other.weight !== undefined && finalWeightOf(other) >= finalWeightOf(kept))
        Object.assign(kept, { weight: other.weight, weights: other.weights });
    }
  // The first speaks for the pair, and a known term says most.
  return [...left].sort((a, b) => Number(!a.kind) - Number(!b.kind));
}

/**
 * Repeats become one relation of their summed weight, and two rows that are each other's inverse one relation with
 * both labels. An inverse that no row gives is supplied where it is certain.
 */
export function mergeRelations<Extra>(relations: readonly Merged<Extra>[], language: string): Merged<Extra>[] {
  const inverses = new Inverses(language);
  const merged = groupBy(relations, ({ source, target }) =>
    source < target ? `${source}\0${target}` : `${target}\0${source}`,
  ).flatMap((own) => (own.length > 1 ? mergePair(own, inverses) : own));
  for (const relation of merged) inverses.complete(relation);
  return merged;
}
