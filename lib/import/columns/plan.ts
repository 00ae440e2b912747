// The one step that works out, for every format, what each table holds and what each of its columns is.
import path from 'node:path';
import type { ImportOptions } from '../options';
import { withoutMarkup } from '../markup';
import { termOf } from '../meaning/terms';
import { settle, type Holds, type Table } from '../table';
import { assignCharacterColumns } from './character-columns';
import type { Column } from './column';
import { assignEnds, endsByValues, hasEndHeaders } from './ends';
import { keyOf, matchHeader, type Field } from './fields';
import { fullness } from './fill-down';
import { cleanRows, fromDetails, toSheets } from './find-header';
import { applyOverride } from './overrides';
import { assignRelationColumns } from './relation-columns';
import type { Sheet } from './sheet';

/** Sheets that are written for people. */
const NOT_DATA = /^(help|read ?me|instructions|帮助|使用说明)$/i;

const hasHeader = ({ header = [] }: Sheet, holds: Holds, field: Field): boolean =>
  header.some((cell) => matchHeader(cell, holds, field)?.isSure);

function holdsByHeader(sheet: Sheet): Holds | undefined {
  const { header, table } = sheet;
  if (!header) return undefined;
  const title = keyOf(table.name ?? path.parse(table.file).name);
  if (/^(groups|categories|分组)$/.test(title)) return 'groups';
  if (/^(changes|变化)$/.test(title) && hasHeader(sheet, 'changes', 'id') && hasHeader(sheet, 'changes', 'from'))
    return 'changes';
  if (/^(chapters|章节|回目|目录)$/.test(title) && hasHeader(sheet, 'chapters', 'title')) return 'chapters';
  const isCast = (['name', 'id', 'firstName'] as const).some((field) => hasHeader(sheet, 'characters', field));
  if (hasEndHeaders(sheet, isCast)) return 'relations';
  const hasRelation = header.some(
    (cell) =>
      /^(relation|关系|関系|관계|lien|beziehung|relaci|отношени|связь)/.test(keyOf(cell)) &&
      matchHeader(cell, 'relations', 'label'),
  );
  if (!isCast) return hasRelation ? 'relations' : undefined;
  const ends = hasRelation && endsByValues(sheet);
  return ends && ends[0].overlap(ends[1]) > 0.2 && !ends[0].isNumeric ? 'relations' : 'characters';
}

function holdsByValues(sheet: Sheet, all: readonly Sheet[]): Holds | undefined {
  const others = all.filter((other) => other !== sheet && (other.holds ?? 'relations') === 'relations');
  const covers = (keys: Column, end: Column): boolean => end.share((value) => keys.distinct.has(value)) > 0.7;
  const isListed = (keys: Column): boolean =>
    keys.isUnique && others.some((other) => endsByValues(other)?.every((end) => covers(keys, end)));
  const ends = endsByValues(sheet);
  const overlap = ends?.[0].overlap(ends[1]) ?? 0;
  if (sheet.free.slice(0, 2).some(isListed) && (overlap < 0.2 || ends?.[1].isNumeric)) return 'characters';
  if (
    !ends ||
    ends.some((end) => fullness(sheet, end) < 0.5 || end.mostly((value) => value.length > 60 || termOf(value)?.isExact))
  )
    return undefined;
  const hasTerms = sheet.free.some((column) => column.mostly((value) => termOf(value)));
  const isSmall = sheet.free.length <= 3 && ends[0].isNumeric === ends[1].isNumeric;
  return overlap > 0 || hasTerms || (isSmall && all.length === 1) ? 'relations' : undefined;
}

/** An exported workbook says on its Book sheet that nothing in it is to be tidied. */
export const isAsWritten = (sheets: readonly Sheet[], { asWritten }: ImportOptions): boolean =>
  asWritten ??
  sheets
    .flatMap(({ holds, rows }) => (holds === 'book' ? rows : []))
    .some(
      ({ cells: [key = '', value = ''] }) => matchHeader(key, 'book', 'asWritten') && /^(yes|true|是)$/i.test(value),
    );

export function findSheets(tables: readonly Table[], options: ImportOptions): Sheet[] {
  const data = tables.filter(({ name = '' }) => !NOT_DATA.test(name));
  const details = data.map(fromDetails);
  for (const table of tables) {
    const at = data.indexOf(table);
    if (at < 0 || details[at]) for (const row of table.rows) settle(row, 'no record');
  }
  const clean = isAsWritten(
    details.filter((sheet) => sheet !== undefined),
    options,
  )
    ? undefined
    : withoutMarkup;
  return data
    .flatMap((table, at) => details[at] ?? toSheets(table, cleanRows(table, clean), options.header))
    .filter(({ rows }) => rows.length > 0);
}

export function assignColumns(sheets: readonly Sheet[], options: ImportOptions): void {
  for (const sheet of sheets) sheet.holds ??= holdsByHeader(sheet);
  const data = sheets.filter(({ holds }) => holds !== 'book');
  for (const override of options.column ?? []) applyOverride(data, override);
  for (const sheet of data) sheet.holds ??= holdsByValues(sheet, data);
  const holding = (holds: Holds): Sheet[] => sheets.filter((sheet) => sheet.holds === holds);

  const keys = holding('characters').flatMap((sheet) =>
    sheet.free.filter((column, at) => column.isUnique && (at < 2 || !column.isNumeric)),
  );
  const cast = new Set(keys.flatMap(({ values }) => values));
  const isChinese = (ends: Column): boolean =>
    [ends, ...keys].some((column) => column.mostly((value) => /\p{Script=Han}/u.test(value)));
  for (const sheet of holding('relations')) assignEnds(sheet, cast);
  for (const sheet of data)
    if (options.asWritten || ['changes', 'groups', 'chapters'].includes(sheet.holds ?? '')) sheet.assignAllNamed();
  for (const sheet of holding('relations')) assignRelationColumns(sheet, isChinese);

  const ends = holding('relations').flatMap((sheet) => [sheet.column('source'), sheet.column('target')]);
  const referred = new Set(ends.flatMap((end) => [...(end?.distinct ?? [])]));
  // Beside a table of relations, a column such as "parent" is more often a program's own than a tie.
  const takesRelatives = holding('relations').every(({ table }) => table.reading);
  for (const sheet of holding('characters')) assignCharacterColumns(sheet, referred, takesRelatives);
}
