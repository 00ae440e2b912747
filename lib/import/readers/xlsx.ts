// The libraries that read xlsx either give no pictures or put no bound on what they unzip.
import { InputError } from '@/lib/book/input-error';
import { LIMITS } from '@/lib/book/schema';
import { matchHeader } from '../columns/fields';
import type { Findings } from '../findings';
import { checkWidth, nameOf, rowList, type Row, type Table } from '../table';
import { isSet, readShared, valueOf, type Shared } from './xlsx-cells';
import { Package } from './xlsx-package';
import { descendants, type XmlElement } from './xml';

/** Cells by their row's number. */
type Grid = Map<number, string[]>;

interface Worksheet {
  grid: Grid;
  /** Ranges such as `B2:B5`. */
  merged: string[];
  /** The ranges in which a filter is at work. */
  filtered: string[];
  hiddenRows: number[];
  hiddenColumns: [first: number, last: number][];
  errors: { row: number; column: number; text: string }[];
}

const attribute = (element: XmlElement | undefined, name: string): string | undefined =>
  Object.entries(element?.attributes ?? {}).find(([key]) => key.endsWith(`:${name}`))?.[1];

const columnOf = (reference: string): number =>
  [...reference.replace(/\d+/, '').toUpperCase()].reduce((sum, letter) => sum * 26 + letter.charCodeAt(0) - 64, 0) - 1;

const lettersOf = (column: number): string =>
  (column >= 26 ? lettersOf(Math.floor(column / 26) - 1) : '') + String.fromCharCode(65 + (column % 26));

function rowsOf(range: string): [first: number, last: number] {
  const [first = NaN, last = first] = range.match(/\d+/g)?.map(Number) ?? [];
  return [first, last];
}

function readWorksheet(book: Package, part: string, shared: Shared, table: Table, findings: Findings): Worksheet {
  const sheet: Worksheet = { grid: new Map(), merged: [], filtered: [], hiddenRows: [], hiddenColumns: [], errors: [] };
  const autofilter = ({ attributes, children }: XmlElement): unknown =>
    children.some(({ name, children }) => name === 'filtercolumn' && children.length > 0) &&
    sheet.filtered.push(attributes.ref ?? '');
  const place = nameOf(table);
  let row = 0;
  book.visit(part, {
    row({ attributes, children }) {
      row = Number(attributes.r ?? row + 1);
      const cells: string[] = [];
      let column = -1;
      for (const cell of children) {
        column = cell.attributes.r ? columnOf(cell.attributes.r) : column + 1;
        const text = valueOf(cell, shared);
        if (text === undefined)
          findings.fault(
            `${place}, cell ${lettersOf(column)}${row}`,
            'holds a formula that was never computed. Open the file in a spreadsheet program, recalculate it and save it',
          );
        if (!text) continue;
        checkWidth(column + 1, place);
        if (cell.attributes.t === 'e') sheet.errors.push({ row, column, text });
        else cells[column] = text;
      }
      if (cells.length > 0) sheet.grid.set(row, cells);
      if (cells.length > 0 && isSet(attributes.hidden)) sheet.hiddenRows.push(row);
    },
    col: ({ attributes: { hidden, min, max } }) =>
      isSet(hidden) && sheet.hiddenColumns.push([Number(min) - 1, Number(max) - 1]),
    mergecell: ({ attributes }) => sheet.merged.push(attributes.ref ?? ''),
    autofilter,
  });
  for (const list of book.linked(part, 'table')) book.visit(list, { autofilter });
  return sheet;
}

/** A name merged down several rows stands in each of them. */
function fillMerged({ grid, merged }: Worksheet, table: Table, findings: Findings): void {
  const filled = new Set<number>();
  const end = [...grid.keys()].at(-1) ?? 0;
  for (const range of merged) {
    const [[first, last], column] = [rowsOf(range), columnOf(range.split(':')[0] ?? '')];
    const value = grid.get(first)?.[column];
    for (let row = first + 1; value && row <= Math.min(last, end); row++) {
      const cells = grid.get(row);
      if (!cells) continue;
      cells[column] = value;
      filled.add(row);
    }
  }
  if (filled.size > 0)
    findings.warn(`merged cells were filled down, in ${rowList([...filled].sort((a, b) => a - b))}.`, { at: table });
}

/** An empty cell in such a column means "from the start", so none may be emptied. */
function holdsChapters(grid: Grid, column: number): boolean {
  const top = [...grid.values()].slice(0, 10).map((cells) => cells[column] ?? '');
  return top.some(
    (cell) =>
      matchHeader(cell, 'characters', 'from') ??
      matchHeader(cell, 'relations', 'from') ??
      matchHeader(cell, 'relations', 'until'),
  );
}

function reportErrors({ grid, errors }: Worksheet, table: Table, findings: Findings): void {
  const dates = new Set(
    [...new Set(errors.map(({ column }) => column))].filter((column) => holdsChapters(grid, column)),
  );
  for (const { row, column, text } of errors)
    if (dates.has(column))
      findings.fault(`${nameOf(table)}, cell ${lettersOf(column)}${row}`, `${text} is not a chapter`);
    else
      findings.warn(`${text} was read as an empty cell.`, {
        at: { table, row: { at: row, cells: [] } },
        kind: 'cells with errors',
      });
}

/** What an author has hidden is not for readers. A filter only hides for the moment. */
function dropHidden({ grid, hiddenRows, hiddenColumns, filtered }: Worksheet, at: Table, findings: Findings): void {
  for (const [first, last] of hiddenColumns)
    for (let column = first; column <= Math.min(last, LIMITS.columns); column++) {
      const holders = [...grid.values()].filter((cells) => cells[column]);
      if (holders.length === 0) continue;
      const name = `column ${lettersOf(column)} ("${holders[0]?.[column]?.slice(0, 40)}") is hidden`;
      const isKept = holdsChapters(grid, column);
      findings.warn(isKept ? `${name}, but its chapters were read.` : `${name}, and was left out.`, {
        at,
        kind: 'hidden columns',
      });
      for (const cells of isKept ? [] : holders) cells[column] = '';
    }
  const isFiltered = (row: number): boolean => filtered.map(rowsOf).some(([first, last]) => row > first && row <= last);
  const [kept, dropped] = [hiddenRows.filter(isFiltered), hiddenRows.filter((row) => !isFiltered(row))];
  if (kept.length > 0) findings.warn(`what a filter hides was read all the same: ${rowList(kept)}.`, { at });
  if (dropped.length > 0) findings.warn(`what is hidden was left out: ${rowList(dropped)}.`, { at });
  findings.omit(at.file, dropped.length, 'in hidden rows');
  for (const row of dropped) grid.delete(row);
}

/** A picture becomes the value, as a data URL, of the empty cell that its top left corner lies in. */
function placePictures(book: Package, sheet: string, rows: Grid): void {
  for (const drawing of book.linked(sheet, 'drawing')) {
    const links = book.links(drawing);
    const place = (anchor: XmlElement): void => {
      const part = links.get(attribute(descendants(anchor, 'blip')[0], 'embed'))?.part;
      const [row = 0, column = 0] = ['row', 'col'].map((name) => Number(descendants(anchor, name)[0]?.text));
      const cells = rows.get(row + 1);
      if (part && book.has(part) && cells && column < LIMITS.columns)
        cells[column] ||= `data:image/*;base64,${book.bytes(part).toString('base64')}`;
    };
    book.visit(drawing, { onecellanchor: place, twocellanchor: place });
  }
}

/** A bare grid for each sheet that is not hidden. */
export function readXlsx(bytes: Uint8Array, file: string, findings: Findings): Table[] {
  const book = new Package(bytes, file);
  const [main] = book.linked('', 'officeDocument');
  if (!main || !/workbook\d*\.xml$/i.test(main)) {
    const advice = book.has('META-INF/container.xml')
      ? 'Give a novel with --text.'
      : 'Save a spreadsheet as xlsx or CSV, or give a zipped folder alone, under a name that ends in .zip.';
    throw new InputError(`${file}: is a zip file, but no xlsx workbook. ${advice}`);
  }
  const shared = readShared(book, main);
  const sheets: XmlElement[] = [];
  book.visit(main, { sheet: (sheet) => sheets.push(sheet) });
  const links = book.links(main);

  return sheets.flatMap((sheet) => {
    const { name = '', state = 'visible' } = sheet.attributes;
    const table: Table = { file, name, rows: [], decimal: 'point' };
    const link = links.get(attribute(sheet, 'id'));
    if (state !== 'visible') findings.warn('is hidden, and was not read.', { at: table });
    if (link?.type !== 'worksheet') return [];
    if (state !== 'visible') {
      book.visit(link.part, {
        row: ({ children }) =>
          findings.omit(file, Number(children.some((cell) => valueOf(cell, shared))), 'in hidden sheets'),
      });
      return [];
    }
    const worksheet = readWorksheet(book, link.part, shared, table, findings);
    const { grid } = worksheet;
    fillMerged(worksheet, table, findings);
    placePictures(book, link.part, grid);
    reportErrors(worksheet, table, findings);
    dropHidden(worksheet, table, findings);
    const rows = [...grid].map(([at, cells]): Row => ({ at, cells: Array.from(cells, (cell = '') => cell) }));
    return [{ ...table, rows }];
  });
}
