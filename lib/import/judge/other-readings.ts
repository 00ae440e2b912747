// The other ways in which some tables could be read.
import { namesChapter } from '../cells';
import type { Column } from '../columns/column';
import type { Field } from '../columns/fields';
import type { Sheet } from '../columns/sheet';
import type { Correction } from '../options';
import { pairsOf } from '../table';
import { looksLikeNames } from './names';
import { meaning } from './result';

/** Names and ends stand near the start of a table. */
const FIRST_COLUMNS = 8;

/** Without a header, the first other column of words is a group if it repeats, and else a description. */
function asCast(sheet: Sheet, name: Column): [Column, Field][] {
  const beside = sheet.header
    ? undefined
    : sheet.columns.find(
        (each) => each !== name && each.sample.length > 0 && !each.isNumeric && !each.mostly(namesChapter),
      );
  if (!beside) return [[name, 'name']];
  return [
    [name, 'name'],
    [beside, beside.distinct.size * 2 <= beside.values.length ? 'group' : 'description'],
  ];
}

/** The likelier come first. None has been tried. */
export function otherReadings(sheets: readonly Sheet[]): Correction[] {
  const data = sheets.filter(({ holds = 'characters' }) => holds === 'characters' || holds === 'relations');
  return data.flatMap((sheet) => {
    const columns = sheet.columns.filter(({ values }) => values.length * 2 > sheet.rows.length).slice(0, FIRST_COLUMNS);
    const ends = pairsOf(columns.filter((column) => !column.isNumeric && column.distinct.size > 2)).filter(
      ([one, other]) => one.overlap(other) > 0.2 && (one.field !== 'source' || other.field !== 'target'),
    );
    // Someone who is in several groups has a row for each, so names may repeat, but less than the groups do.
    const most = Math.max(...columns.map(({ distinct }) => distinct.size));
    const names = columns.filter(
      (column) => column.field !== 'name' && column.distinct.size > most * 0.7 && looksLikeNames(column),
    );
    return [
      ...ends.map(([one, other]) =>
        meaning(sheet, sheets, [
          [one, 'source'],
          [other, 'target'],
        ]),
      ),
      ...names.map((name) => meaning(sheet, sheets, asCast(sheet, name))),
    ];
  });
}
