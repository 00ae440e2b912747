import type { Package } from './xlsx-package';
import { descendants, type XmlElement } from './xml';

/** What a workbook's cells refer to. */
export interface Shared {
  strings: string[];
  /** Whether each style shows a number as a date or a time. */
  dateStyles: boolean[];
  /** Day 0, in milliseconds. */
  epoch: number;
  /** The program that wrote the file computes no formulas, and asks the next one to. */
  isUncomputed: boolean;
}

export const isSet = (attribute?: string): boolean => attribute === '1' || attribute === 'true';

/** Runs of text, without the pronunciation guides that East Asian versions of Excel add. */
const textOf = ({ children }: XmlElement): string =>
  children
    .flatMap((child) => (child.name === 't' ? [child] : child.name === 'r' ? descendants(child, 't') : []))
    .map(({ text }) => text.replace(/_x([\dA-F]{4})_/gi, (_, code: string) => String.fromCharCode(parseInt(code, 16))))
    .join('');

/** Those that the standard defines, East Asian ones included. */
const isDateFormatId = (id: number): boolean =>
  (id >= 14 && id <= 22) || (id >= 27 && id <= 36) || (id >= 45 && id <= 47) || (id >= 50 && id <= 58);
const isDateFormat = (code: string): boolean =>
  /[dmyhs]/i.test(code.replace(/"[^"]*"|\[[^\]]*\]|[\\_*].|General/gi, ''));

export function readShared(book: Package, main: string): Shared {
  const shared: Shared = { strings: [], dateStyles: [], epoch: Date.UTC(1899, 11, 30), isUncomputed: false };
  for (const part of book.linked(main, 'sharedStrings'))
    book.visit(part, { si: (item) => shared.strings.push(textOf(item)) });
  const codes = new Map<string | undefined, string>();
  for (const part of book.linked(main, 'styles'))
    book.visit(part, {
      numfmt: ({ attributes }) => codes.set(attributes.numFmtId, attributes.formatCode ?? ''),
      cellxfs({ children }) {
        shared.dateStyles = children.map(({ attributes: { numFmtId } }) =>
          codes.has(numFmtId) ? isDateFormat(codes.get(numFmtId) ?? '') : isDateFormatId(Number(numFmtId)),
        );
      },
    });
  book.visit(main, {
    workbookpr: ({ attributes }) => isSet(attributes.date1904) && (shared.epoch = Date.UTC(1904, 0, 1)),
    calcpr: ({ attributes }) => (shared.isUncomputed = isSet(attributes.fullCalcOnLoad)),
  });
  return shared;
}

/** As 1984-04-04, 09:30 or both. */
function toDate(days: string, epoch: number): string {
  const date = new Date(epoch + Math.round(Number(days) * 1440) * 60_000);
  if (!days || Number.isNaN(date.getTime())) return days;
  const [day = '', time = ''] = date.toISOString().slice(0, -8).split('T');
  return Number(days) >= 0 && Number(days) < 1 ? time : `${day} ${time}`.replace(' 00:00', '');
}

/** Undefined for a formula whose result is not in the file. Libraries leave it out, or write 0 in its place. */
export function valueOf({ attributes: { t, s }, children }: XmlElement, shared: Shared): string | undefined {
  const stored = children.find(({ name }) => name === 'v' || name === 'is');
  if (stored?.name === 'is') return textOf(stored);
  const text = stored?.text ?? '';
  const isFormula = children.some(({ name }) => name === 'f');
  if (isFormula && (text === '' ? t !== 'str' || !stored || shared.isUncomputed : text === '0' && shared.isUncomputed))
    return undefined;
  if (t === 's') return shared.strings[Number(text || NaN)] ?? '';
  if (t === 'b') return text && String(text === '1');
  if (t === 'd') return text.replace(/T00:00.*/, '');
  return (t ?? 'n') === 'n' && shared.dateStyles[Number(s)] ? toDate(text, shared.epoch) : text;
}
