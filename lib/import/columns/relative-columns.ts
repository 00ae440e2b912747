// Which columns of a table of characters, such as "father" and "killedBy", name other characters.
import { isListCell, isNumber, itemsOf } from '../cells';
import { termOf, toWords } from '../meaning/terms';
import { withoutSuffix } from '../meaning/wording';
import type { Column } from './column';
import { listsAnyRelation } from './fields';
import type { Sheet } from './sheet';
import { isFlag, namesRelation, showsAny, type Sign } from './signs';

interface Facts {
  sheet: Sheet;
  /** Whether a cell names someone who has a row. */
  isCast: (value: string) => boolean;
}

/** Under "father" or "killed by" stand people, even if no row lists them. Under "born" or "likes" may stand anything. */
export function namesRelatives(column: Column): boolean {
  const header = toWords(withoutSuffix(column.header));
  const usage = termOf(header)?.usage;
  const isOfPeople =
    usage === 'role' || usage === 'mutual' || (usage === 'verb' && / (by|of|to)$|^killed$/i.test(header));
  return isOfPeople && !column.isNumeric && !column.mostly(isFlag) && column.sample.length > 0;
}

const withoutLabel = (value: string): string =>
  (isListCell(value) ? (itemsOf(value)[0] ?? '') : value).replace(/(\s*[(（:：]|\s+[-–—]\s).*/s, '');

const isHeadedAsRelation = (column: Column, { isCast }: Facts): boolean =>
  namesRelation(column) || (listsAnyRelation(column.header) && column.mostly((value) => isCast(withoutLabel(value))));

const isHeadedOtherwise = (column: Column, { sheet }: Facts): boolean =>
  (['group', 'aliases', 'description'] as const).some((field) => sheet.isSure(column, field));

function repeatsName({ index, values }: Column, { sheet }: Facts): boolean {
  const own = (sheet.column('name') ?? sheet.column('id'))?.index ?? -1;
  const repeats = sheet.rows.slice(0, 200).filter(({ cells }) => cells[index] === cells[own]);
  return repeats.length > Math.min(200, values.length) / 2;
}

function listsOwnName({ index }: Column, { sheet }: Facts): boolean {
  const nameIn = sheet.reader('name');
  const filled = sheet.rows.filter(({ cells }) => cells[index]).slice(0, 200);
  return filled.filter((row) => itemsOf(row.cells[index] ?? '').includes(nameIn(row))).length * 3 > filled.length;
}

const SIGNS_AGAINST: Sign<Facts>[] = [
  { reason: 'Without a header, nothing says what they are to each other.', shows: ({ header }) => !header },
  { reason: '"Married: yes" names nobody.', shows: (column) => !column.isNumeric && column.mostly(isFlag) },
  {
    reason: "A list that so often has the character's own name holds their other names.",
    shows: (column, facts) => column.mostly(isListCell) && !namesRelation(column) && listsOwnName(column, facts),
  },
  {
    reason:
      'Numbers are ids only under a relation, and only if they fit. Under "children" or "alliances" they are a count.',
    shows: (column, facts) =>
      column.isNumeric &&
      (!isHeadedAsRelation(column, facts) ||
        !column.mostly((value) => value === '0' || facts.isCast(value)) ||
        /children|siblings/i.test(column.header) ||
        termOf(column.header)?.singular),
  },
];

const SIGNS_FOR: Sign<Facts>[] = [
  {
    reason: 'Its header is a relation between people, and its values could be people.',
    shows: (column, facts) =>
      isHeadedAsRelation(column, facts) &&
      !isHeadedOtherwise(column, facts) &&
      (column.isNumeric ||
        namesRelatives(column) ||
        listsAnyRelation(column.header) ||
        column.share(facts.isCast) > 0.2) &&
      !column.mostly((value) => isNumber(itemsOf(value)[0] ?? '') && value !== '0' && !facts.isCast(value)),
  },
  {
    reason: 'Whatever it is called, it names others of the cast. A house may bear the name of its founder, though.',
    shows: (column, facts) =>
      column.mostly(facts.isCast) &&
      !repeatsName(column, facts) &&
      (isHeadedAsRelation(column, facts) || !isHeadedOtherwise(column, facts)),
  },
];

export function assignRelatives(sheet: Sheet): void {
  const [firstIn, lastIn] = [sheet.reader('firstName'), sheet.reader('lastName')];
  const cast = new Set([
    ...(['id', 'name'] as const).flatMap((field) => sheet.column(field)?.values ?? []),
    ...(sheet.column('firstName') ? sheet.rows.map((row) => `${firstIn(row)} ${lastIn(row)}`.trim()) : []),
  ]);
  const facts: Facts = { sheet, isCast: (value) => cast.has(value) || itemsOf(value).some((item) => cast.has(item)) };
  for (const column of sheet.free)
    if (!showsAny(SIGNS_AGAINST, column, facts) && showsAny(SIGNS_FOR, column, facts)) column.field = 'relatives';
}
