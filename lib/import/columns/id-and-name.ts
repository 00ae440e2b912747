// Which columns of a table of characters say who each one is.
import { isImage, itemsOf } from '../cells';
import type { Row } from '../table';
import type { Column } from './column';
import { keyOf } from './fields';
import type { Sheet } from './sheet';
import { firstToShow, isFlag, isProse, namesRelation, showsAny, type Sign } from './signs';

interface Facts {
  sheet: Sheet;
  /** What the tables of relations call their ends. */
  referred: ReadonlySet<string>;
}

function isReferredTo({ distinct }: Column, { referred }: Facts): boolean {
  let hits = 0;
  for (const value of distinct) if (referred.has(value)) hits++;
  return hits > Math.min(referred.size, distinct.size) / 2 && hits > referred.size / 4;
}

const isNames = (column: Column): boolean =>
  !column.isNumeric && !column.mostly(isFlag) && column.distinct.size * 3 > column.values.length;

const isPointedAt = ({ distinct }: Column, { sheet }: Facts): boolean =>
  sheet.free.some(
    (other) => namesRelation(other) && other.mostly((value) => itemsOf(value).some((item) => distinct.has(item))),
  );

/** For the columns whose headers suggest an id. */
const SIGNS_OF_IDS: Sign<Facts>[] = [
  { reason: 'The relations refer to it.', shows: isReferredTo },
  {
    reason: 'Its header is sure, or relatives point at it. A mere row number would move each time the table is sorted.',
    shows: (column, facts) =>
      facts.sheet.isSure(column, 'id') ? keyOf(column.header) !== '序号' : isPointedAt(column, facts),
  },
];

/** For any column, where no header names the names. */
const SIGNS_OF_NO_NAMES: Sign<Facts>[] = [
  { reason: 'Names are words, and seldom repeat.', shows: (column) => !isNames(column) || !column.isUnique },
  {
    reason: 'It holds prose, pictures, colours or addresses.',
    shows: (column) => column.mostly((value) => isProse(value) || isImage(value) || /^(#|https?:)/.test(value)),
  },
  {
    reason: 'Beside ids, a column that is headed as something else, or is often empty, is not what they stand for.',
    shows: (column, { sheet }) =>
      sheet.header &&
      sheet.column('id') &&
      (namesRelation(column) ||
        (['group', 'color', 'description', 'from'] as const).some((field) => sheet.isSure(column, field)) ||
        column.values.length < sheet.rows.length * 0.8),
  },
];

/** "Prénom" and "Nom", or "Nombre" and "Apellido": beside the other, a word for a name means only a part of it. */
function namesInParts(sheet: Sheet, name?: Column): [first: Column, last: Column] | undefined {
  const first = sheet.named('firstName')[0];
  const last = sheet.named('lastName').find((column) => column !== first);
  if (!first || !last || (name !== first && name !== last)) return undefined;
  const isWhole = ({ cells }: Row): boolean => {
    const [one = '', other = ''] = [cells[first.index], cells[last.index]];
    return Boolean(one && other) && (one.includes(other) || other.includes(one));
  };
  return sheet.rows.some(isWhole) ? undefined : [first, last];
}

function assignNameByHeader(facts: Facts): void {
  const { sheet } = facts;
  const [name, other] = sheet
    .named('name')
    .filter(
      (column, at) =>
        isNames(column) ||
        (at === 0 && /name$|^(character|人物|角色)$/.test(keyOf(column.header)) && !column.isNumeric),
    );
  sheet.assign('id', firstToShow(SIGNS_OF_IDS, sheet.named('id'), facts));
  // igraph keeps its ids under "name", and what is shown under "label".
  const hasLabel = other && keyOf(other.header) === 'label' && other.isUnique;
  if (name && hasLabel && !sheet.column('id') && isReferredTo(name, facts)) {
    sheet.assign('id', name);
    sheet.assign('name', other);
  }
  const parts = sheet.column('name') ? undefined : namesInParts(sheet, name);
  sheet.assign(parts ? 'firstName' : 'name', parts?.[0] ?? name);
  sheet.assign('lastName', parts?.[1]);
  if (!sheet.column('name')) for (const field of ['firstName', 'lastName'] as const) sheet.assignNamed(field);
}

export function assignIdAndName(sheet: Sheet, referred: ReadonlySet<string>): void {
  const facts = { sheet, referred };
  assignNameByHeader(facts);
  const named = sheet.column('name') ?? sheet.column('firstName');
  if (!named || !isReferredTo(named, facts))
    sheet.assign(
      'id',
      sheet.free.find((column) => column.isUnique && isReferredTo(column, facts)),
    );
  if (sheet.header && named) return;
  // Codes come with the names that they stand for. Under a header, words may be names enough.
  const isCode = (value: string): boolean =>
    /\d|^[A-Z]{1,3}$/.test(value) || (!sheet.header && /^[a-z_-]+$/.test(value));
  if (sheet.column('id')?.mostly(isCode) ?? true)
    sheet.assign(
      'name',
      sheet.free.find((column) => !showsAny(SIGNS_OF_NO_NAMES, column, facts)),
    );
}
