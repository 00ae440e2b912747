import { isImage, isListCell, isNumber, itemsOf, toColor } from '../cells';
import { termOf, toWords } from '../meaning/terms';
import { withoutSuffix } from '../meaning/wording';
import type { Row } from '../table';
import type { Column } from './column';
import { keyOf, listsAnyRelation } from './fields';
import type { Sheet } from './sheet';

const isProse = (value: string): boolean =>
  !isListCell(value) &&
  !/^[[{]|:\/\/|\.(mp[34]|wav|ogg|m4a|flac|webm|mov|pdf|docx?|txt|md|html?|json|csv)$/i.test(value) &&
  !isImage(value) &&
  ((value.match(/\p{L}{2,}/gu)?.length ?? 0) >= 4 || /\p{Script=Han}.{9}/u.test(value)) &&
  value.replace(/\D/g, '').length < value.length / 5;
const isFlag = (value: string): boolean => /^(true|false|yes|no|y|n|是|否)$/i.test(value);
/** Columns that would give the end away, or that say nothing of who someone is. */
const NO_DESCRIPTION =
  /born|birth|die[ds]|death|dead|fate|ending|spoiler|secret|private|hidden|motive|^[dg]m|date|quote|actor|title|结局|死|秘密/;

const namesRelation = ({ header }: Column): boolean => termOf(withoutSuffix(header)) !== undefined;

/** Under "father" or "killed by" stand people, even if no row lists them. Under "born" or "likes" may stand anything. */
export function namesRelatives(column: Column): boolean {
  const header = toWords(withoutSuffix(column.header));
  const usage = termOf(header)?.usage;
  const isOfPeople =
    usage === 'role' || usage === 'mutual' || (usage === 'verb' && / (by|of|to)$|^killed$/i.test(header));
  return isOfPeople && !column.isNumeric && !column.mostly(isFlag) && column.sample.length > 0;
}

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

/** `referred` holds what the tables of relations call their ends. */
function assignIdAndName(sheet: Sheet, referred: ReadonlySet<string>): void {
  const isReferredTo = (column: Column): boolean => {
    let hits = 0;
    for (const value of column.distinct) if (referred.has(value)) hits++;
    return hits > Math.min(referred.size, column.distinct.size) / 2 && hits > referred.size / 4;
  };
  const isNames = (column: Column): boolean =>
    !column.isNumeric && !column.mostly(isFlag) && column.distinct.size * 3 > column.values.length;
  const [name, other] = sheet
    .named('name')
    .filter(
      (column, at) => isNames(column) || (at === 0 && keyOf(column.header).endsWith('name') && !column.isNumeric),
    );
  const ids = sheet.named('id');
  const isPointedAt = (column: Column): boolean =>
    sheet.free.some(
      (other) =>
        namesRelation(other) && other.mostly((value) => itemsOf(value).some((item) => column.distinct.has(item))),
    );
  // A row number is no id unless something refers to it: it would move each time the table is sorted.
  sheet.assign(
    'id',
    ids.find(isReferredTo) ??
      ids.find((column) => (sheet.isSure(column, 'id') ? keyOf(column.header) !== '序号' : isPointedAt(column))),
  );
  if (name && other && !sheet.column('id') && keyOf(other.header) === 'label' && other.isUnique && isReferredTo(name)) {
    sheet.assign('id', name);
    sheet.assign('name', other);
  }
  const parts = sheet.column('name') ? undefined : namesInParts(sheet, name);
  sheet.assign(parts ? 'firstName' : 'name', parts?.[0] ?? name);
  sheet.assign('lastName', parts?.[1]);
  if (!sheet.column('name')) for (const field of ['firstName', 'lastName'] as const) sheet.assignNamed(field);

  const named = sheet.column('name') ?? sheet.column('firstName');
  if (!named || !isReferredTo(named))
    sheet.assign(
      'id',
      sheet.free.find((column) => column.isUnique && isReferredTo(column)),
    );
  if (sheet.header && named) return;
  const id = sheet.column('id');
  const isNamedOtherwise = (column: Column): boolean =>
    (['group', 'color', 'description', 'from'] as const).some((field) => sheet.isSure(column, field));
  const couldBeNames = (column: Column): boolean =>
    isNames(column) &&
    column.isUnique &&
    !column.mostly((value) => isProse(value) || isImage(value) || /^(#|https?:)/.test(value)) &&
    !(
      sheet.header &&
      id &&
      (namesRelation(column) || isNamedOtherwise(column) || column.values.length < sheet.rows.length * 0.8)
    );
  // Codes come with the names that they stand for. Under a header, words may be names enough.
  const isCode = (value: string): boolean =>
    /\d|^[A-Z]{1,3}$/.test(value) || (!sheet.header && /^[a-z_-]+$/.test(value));
  if (!id || id.mostly(isCode)) sheet.assign('name', sheet.free.find(couldBeNames));
}

/** Columns such as "father" and "killedBy", which name other characters. */
function assignRelatives(sheet: Sheet): void {
  const [firstIn, lastIn] = [sheet.reader('firstName'), sheet.reader('lastName')];
  const cast = new Set([
    ...(['id', 'name'] as const).flatMap((field) => sheet.column(field)?.values ?? []),
    ...(sheet.column('firstName') ? sheet.rows.map((row) => `${firstIn(row)} ${lastIn(row)}`.trim()) : []),
  ]);
  const own = sheet.column('name') ?? sheet.column('id');
  for (const column of sheet.free) {
    const isCast = (value: string): boolean => cast.has(value) || itemsOf(value).some((item) => cast.has(item));
    const isRelation =
      namesRelation(column) ||
      (listsAnyRelation(column.header) &&
        column.mostly((value) =>
          isCast((isListCell(value) ? (itemsOf(value)[0] ?? '') : value).replace(/(\s*[(（:：]|\s+[-–—]\s).*/s, '')),
        ));
    if (
      column.isNumeric
        ? !isRelation ||
          !column.mostly((value) => value === '0' || isCast(value)) ||
          /children|siblings/i.test(column.header)
        : column.mostly(isFlag)
    )
      continue;
    const isEcho =
      sheet.rows.slice(0, 200).filter(({ cells }) => cells[column.index] === cells[own?.index ?? -1]).length >
      Math.min(200, column.values.length) / 2;
    const isGroup =
      sheet.isSure(column, 'group') || sheet.isSure(column, 'aliases') || sheet.isSure(column, 'description');
    const isNamed =
      isRelation &&
      (column.isNumeric || namesRelatives(column) || listsAnyRelation(column.header) || column.share(isCast) > 0.2) &&
      !isGroup &&
      !column.mostly((value) => isNumber(itemsOf(value)[0] ?? '') && value !== '0' && !isCast(value));
    if (column.header && (isNamed || (column.mostly(isCast) && !isEcho && (isRelation || !isGroup))))
      column.field = 'relatives';
  }
}

/** Works out what each column of a table of characters is. */
export function assignCharacterColumns(sheet: Sheet, referred: ReadonlySet<string>, takesRelatives: boolean): void {
  assignIdAndName(sheet, referred);
  for (const field of ['shortName', 'monogram', 'formerIds'] as const) sheet.assignNamed(field);
  sheet.assignNamed('changes', (column) => column.mostly((value) => value.startsWith('[{"from":')));
  if (takesRelatives) assignRelatives(sheet);
  sheet.assignNamed('mentions', (column) => column.mostly((value) => /^\d+([ ,;]+\d+){2,}$/.test(value)));

  sheet.assign(
    'from',
    sheet.named('from').find((column) => column.isChapters),
  );
  // "From" alone is as often a home town.
  sheet.assign(
    'from',
    sheet.named('from').find((column) => keyOf(column.header) !== 'from' || column.mostly((value) => /\d/.test(value))),
  );
  sheet.assign(
    'color',
    sheet.named('color').find((column) => column.mostly(toColor)),
  );
  sheet.assign(
    'color',
    sheet.free.find((column) => !column.header && column.mostly((value) => /^#[\da-f]{6}$/i.test(value))),
  );
  const isPictures = (column: Column): boolean =>
    column.mostly(isImage) && !/actor|flag|sigil|logo/i.test(column.header);
  sheet.assign(
    'portrait',
    sheet.named('portrait').find((column) => column.mostly((value) => /[./]/.test(value))) ??
      sheet.free.find(isPictures),
  );
  for (const column of sheet.named('aliases'))
    if (!column.isNumeric && !column.mostly(isFlag)) column.field = 'aliases';

  const divides = (column: Column): boolean =>
    column.distinct.size > 1 && column.distinct.size * 2 <= column.values.length;
  const isGroups = (column: Column): boolean =>
    !column.mostly(isFlag) && !column.mostly((value) => /^-?\d*\.\d*[1-9]/.test(value));
  const groups = sheet
    .named('group')
    .filter((column) => isGroups(column) && (sheet.isSure(column, 'group') || divides(column)));
  sheet.assign(
    'group',
    groups[0] ?? sheet.free.find((column) => !column.header && divides(column) && !column.isNumeric),
  );

  const described = sheet.named('description').filter((column) => !column.isNumeric);
  const fullest = Math.max(0, ...described.map(({ values }) => values.length));
  const unnamed = sheet.free.find(
    (column) =>
      column.values.length > fullest &&
      column.mostly(isProse) &&
      column.distinct.size * 2 > column.values.length &&
      !NO_DESCRIPTION.test(keyOf(column.header)),
  );
  if (!sheet.column('description'))
    for (const column of unnamed ? [unnamed, ...described] : described) column.field = 'description';
}
