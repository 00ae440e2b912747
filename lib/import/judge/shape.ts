// Whether the cast and its ties fit the records that they were made of.
import path from 'node:path';
import { some } from '@/lib/book/phrases';
import type { Column } from '../columns/column';
import { isIdHeader } from '../columns/fields';
import type { Sheet } from '../columns/sheet';
import { groupBy } from '../meaning/merge';
import { nameOf, type Row } from '../table';
import { holdsNames } from './names';
import { headingOf, meaning, quoted, type Check } from './result';

/** Fewer rows than this may have any shape by chance. */
const FEWEST_ROWS = 6;

const titleOf = ({ table }: Sheet): string => nameOf({ ...table, file: path.basename(table.file) });

export const castAndRelationsDiffer: Check = ({ cast: { members, unlisted }, relations }) => {
  if (unlisted.length === 0) return undefined;
  const referred = new Set(relations.flatMap(({ source, target }) => [source, target]));
  const added = new Set(unlisted);
  const listed = members.filter((member) => !added.has(member));
  const met = listed.filter(({ id }) => referred.has(id)).length;
  if (met >= unlisted.length / 2 || met >= listed.length / 3) return undefined;
  return {
    message:
      `The relations name ${quoted(unlisted)}, but the cast lists ${quoted(listed)}. ` +
      'Point to the column that the relations refer to with --column COLUMN=id, or import the relations alone.',
  };
};

/** In a web of people, some stand at both ends. Two columns that share nobody, and have no label, are two kinds of thing. */
export const endsNeverMeet: Check = ({ sheets, cast }) => {
  for (const sheet of sheets) {
    const [source, target, { length }] = [sheet.column('source'), sheet.column('target'), sheet.rows];
    if (!source || !target || length < FEWEST_ROWS) continue;
    // `{ "Keepers": ["Ada", "Tom"] }` has the shape of someone's list of friends.
    const isKeyedList = sheet.table.reading === 'target-is' && cast.unlisted.length === target.distinct.size;
    if (!isKeyedList && (!sheet.hasGuessedEnds || cast.hasList)) continue;
    const isLabelled = sheet.column('label')?.values.length ?? sheet.column('weight')?.values.length ?? 0;
    const [few, many] = source.distinct.size < target.distinct.size ? [source, target] : [target, source];
    // One person with all their ties is a web too.
    if (isLabelled * 2 > length || few.distinct.size === 1 || few.overlap(many) > 0.1) continue;
    const hubs = [...few.distinct].map((name) => ({ name }));
    return {
      message:
        few.distinct.size * 2 <= length
          ? `Every relation would end at one of ${quoted(hubs)}, as if those were groups.`
          : `${length} rows would make ${cast.members.length} characters, as ${headingOf(source)} and ${headingOf(target)} have hardly a name in common.`,
    };
  }
  return undefined;
};

export const castFarSmaller: Check = ({ sheets, cast }) => {
  for (const sheet of sheets.filter(({ holds, rows }) => holds === 'characters' && rows.length >= FEWEST_ROWS)) {
    const { size } = new Set(sheet.rows.map((row) => cast.memberIn(row)));
    const better = size * 3 <= sheet.rows.length && sheet.free.find(holdsNames);
    if (better && better.distinct.size > size * 2)
      return {
        message: `The ${sheet.rows.length} rows of ${titleOf(sheet)} would make only ${size} characters, though ${headingOf(better)} has ${better.distinct.size} names.`,
        remedies: [meaning(sheet, sheets, [[better, 'name']])],
      };
  }
  return undefined;
};

/** A key of its own for each row, which does not merely count them. */
const holdsIds = (column: Column): boolean =>
  isIdHeader(column.header) && column.distinct.size === column.values.length && !column.countsRows;

export const differentIdsMerged: Check = ({ sheets, cast }) => {
  for (const sheet of sheets.filter(({ holds }) => holds === 'characters')) {
    const ids = sheet.column('id') ? undefined : sheet.free.find(holdsIds);
    // Where most characters have several rows, the ids are those of something else.
    if (!ids || !sheet.column('name')?.isUnique) continue;
    const merged = groupBy(
      sheet.rows.filter(({ cells }) => cells[ids.index]),
      (row) => cast.memberIn(row)?.id ?? '',
    ).flatMap(([first, second]) => (second && cast.memberIn(first)) ?? []);
    if (merged.length > 0)
      return {
        message: `Rows with different values of ${headingOf(ids)} would become one character: ${quoted(merged)}.`,
        remedies: [meaning(sheet, sheets, [[ids, 'id']])],
      };
  }
  return undefined;
};

const reasonOf = ({ of, fate = of?.fate }: Row): string[] => (typeof fate === 'object' ? [fate.reason] : []);

export const mostRowsSkipped: Check = ({ sheets }) => {
  for (const sheet of sheets.filter(({ holds }) => holds === 'characters' || holds === 'relations')) {
    const reasons = sheet.rows.flatMap(reasonOf);
    if (reasons.length >= FEWEST_ROWS && reasons.length * 2 > sheet.rows.length) {
      const counts = groupBy(reasons, String).map((same) => `${same.length} ${same[0]}`);
      return {
        message: `Of the ${sheet.rows.length} rows of ${titleOf(sheet)}, most would be left out: ${some(counts)}.`,
        remedies: [{ fillDown: true }],
      };
    }
  }
  return undefined;
};

/** A workbook may well have sheets of places or scenes. One that sets the cast side by side holds their relations. */
export const relationsUnread: Check = ({ sheets, cast, relations }) => {
  for (const sheet of relations.length > 0 ? [] : sheets.filter(({ holds }) => !holds)) {
    const [one, other] = sheet.columns.filter((column) => column.share((cell) => cast.find(cell)) > 0.8);
    if (one && other)
      return {
        message: `There would be no relations, though ${titleOf(sheet)}, which was not read, has two columns of characters.`,
        remedies: [
          meaning(sheet, sheets, [
            [one, 'source'],
            [other, 'target'],
          ]),
        ],
      };
  }
  return undefined;
};

/** Relations have ids too, but their ends never refer to those. */
export const recordsAreCharacters: Check = ({ sheets }) => {
  for (const sheet of sheets) {
    const ends = sheet.columns.filter(({ field }) => field === 'source' || field === 'target');
    const isReferredTo = (ids: Column): boolean =>
      ends.every((end) => end.share((cell) => ids.distinct.has(cell)) > 0.8);
    const own =
      ends.length === 2 &&
      sheet.free.find((each) => each.isUnique && !each.isNumeric && holdsIds(each) && isReferredTo(each));
    if (own)
      return {
        message: `${titleOf(sheet)} was read as relations, but their ends refer to its own column ${headingOf(own)}, as if each row were a character.`,
        remedies: [meaning(sheet, sheets, [[own, 'name']])],
      };
  }
  return undefined;
};

/** A program's file has much else beside its cast. But where its relations had to be guessed too, it was not understood. */
export const mostOfFileUnread: Check = ({ sheets, omissions }) => {
  for (const { table } of sheets.filter(({ hasGuessedEnds, header }) => hasGuessedEnds && header)) {
    const read = sheets.reduce((sum, sheet) => sum + (sheet.table.file === table.file ? sheet.rows.length : 0), 0);
    const unread = omissions.reduce((sum, { file, count }) => sum + (file === table.file ? count : 0), 0);
    if (unread > read)
      return {
        message: `Of the records in ${path.basename(table.file)}, ${unread} would be left out, and the ends of its relations were guessed.`,
      };
  }
  return undefined;
};
