import sharp from 'sharp';
import writeXlsx, { type Cell as SheetCell, type Image, type Sheet } from 'write-excel-file/node';
import type { BookBundle } from '@/lib/book/book';
import { InputError } from '@/lib/book/input-error';
import { FORMAT } from '@/lib/book/schema';
import { changeColumns, characterColumns, RELATION_COLUMNS, type Cell, type Columns } from './tables';

type BookSheet = Sheet<Image['content']>;

const LONGEST_CELL = 32_767;
const PICTURE_PIXELS = 56;
const PICTURE_ROW_POINTS = 46;
const LINE_POINTS = 15;
const TALLEST_ROW_POINTS = 400;

/** Not every program makes a row as tall as its text, so a cell of several lines asks for about what it needs. */
function heightOf(text: string, width: number): number | undefined {
  const lines = text
    .split('\n')
    .reduce((sum, line) => sum + Math.max(1, Math.ceil(Buffer.byteLength(line) / (width * 1.1))), 0);
  return lines > 1 ? Math.min(TALLEST_ROW_POINTS, lines * LINE_POINTS) : undefined;
}

/** The text format keeps "=A1" and "1.2.3" as they are, even once the cell is edited. */
function toCell(value: Cell, width: number, place: string): SheetCell {
  if (value === undefined || value === '') return null;
  if (typeof value !== 'string') return { value, align: 'left', alignVertical: 'top' };
  if (value.length > LONGEST_CELL)
    throw new InputError(
      `${place} is longer than the ${LONGEST_CELL} characters that a cell holds. Export to a folder instead.`,
    );
  // A spreadsheet reads _x0041_ as "A".
  const text = value.replace(/_(?=x[\da-f]{4}_)/gi, '_x005F_');
  const wrap = !/^[\d ]+$/.test(text);
  return {
    value: text,
    type: String,
    format: '@',
    alignVertical: 'top',
    wrap,
    height: wrap ? heightOf(text, width) : undefined,
  };
}

export function toSheet<Row>(sheet: string, columns: Columns<Row>, rows: readonly Row[]): BookSheet {
  const header = columns.map(([value]): SheetCell => ({ value, fontWeight: 'bold', backgroundColor: '#f3dfae' }));
  const body = rows.map((row, at) =>
    columns.map(([name, width, cellOf]) => toCell(cellOf(row), width, `${sheet}, row ${at + 2}: the ${name}`)),
  );
  return { sheet, data: [header, ...body], columns: columns.map(([, width]) => ({ width })), stickyRowsCount: 1 };
}

/** Puts a picture over a cell, and makes its row tall enough. Rows and columns count from 1. */
async function addPicture(sheet: BookSheet, bytes: Uint8Array | undefined, row: number, column: number): Promise<void> {
  if (!bytes) return;
  const { width, height } = await sharp(bytes).metadata();
  const size = { width: Math.round((PICTURE_PIXELS * width) / height), height: PICTURE_PIXELS, dpi: 96 };
  (sheet.images ??= []).push({
    content: Buffer.from(bytes),
    contentType: 'image/webp',
    ...size,
    anchor: { row, column },
    offsetX: 2,
    offsetY: 2,
  });
  sheet.data[row - 1]?.splice(column - 1, 1, { height: PICTURE_ROW_POINTS });
}

/** The whole book, pictures included. `asWritten` asks the importer to change nothing when it comes back. */
export async function toBookSheets({ book, images }: BookBundle, asWritten: boolean): Promise<BookSheet[]> {
  const titles = Array.isArray(book.chapters) ? book.chapters : [];
  const details: [string, Cell][] = [
    ['Title', book.title],
    ['Author', book.author],
    ['Language', book.language],
    ['Synopsis', book.synopsis],
    ['Credit', book.credit],
    ['Cover', undefined],
    ['Chapters', typeof book.chapters === 'number' ? book.chapters : undefined],
    ['Opening', book.opening],
    ['Protagonist', book.protagonist],
    ['Slug', book.slug],
    ['As written', asWritten ? 'yes' : 'no'],
    ['Format', FORMAT],
  ];
  const about = toSheet(
    'Book',
    [
      ['Field', 14, ([field]) => field],
      ['Value', 90, ([, value]) => value],
    ],
    details,
  );
  await addPicture(about, images.get(book.cover ?? ''), details.findIndex(([field]) => field === 'Cover') + 2, 2);

  const columns = characterColumns(book).toSpliced(2, 0, ['Portrait', 10, () => undefined]);
  const characters = toSheet('Characters', columns, book.characters);
  for (const [at, { portrait = '' }] of book.characters.entries())
    await addPicture(characters, images.get(portrait), at + 2, 3);
  const rows = book.characters.flatMap(({ id, name, changes = [] }) =>
    changes.map((change) => ({ ...change, id: id || name })),
  );
  const changes = toSheet('Changes', changeColumns(book), rows);
  for (const [at, { portrait = '' }] of rows.entries()) await addPicture(changes, images.get(portrait), at + 2, 3);
  return [
    about,
    characters,
    toSheet('Relations', RELATION_COLUMNS, book.relations),
    changes,
    toSheet(
      'Groups',
      [
        ['Name', 28, ({ name }) => name],
        ['Colour', 12, ({ color }) => color],
        ['ID', 20, ({ id }) => id],
      ],
      book.groups,
    ),
    toSheet(
      'Chapters',
      [
        ['Chapter', 9, ([at]) => at + 1],
        ['Title', 70, ([, title]) => title],
      ],
      [...titles.entries()],
    ),
  ];
}

export const toXlsx = (sheets: BookSheet[]): Promise<Buffer> =>
  writeXlsx(sheets, { fontFamily: 'Calibri', fontSize: 11 }).toBuffer();
