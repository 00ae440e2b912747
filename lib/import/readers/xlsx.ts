// The libraries that read xlsx either give no pictures or put no bound on what they unzip.
import { posix } from 'node:path';
import { unzipSync } from 'fflate';
import { InputError } from '@/lib/book/input-error';
import { LIMITS } from '@/lib/book/schema';
import type { Findings } from '../findings';
import { checkWidth, nameOf, rowList, type Row, type Table } from '../table';
import { descendants, visitXml, type XmlElement } from './xml';

/** The parts of a workbook, and the links between them. */
class Package {
  private readonly parts: Map<string, Uint8Array>;

  constructor(
    bytes: Uint8Array,
    readonly file: string,
  ) {
    let total = 0;
    try {
      const filter = ({ originalSize }: { originalSize: number }): boolean =>
        (total += originalSize) <= LIMITS.unzippedBytes;
      this.parts = new Map(
        Object.entries(unzipSync(bytes, { filter })).map(([name, part]) => [
          name.replaceAll('\\', '/').toLowerCase(),
          part,
        ]),
      );
    } catch (error) {
      throw new InputError(`${file}: is damaged, and cannot be unzipped`, { cause: error });
    }
    if (total > LIMITS.unzippedBytes)
      throw new InputError(`${file}: unzips to more than ${LIMITS.unzippedBytes / 2 ** 20} MB`);
  }

  has(part: string): boolean {
    return this.parts.has(part.toLowerCase());
  }

  bytes(part: string): Buffer {
    const bytes = this.parts.get(part.toLowerCase());
    if (!bytes) throw new InputError(`${this.file}: is damaged, as it has no ${part}`);
    return Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length);
  }

  visit(part: string, visitors: Parameters<typeof visitXml>[2]): void {
    visitXml(this.bytes(part).toString(), `${this.file} (${part})`, visitors);
  }

  /** The parts that `part` refers to, by the id that it uses for each. */
  links(part: string): Map<string | undefined, { type: string; part: string }> {
    const links: ReturnType<Package['links']> = new Map();
    const list = posix.join(posix.dirname(part), '_rels', `${posix.basename(part)}.rels`);
    const relationship = ({ attributes: { Id, Type = '', Target = '' } }: XmlElement): unknown =>
      links.set(Id, { type: posix.basename(Type), part: posix.resolve('/', posix.dirname(part), Target).slice(1) });
    if (this.has(list)) this.visit(list, { relationship });
    return links;
  }

  linked(part: string, type: string): string[] {
    return [...this.links(part).values()].flatMap((link) =>
      link.type === type && this.has(link.part) ? [link.part] : [],
    );
  }
}

const attribute = (element: XmlElement | undefined, name: string): string | undefined =>
  Object.entries(element?.attributes ?? {}).find(([key]) => key.endsWith(`:${name}`))?.[1];

/** Runs of text, without the pronunciation guides that East Asian versions of Excel add. */
const textOf = ({ children }: XmlElement): string =>
  children
    .flatMap((child) => (child.name === 't' ? [child] : child.name === 'r' ? descendants(child, 't') : []))
    .map(({ text }) => text.replace(/_x([\dA-F]{4})_/gi, (_, code: string) => String.fromCharCode(parseInt(code, 16))))
    .join('');

const columnOf = (reference: string): number =>
  [...reference.replace(/\d+/, '').toUpperCase()].reduce((sum, letter) => sum * 26 + letter.charCodeAt(0) - 64, 0) - 1;

function readRows(
  book: Package,
  part: string,
  table: Table,
  strings: string[],
  findings: Findings,
): Map<number, string[]> {
  const rows = new Map<number, string[]>();
  const merged: string[] = [];
  let number = 0;
  book.visit(part, {
    row({ attributes, children }) {
      number = Number(attributes.r ?? number + 1);
      const cells: string[] = [];
      let column = -1;
      for (const cell of children) {
        const { r, t } = cell.attributes;
        column = r ? columnOf(r) : column + 1;
        const stored = cell.children.find(({ name }) => name === 'v' || name === 'is');
        if (t === 'e')
          findings.warn(`${stored?.text} was read as an empty cell.`, {
            at: { table, row: { at: number, cells } },
            kind: 'cells with errors',
          });
        if (!stored || t === 'e') continue;
        checkWidth(column + 1, nameOf(table));
        cells[column] =
          stored.name === 'is'
            ? textOf(stored)
            : t === 's'
              ? (strings[Number(stored.text)] ?? '')
              : t === 'b'
                ? String(stored.text === '1')
                : stored.text;
      }
      if (cells.length > 0) rows.set(number, cells);
    },
    mergecell: ({ attributes }) => merged.push(attributes.ref ?? ''),
  });
  // A name merged down several rows stands in each of them.
  const filled = new Set<number>();
  for (const range of merged) {
    const [, letters = '', first, last] = /^([A-Z]+)(\d+):[A-Z]+(\d+)$/.exec(range) ?? [];
    const [column, value] = [columnOf(letters), rows.get(Number(first))?.[columnOf(letters)]];
    for (let row = Number(first) + 1; value && row <= Math.min(Number(last), number); row++) {
      const cells = rows.get(row);
      if (!cells) continue;
      cells[column] = value;
      filled.add(row);
    }
  }
  if (filled.size > 0)
    findings.warn(`merged cells were filled down, in ${rowList([...filled].sort((a, b) => a - b))}.`, { at: table });
  return rows;
}

/** A picture becomes the value, as a data URL, of the empty cell that its top left corner lies in. */
function placePictures(book: Package, sheet: string, rows: Map<number, string[]>): void {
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
    const advice = book.has('META-INF/container.xml') ? 'Give a novel with --text.' : 'Save it as xlsx or CSV.';
    throw new InputError(`${file}: is a zip file, but no xlsx workbook. ${advice}`);
  }
  const strings: string[] = [];
  for (const part of book.linked(main, 'sharedStrings')) book.visit(part, { si: (item) => strings.push(textOf(item)) });
  const sheets: XmlElement[] = [];
  book.visit(main, { sheet: (sheet) => sheets.push(sheet) });
  const links = book.links(main);

  return sheets.flatMap((sheet) => {
    const { name = '', state = 'visible' } = sheet.attributes;
    const table: Table = { file, name, rows: [], decimal: 'point' };
    const link = links.get(attribute(sheet, 'id'));
    if (state !== 'visible') findings.warn('is hidden, and was not read.', { at: table });
    if (state !== 'visible' || link?.type !== 'worksheet') return [];
    const grid = readRows(book, link.part, table, strings, findings);
    placePictures(book, link.part, grid);
    const rows = [...grid].map(([at, cells]): Row => ({ at, cells: Array.from(cells, (cell = '') => cell) }));
    return [{ ...table, rows }];
  });
}
