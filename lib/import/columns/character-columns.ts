import { isImage, namesChapter, toColor } from '../cells';
import type { Column } from './column';
import { keyOf } from './fields';
import { assignIdAndName } from './id-and-name';
import { assignRelatives } from './relative-columns';
import type { Sheet } from './sheet';
import { isFlag, isProse } from './signs';

/** Columns that would give the end away, or that say nothing of who someone is. */
const NO_DESCRIPTION =
  /born|birth|die[ds]|death|dead|fate|ending|spoiler|secret|private|hidden|motive|^[dg]m|date|quote|actor|title|结局|死|秘密/;

/** Works out what each column of a table of characters is. */
export function assignCharacterColumns(sheet: Sheet, referred: ReadonlySet<string>, takesRelatives: boolean): void {
  assignIdAndName(sheet, referred);
  for (const field of ['shortName', 'monogram', 'formerIds'] as const) sheet.assignNamed(field);
  sheet.assignNamed('changes', (column) => column.mostly((value) => value.startsWith('[{"from":')));
  if (takesRelatives) assignRelatives(sheet);
  sheet.assignNamed('mentions', (column) => column.mostly((value) => /^\d+([ ,;]+\d+){2,}$/.test(value)));

  sheet.assign(
    'from',
    sheet.named('from').find((column) => column.isChapters) ??
      sheet.free.find((column) => !column.header && column.share(namesChapter) === 1),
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
