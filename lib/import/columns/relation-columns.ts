import { FORMS, KINDS } from '@/lib/book/book';
import { isImage, namesChapter, toColor } from '../cells';
import { isSentence } from '../meaning/sentences';
import { termOf } from '../meaning/terms';
import { isArrowsHeader } from './arrows';
import type { Column } from './column';
import { isDirection } from './ends';
import type { Sheet } from './sheet';

const HAN = /\p{Script=Han}/u;
const isOneOf = (words: readonly string[]) => (value: string) => words.includes(value.toLowerCase());

const DRAWING = /^(solid|dashed|dotted|line|curve|arrow|straight|step|smoothstep|bezier|default|custom|edge|link)$/i;

/** Neither a number, a date, a flag, a link, a colour nor a way to draw a line. */
const isWords = (value: string): boolean =>
  /\p{L}/u.test(value) &&
  !/^(true|false|https?:.*|\w{1,2}\d+)$/i.test(value) &&
  !isImage(value) &&
  !toColor(value) &&
  !DRAWING.test(value) &&
  !isDirection(value);

function assignLabel(sheet: Sheet, isChinese: boolean): void {
  const wordy = (column: Column): boolean => column.mostly(isWords);
  const known = (column: Column): number => column.share((value) => termOf(value));
  // Cytoscape names each edge after its two ends.
  const named = sheet
    .named('label')
    .filter(
      (column) =>
        wordy(column) && (sheet.isSure(column, 'label') || !column.mostly((value) => /\S \(.+\) \S/.test(value))),
    );
  const suitability = (column: Column): number =>
    Number(!column.mostly(isSentence)) * 2 + Number(column.mostly((value) => HAN.test(value)) === isChinese);
  sheet.assign('label', named.sort((a, b) => suitability(b) - suitability(a))[0]);
  // Kumu gives most connections a type, and a few a label.
  const labelOf = sheet.reader('label');
  const spare = named.find(
    ({ field, index, values }) =>
      !field && sheet.rows.filter((row) => row.cells[index] && !labelOf(row)).length * 2 > values.length,
  );
  if (spare) Object.assign(spare, { field: 'label', isSpare: true });

  const others = sheet.free.filter(wordy).sort((a, b) => suitability(b) - suitability(a) || known(b) - known(a));
  const isOnlyOne = (column: Column): boolean =>
    sheet.columns.length === 3 && !sheet.table.header && !sheet.isSure(column, 'note');
  sheet.assign(
    'label',
    others.find((column) => known(column) > 0.3) ?? others.find((column) => !column.header || isOnlyOne(column)),
  );
}

/** Works out what each column of a table of relations is, once its ends are known. */
export function assignRelationColumns(sheet: Sheet, isChinese: (ends: Column) => boolean): void {
  for (const column of sheet.free) if (isArrowsHeader(column.header)) column.field = 'arrows';
  sheet.assign(
    'direction',
    sheet.free.find((column) => column.share(isDirection) > 0.9),
  );
  sheet.assignNamed('form', (column) => column.mostly(isOneOf(FORMS)));
  sheet.assignNamed('kin');
  sheet.assignNamed('weights');
  sheet.assignNamed('inverse');
  sheet.assignNamed('until');

  sheet.assign(
    'from',
    sheet.named('from').find((column) => column.isChapters) ??
      sheet.free.find((column) => column.mostly(namesChapter) && !sheet.isSure(column, 'note')),
  );
  sheet.assignNamed('from');
  sheet.assign(
    'weight',
    sheet.named('weight').find((column) => column.isNumeric),
  );

  sheet.assign(
    'kind',
    sheet
      .named('label')
      .find(({ distinct }) => distinct.has('+') && [...distinct].every((value) => /^[+-]$/.test(value))),
  );
  const hasLabelHeader = sheet.columns.some((column) => sheet.isSure(column, 'label'));
  if (hasLabelHeader)
    sheet.assign(
      'kind',
      sheet.named('kind').find((column) => column.share(isOneOf(KINDS)) === 1),
    );
  const source = sheet.column('sourceName') ?? sheet.column('source');
  assignLabel(sheet, source !== undefined && isChinese(source));
  sheet.assign(
    'kind',
    sheet.named('kind').find((column) => column.mostly((value) => isOneOf(KINDS)(value) || termOf(value)?.kind)),
  );
  sheet.assignNamed('note');
  sheet.assign(
    'note',
    [...sheet.named('label'), ...sheet.free.filter(({ header }) => !header)].find((column) =>
      column.mostly(isSentence),
    ),
  );

  const isOnlyOne = sheet.columns.length === 3 && !sheet.table.header;
  const isUnexplained = (column: Column): boolean =>
    !column.header ||
    (isOnlyOne && !/id$|year|date|time|book|season|episode|scene|act$|page|label|年/i.test(column.header));
  sheet.assign(
    'weight',
    sheet.free.find((column) => column.isNumeric && isUnexplained(column) && !column.countsRows),
  );
}
