import { colord, extend } from 'colord';
import names from 'colord/plugins/names';
import type { Passage } from '@/lib/book/book';
import { NUMERAL, parseNumeral } from '@/lib/novel/numerals';

extend([names]);

/** Starts each item of a cell that was a true list, whose items must not be split again at their commas. */
const ITEM = '\u001f';

export const toListCell = (items: readonly string[]): string => items.map((item) => ITEM + item).join('');
export const isListCell = (cell: string): boolean => cell.startsWith(ITEM);

/** What programs and people write for "nothing". Never applied to names, as Nan is one. */
export const isNothing = (cell: string): boolean =>
  /^(|-+|—|\?|#?n\/a|NA|nan|null|none|undefined|\[\]|无)$/i.test(cell);

/** One line of text, without invisible marks or doubled spaces. */
export const toLine = (cell: string): string =>
  /[^\S ]| {2}|[\p{Cc}\u200b\u2060\u00ad]/u.test(cell)
    ? cell
        .replace(/[\u200b\u2060\u00ad\ufeff]/g, '')
        .replace(/[\s\p{Cc}]+/gu, ' ')
        .trim()
    : cell.trim();

/** What a cell calls a character by. Linked data uses addresses, whose ends are the ids. */
export const toKey = (cell: string): string =>
  cell.startsWith('http') ? (/^https?:\/\/\S+[/#]([^\s/#]+)\/?$/.exec(cell)?.[1] ?? cell) : toLine(cell);

/** A wiki's page that lists others: "Category:Keepers". */
export const CATEGORY = /^(category|catégorie|kategorie|categoría|категория|分类)[:：]\s*/i;

/** The same for one name in another case or width. */
export const spellingOf = (name: string): string => toLine(name.normalize('NFKC')).toLowerCase();

/** The items of a true list, of one written as `['a', 'b']`, or of text parted by `separator`. */
export function itemsOf(cell: string, separator = /[\n|;；、,，]/): string[] {
  const items = isListCell(cell)
    ? cell.split(ITEM)
    : /^\[\s*['"].*['"]\s*\]$/s.test(cell)
      ? [...cell.matchAll(/(['"])((?:\\.|(?!\1)[^\\])*)\1/g)].map(([, , item = '']) => item.replace(/\\(.)/g, '$1'))
      : cell.split(separator);
  return items.map(toLine).filter(Boolean);
}

/**
 * A passage a line. "[12] " dates it and the lines below it, "[] " ends that, and a backslash joins two lines.
 * "[12 quote] " or "[quote] " also marks that one line as the novel's own words.
 */
export function toPassages(cell: string): Passage[] {
  const lines = isListCell(cell) ? cell.split(ITEM) : (cell.match(/(?:\\[\\\n]|[^\n])+/g) ?? []);
  let from: number | undefined;
  return lines.flatMap((line) => {
    const bracket = /^\s*[[【]([^\]】]{0,30}?)( ?quote)?[\]】]\s*/i.exec(line);
    const chapter = bracket?.[1] ? toChapter(bracket[1]) : 0;
    const mark = chapter === undefined ? null : bracket;
    if (mark) from = chapter || undefined;
    const text = line.slice(mark?.[0].length).replace(/\\([\\\n])/g, '$1');
    return text.trim() ? [{ text, from, ...(mark?.[2] && { quote: true }) }] : [];
  });
}

export const toPassagesCell = (passages: readonly Passage[]): string =>
  passages
    .map(({ text, from, quote }, at) => {
      const isMarked = from ?? passages[at - 1]?.from ?? /^[[【]/.test(text);
      const mark = `[${[from, quote && 'quote'].filter(Boolean).join(' ')}] `;
      return (isMarked || quote ? mark : '') + text.replace(/[\\\n]/g, '\\$&');
    })
    .join('\n');

export const isNumber = (cell: string): boolean =>
  /^[-+−]?(\d+([.,'’\s]\d{3})*([.,]\d*)?|[.,]\d+)(e[-+]?\d+)?\s?%?$/i.test(
    /^[０-９]/.test(cell) ? cell.normalize('NFKC') : cell,
  );

export function toNumber(cell: string, decimal: 'comma' | 'point'): number {
  const digits = cell.replace(/[\s'’%]/g, '').replace('−', '-');
  return Number(decimal === 'comma' ? digits.replaceAll('.', '').replace(',', '.') : digits.replaceAll(',', ''));
}

/** The mark that these numbers put before a fraction. "1,234" alone does not tell. */
export function decimalMarkOf(cells: readonly string[]): 'comma' | 'point' | undefined {
  for (const cell of cells) {
    const [, whole = '', mark, fraction = ''] = /^(.*)([.,])(\d+)\D*$/.exec(cell) ?? [];
    if (!mark || !isNumber(cell)) continue;
    if (whole.includes(mark)) return mark === ',' ? 'point' : 'comma';
    if (fraction.length !== 3 || !/^[-+]?[1-9]\d{0,2}$/.test(whole)) return mark === ',' ? 'comma' : 'point';
  }
  return undefined;
}

const ANY_NUMERAL = Object.values(NUMERAL).join('|');
const NAMED_CHAPTER = new RegExp(
  `^(?:(?:ch(?:apter|apitre|ap|)|kapitel|cap[ií]tulo|глава)\\.?[\\s_]*(${ANY_NUMERAL})\\b|[第제]\\s*(${ANY_NUMERAL})\\s*[章回장])`,
  'i',
);

/** Says by itself that it is a chapter: "Chapter 3", "第三回", or part, book and chapter as "1.2.3". */
export const namesChapter = (cell: string): boolean =>
  NAMED_CHAPTER.test(cell) || /^\d{1,3}(\.\d{1,3}){2,}$/.test(cell);

/** A chapter within parts, such as "2.13". Programs write the whole number 2 as "2.0". */
export const isDottedChapter = (cell: string): boolean => /^\d+(\.\d+)+$/.test(cell) && !/^\d+\.0+$/.test(cell);

/** The first of a list or a range counts. */
export function toChapter(cell: string): number | undefined {
  const text = toLine(cell).normalize('NFKC');
  // NumPy writes every number with an exponent.
  if (/^\d(\.\d+)?e\+\d+$/i.test(text) && Number.isSafeInteger(Number(text))) return Number(text);
  // Neither a day of the calendar nor a chapter within a volume counts from the start of the book.
  if (/^\d{4}-\d\d?-\d|.\b(book|part|vol(ume)?)\b\.?\s*[\dIVX]+\b/i.test(text)) return undefined;
  const [, english, chinese] = NAMED_CHAPTER.exec(text) ?? [];
  const numeral = english ?? chinese ?? /^(\d+)(?:\.0+)?[章回]?(?:\s*[-–~,;、| ]\s*\d+)*$/.exec(text)?.[1];
  return numeral === undefined ? undefined : parseNumeral(numeral);
}

/** Any CSS colour, as `#rrggbb`. */
export function toColor(cell: string): string | undefined {
  const color = colord(/^[\da-f]{6}$/i.test(cell) ? `#${cell}` : cell.toLowerCase());
  return color.isValid() ? color.alpha(1).toHex() : undefined;
}

export const isImage = (cell: string): boolean =>
  /^(image:\/\/|data:image\/)|\.(png|jpe?g|webp|gif|avif|svg)([?/].*)?$/i.test(cell.slice(0, 2000));
