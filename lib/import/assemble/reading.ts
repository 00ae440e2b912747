// Rows whose order of names cannot be trusted keep their labels, and lose the sentences that would rest on that order.
import type { Relation } from '@/lib/book/book';
import { isUndirected } from '../columns/ends';
import type { Sheet } from '../columns/sheet';
import { groupBy } from '../meaning/merge';
import { termOf } from '../meaning/terms';
import { LEXICONS } from '../words';
import type { Cast } from './cast';
import type { Context } from './context';

const FEWEST_TO_TELL = 8;

const isOneWay = ({ label, inverse, form }: Relation): boolean => label !== undefined && !inverse && form !== 'pair';

/** How many more than `most` each key has of the others. */
function excess(pairs: readonly [key: string, other: string][], most: number): number {
  const others = new Map<string, Set<string>>();
  for (const [key, other] of pairs) others.set(key, (others.get(key) ?? new Set<string>()).add(other));
  return [...others.values()].reduce((sum, { size }) => sum + Math.max(0, size - most), 0);
}

/**
 * Nobody has two fathers or three parents, but many a parent has three children. True if the rows only make sense the
 * other way round.
 */
function seemsBackwards(relations: readonly Relation[], language: string): boolean {
  const byLabel = groupBy(
    relations.filter(({ label, form }) => label && !form),
    ({ label = '' }) => label,
  );
  let [asRead, turned] = [0, 0];
  for (const same of byLabel) {
    const { label = '' } = same[0];
    const { roles: [role] = [], prefix, language: own = '' } = termOf(label, language) ?? {};
    if (prefix !== '' || (role !== 'parent' && role !== 'child')) continue;
    const most =
      role === 'parent' && label !== '父母' && label.toLowerCase() !== LEXICONS[own]?.neutral.parent?.toLowerCase()
        ? 1
        : 2;
    const ofTargets = excess(
      same.map(({ source, target }) => [target, source]),
      most,
    );
    const ofSources = excess(
      same.map(({ source, target }) => [source, target]),
      most,
    );
    asRead += role === 'parent' ? ofTargets : ofSources;
    turned += role === 'parent' ? ofSources : ofTargets;
  }
  return asRead > 2 * turned;
}

/** networkx writes the ends of an undirected edge in the order of its nodes, whichever was given first. */
function followsCast(relations: readonly Relation[], sheet: Sheet, cast: Cast): boolean {
  if (relations.length < FEWEST_TO_TELL || !cast.hasList || sheet.column('direction')?.share(isUndirected) !== 1)
    return false;
  const places = new Map(cast.members.map(({ id }, at) => [id, at]));
  return relations.every(({ source, target }) => (places.get(source) ?? 0) < (places.get(target) ?? 0));
}

/** Beside a subtype, a type such as "master" is a heading for rows that run either way. */
const hasSubtypes = ({ header = [] }: Sheet): boolean => header.some((cell) => /^sub.?(type|category)$/i.test(cell));

export function checkReading(relations: readonly Relation[], sheet: Sheet, cast: Cast, context: Context): void {
  const { options, findings, language } = context;
  if (options.asWritten) return;
  const at = sheet.table;
  if (seemsBackwards(relations, language)) {
    const reading = options.reading ?? at.reading;
    const flag = `--reading ${reading === 'target-is' ? 'source-is' : 'target-is'}`;
    const outcome = options.reading ? '' : ', so its roles are shown with an arrow';
    findings.warn(`read this way, some have too many fathers, mothers or parents${outcome}. Try ${flag}.`, {
      at,
      flag,
    });
    for (const relation of options.reading ? [] : relations) if (isOneWay(relation)) relation.form ??= 'arrow';
  } else if (!options.reading && (hasSubtypes(sheet) || followsCast(relations, sheet, cast))) {
    const doubtful = relations.filter(
      (each) => isOneWay(each) && termOf(each.label ?? '', language)?.usage !== 'mutual',
    );
    for (const relation of doubtful) relation.form = 'pair';
    if (doubtful.length > 0)
      findings.warn(
        `${hasSubtypes(sheet) ? 'has only broad types' : 'is undirected'}, so "${doubtful[0]?.label}" does not tell who is what to whom. If the first name is always meant, give --reading source-is.`,
        { at, flag: '--reading source-is' },
      );
  }
}
