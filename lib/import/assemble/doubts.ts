import { some } from '@/lib/book/phrases';
import { keyOf } from '../columns/fields';
import { namesRelatives } from '../columns/relative-columns';
import type { Sheet } from '../columns/sheet';
import { likelyDuplicates } from '../meaning/duplicates';
import { termOf } from '../meaning/terms';
import { nameOf } from '../table';
import type { Cast } from './cast';
import type { Context } from './context';
import type { RowRelation } from './relations';

const mayBeDate = (key: string): boolean =>
  /^(start|since|part|act)$|chapter|section|book|volume|season|episode|scene|[章卷集幕]/.test(key) &&
  !/last|end|die|death|count|total|num(?!ber$)|s$|数/.test(key);

/** Warns of what is allowed but may not be meant. */
export function reportDoubts(cast: Cast, relations: readonly RowRelation[], { findings }: Context): void {
  const { members, unlisted } = cast;
  if (unlisted.length > 0)
    findings.warn(`These are named only in relations, and were added: ${some(unlisted.map(({ name }) => name))}.`);
  if (relations.length === 0)
    findings.warn('No relations were found. If a column holds some, name it with --column.', { flag: '--column' });
  const neutral = new Set<string>();
  for (const { label, form } of relations) if (label && form === 'arrow') neutral.add(label);
  // A known role has an arrow for another reason, which has its own warning.
  for (const label of neutral) if (termOf(label)?.usage === 'role' && !termOf(label)?.singular) neutral.delete(label);
  if (neutral.size > 0)
    findings.warn(
      `These labels are shown with an arrow, as they make no sure sentence: ${some([...neutral])}. For one that is a role, give --role LABEL.`,
      { flag: '--role' },
    );

  let pairs: Set<string> | undefined;
  const areRelated = (a: number, b: number): boolean => {
    pairs ??= new Set(relations.map(({ source, target }) => `${source}\0${target}`));
    return pairs.has(`${members[a]?.id}\0${members[b]?.id}`) || pairs.has(`${members[b]?.id}\0${members[a]?.id}`);
  };
  const names = members.map(({ name }) => name);
  for (const [one, other] of likelyDuplicates(names, areRelated))
    findings.warn(`"${one}" and "${other}" may be the same character. They were kept apart.`, {
      kind: 'likely duplicates',
    });
}

/** A column that was not used is named in the report. One that may hold dates or relations deserves a warning too. */
export function reportUnused(sheet: Sheet, { findings }: Context): void {
  for (const column of sheet.free) {
    const isDate =
      !sheet.column('from') && column.isNumeric && column.distinct.size > 1 && mayBeDate(keyOf(column.header));
    const isRelatives = sheet.holds === 'characters' && namesRelatives(column);
    if (!isDate && !isRelatives) continue;
    const field = isDate ? 'from' : 'relatives';
    findings.warn(
      `"${column.header}" was not used. If it ${isDate ? 'tells when the reader learns a row' : 'names other characters'}, give --column "${column.header}=${field}".`,
      { at: sheet.table, flag: `--column ${nameOf(sheet.table)}:${column.index + 1}=${field}` },
    );
  }
}
