import path from 'node:path';
import { InputError } from '@/lib/book/input-error';
import { nameOf } from '../table';
import { fieldsOf, keyOf } from './fields';
import type { Sheet } from './sheet';

const KINDS_OF_TABLE = ['characters', 'relations'] as const;
const FIELDS = [...new Set(KINDS_OF_TABLE.flatMap(fieldsOf)), 'ignore' as const];

/** Applies one `--column [TABLE:]COLUMN=FIELD`. A column goes by its header or its number. */
export function applyOverride(sheets: readonly Sheet[], override: string): void {
  const [, place = '', wanted = ''] = /^(.*)=(.*)$/.exec(override) ?? [];
  const field = FIELDS.find((each) => keyOf(each) === keyOf(wanted).replace('colour', 'color'));
  if (!field)
    throw new InputError(`--column ${override}: write COLUMN=FIELD, where FIELD is one of ${FIELDS.join(', ')}.`);
  const suits = KINDS_OF_TABLE.filter((holds) => field === 'ignore' || fieldsOf(holds).includes(field));

  const found = sheets.flatMap((sheet) => {
    if (sheet.holds && !suits.some((holds) => holds === sheet.holds)) return [];
    const { file, name } = sheet.table;
    const prefix = [nameOf(sheet.table), name, file, path.basename(file)].find(
      (each) => each && place.startsWith(`${each}:`),
    );
    const key = prefix ? place.slice(prefix.length + 1) : place;
    const column =
      sheet.columns.find(({ header }) => header && keyOf(header) === keyOf(key)) ?? sheet.columns[Number(key) - 1];
    return column ? [{ sheet, column, isNumbered: /^\d+$/.test(key) }] : [];
  });
  if (found.length === 0) throw new InputError(`--column ${override}: there is no such column. --dry-run lists them.`);
  if (found.length > 1 && found.some(({ isNumbered }) => isNumbered)) {
    const tables = found.map(({ sheet }) => nameOf(sheet.table)).join(' or ');
    throw new InputError(
      `--column ${override}: could mean ${tables}. Put the file's or the sheet's name and a colon first.`,
    );
  }
  for (const { sheet, column } of found) {
    column.field = field;
    if (field === 'source' || field === 'target') sheet.holds = 'relations';
    if (field === 'name' || field === 'relatives') sheet.holds = 'characters';
  }
}
