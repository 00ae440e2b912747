import { fieldsOf, matchHeader, type FieldOf } from '../columns/fields';
import type { Sheet } from '../columns/sheet';
import type { Origin } from '../table';

export type Details = Partial<Record<FieldOf<'book'>, Origin & { value: string }>>;

/** Graph files use these words in senses of their own, so they count only in a sheet that is about the book. */
const OWN_TO_SHEETS = ['format', 'chapters', 'cover', 'slug', 'opening'];

/** What the files say of the book as a whole. */
export function readDetails(sheets: readonly Sheet[]): Details {
  const details: Details = {};
  const entries = sheets
    .filter(({ holds }) => holds === 'book')
    .flatMap(({ table, rows }) => rows.map((row) => ({ table, row })));
  for (const field of fieldsOf('book') as FieldOf<'book'>[]) {
    const [best] = entries
      .flatMap((origin) => {
        const [key = '', value] = origin.row.cells;
        const rank = matchHeader(key, 'book', field)?.rank;
        const isSheet = typeof origin.row.at === 'number';
        if (!value || rank === undefined) return [];
        const isForeign =
          field === 'language'
            ? !/^[a-z]{2,3}(-\w+)*$/i.test(value)
            : OWN_TO_SHEETS.includes(field) && !(['chapters', 'opening'].includes(field) && /^\d+$/.test(value));
        return isSheet || !isForeign ? [{ ...origin, value, rank }] : [];
      })
      .sort((a, b) => a.rank - b.rank);
    details[field] = best;
  }
  const { language } = details;
  if (language)
    language.value = language.value
      .replace(/^english$|^英[文语]$/i, 'en')
      .replace(/^chinese$|^(简体)?中文$|^汉语$/i, 'zh');
  return details;
}
