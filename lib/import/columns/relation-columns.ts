import { FORMS, KINDS } from '@/lib/book/book';
import { isImage, namesChapter, toColor } from '../cells';
import { isSentence } from '../meaning/sentences';
import { termOf, toWords } from '../meaning/terms';
import { wordingOf } from '../meaning/wording';
import { isArrowsHeader } from './arrows';
import type { Column } from './column';
import { isDirection } from './ends';
import { keyOf } from './fields';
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

/** `typeAversB` and `typeBversA`, or `1 to 2` and `2 to 1`: a label for each way. */
function assignBothWays(sheet: Sheet): void {
  const WAY = /^(.*?)(a|1|source)(to|vers|zu|a|2|对|→|)(b|2|target)(.*)$/;
  for (const column of sheet.free.filter((each) => each.mostly(isWords))) {
    const key = keyOf(column.header);
    const back = WAY.test(key) && sheet.free.find(({ header }) => keyOf(header) === key.replace(WAY, '$1$4$3$2$5'));
    if (!back || back === column || sheet.column('label')) continue;
    sheet.assign('label', column);
    sheet.assign('inverse', back);
  }
}

function assignLabel(sheet: Sheet, isChinese: boolean): void {
  const wordy = (column: Column): boolean => column.mostly(isWords);
  const known = (column: Column): number => column.share((value) => termOf(value));
  const isOwnScript = (column: Column): boolean => column.mostly((value) => HAN.test(value)) === isChinese;
  const varies = (column: Column): boolean => column.distinct.size > 1;
  // Cytoscape names each edge after its two ends.
  const named = sheet
    .named('label')
    .filter(
      (column) =>
        wordy(column) && (sheet.isSure(column, 'label') || !column.mostly((value) => /\S \(.+\) \S/.test(value))),
    );
  // A verb or "father of" says by itself which end is meant. A noun beside it may be about either.
  const isPredicate = (value: string): boolean =>
    (termOf(value) !== undefined || toWords(value) !== value) && wordingOf(value, { language: '' }).form === 'verb';
  const suitability = (column: Column): number =>
    Number(!column.mostly(isSentence)) * 8 +
    Number(varies(column)) * 4 +
    Number(isOwnScript(column)) * 2 +
    Number(column.mostly(isPredicate));
  const saysLittle = named.every((column) => !varies(column) && !column.mostly((value) => termOf(value)?.kind));
  const unnamed = sheet.free.filter((column) => saysLittle && varies(column) && wordy(column) && known(column) > 0.5);
  const best = (columns: Column[]): Column | undefined =>
    columns.length > 1 ? columns.toSorted((a, b) => suitability(b) - suitability(a))[0] : columns[0];
  sheet.assign('label', best([...named, ...(named.length > 0 ? unnamed : [])]));
  // Kumu gives most connections a type, and a few a label.
  const labelOf = sheet.reader('label');
  const spare = named.find(
    ({ field, index, values }) =>
      !field && sheet.rows.filter((row) => row.cells[index] && !labelOf(row)).length * 2 > values.length,
  );
  if (spare) Object.assign(spare, { field: 'label', isSpare: true });
  for (const column of named)
    if (!column.field && sheet.isSure(column, 'label') && varies(column) && isOwnScript(column)) column.field = 'note';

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
  assignBothWays(sheet);
  sheet.assignNamed('inverse');
  sheet.assignNamed('until');

  sheet.assign(
    'from',
    sheet.named('from').find((column) => column.isChapters) ??
      sheet.free.find((column) => column.mostly(namesChapter) && !sheet.isSure(column, 'note')),
  );
  sheet.assignNamed('from');
  // As in a dynamic graph. Larger numbers are years, or places in a text.
  const spanUnder = (header: RegExp): Column | undefined =>
    sheet.free.find((column) => header.test(column.header) && column.values.every((value) => /^\d{1,3}$/.test(value)));
  const start = sheet.column('from') ? undefined : spanUnder(/^(start|since)$/i);
  sheet.assign('from', start);
  sheet.assign('until', start && spanUnder(/^end$/i));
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
  const [note] = sheet.named('note');
  if (note) note.field = 'note';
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
