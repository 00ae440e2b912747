// Rows whose order of names cannot be trusted keep their labels, and lose the sentences that would rest on that order.
import type { Relation } from '@/lib/book/book';
import { isUndirected } from '../columns/ends';
import type { Sheet } from '../columns/sheet';
import { termOf } from '../meaning/terms';
import type { Cast } from './cast';
import type { Context } from './context';

const FEWEST_TO_TELL = 8;

const isOneWay = ({ label, inverse, form }: Relation): boolean => label !== undefined && !inverse && form !== 'pair';

/** Nobody has two fathers, but many a father has two children. True if the rows only make sense the other way round. */
function seemsBackwards(relations: readonly Relation[]): boolean {
  const isParent = (word = ''): boolean =>
    /^(father|mother|父|母|父[亲親]|母[亲親]|爸爸|妈妈|père|mère|[vV]ater|[mM]utter|padre|madre|отец|мать|아버지|어머니)$/.test(
      word,
    );
  const facts = new Map<string, { parent: string; child: string }>();
  for (const { source, target, label } of relations)
    if (isParent(label)) facts.set(`${label}\0${source}\0${target}`, { parent: label + source, child: label + target });
  const repeats = (end: 'parent' | 'child'): number =>
    facts.size - new Set([...facts.values()].map((fact) => fact[end])).size;
  return repeats('child') > 2 * repeats('parent');
}

/** networkx writes the ends of an undirected edge in the order of its nodes, whichever was given first. */
function followsCast(relations: readonly Relation[], sheet: Sheet, cast: Cast): boolean {
  if (relations.length < FEWEST_TO_TELL || !cast.hasList || sheet.column('direction')?.share(isUndirected) !== 1)
    return false;
  const places = new Map(cast.members.map(({ id }, at) => [id, at]));
  return relations.every(({ source, target }) => (places.get(source) ?? 0) < (places.get(target) ?? 0));
}

export function checkReading(relations: readonly Relation[], sheet: Sheet, cast: Cast, context: Context): void {
  const { options, findings, language } = context;
  if (options.asWritten) return;
  const at = sheet.table;
  if (seemsBackwards(relations)) {
    const reading = options.reading ?? at.reading;
    const flag = `--reading ${reading === 'target-is' ? 'source-is' : 'target-is'}`;
    const outcome = options.reading ? '' : ', so its roles are shown with an arrow';
    findings.warn(`read this way, some have several fathers or mothers${outcome}. Try ${flag}.`, { at, flag });
    for (const relation of options.reading ? [] : relations) if (isOneWay(relation)) relation.form ??= 'arrow';
  } else if (!options.reading && followsCast(relations, sheet, cast)) {
    const doubtful = relations.filter(
      (each) => isOneWay(each) && termOf(each.label ?? '', language)?.usage !== 'mutual',
    );
    for (const relation of doubtful) relation.form = 'pair';
    if (doubtful.length > 0)
      findings.warn(
        `is undirected, so "${doubtful[0]?.label}" does not tell who is what to whom. If the first name is always meant, give --reading source-is.`,
        { at, flag: '--reading source-is' },
      );
  }
}
