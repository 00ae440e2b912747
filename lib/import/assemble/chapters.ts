import type { Book } from '@/lib/book/book';
import { LIMITS } from '@/lib/book/schema';
import { isDottedChapter, isNothing, toChapter } from '../cells';
import type { Sheet } from '../columns/sheet';
import type { Findings } from '../findings';
import { nameOf, placeOf, type Origin, type Table } from '../table';

/** Numbers in a frame of words, such as "Act 2, scene 1" or "Episode 4". A year would make it a real date. */
const isWithinParts = (cell: string): boolean =>
  /\p{L}/u.test(cell) &&
  /\d/.test(cell) &&
  !/\d{4}/.test(cell) &&
  toChapter(cell) === undefined &&
  !isChapterFirst(cell);
/** "Chapter 3 of book 2" does not sort by its first number. */
const isChapterFirst = (cell: string): boolean => /^(ch|scene|ep).*\d\D+\d/i.test(cell);
const areAlike = (cells: readonly string[]): boolean =>
  new Set(cells.map((cell) => cell.toLowerCase().replace(/\d+/g, '0'))).size === 1;

/** Turns the ways in which tables name a chapter into its number. */
export class Chapters {
  /** Where the files list them. */
  readonly titles?: Book['chapters'];
  private readonly unreadable = new Set<Table>();
  private readonly numbers: Map<string, number>;

  constructor(
    sheets: readonly Sheet[],
    private readonly findings: Findings,
  ) {
    const dates = sheets.flatMap((sheet) =>
      sheet.columns.filter(({ field }) => field === 'from' || field === 'until').map((column) => ({ sheet, column })),
    );
    const listed = this.listedIn(sheets.find(({ holds }) => holds === 'chapters'));
    const cells = [...new Set(dates.flatMap(({ column }) => [...column.distinct]))].filter((cell) => !isNothing(cell));
    // "2.1.3" and "S02E01" say nothing of how many chapters lie between, so those named are counted in order.
    const dotted = cells.every(isWithinParts) && areAlike(cells) ? cells : cells.filter(isDottedChapter);
    const titles = listed ?? dotted.sort(new Intl.Collator('en', { numeric: true }).compare);
    if (!listed && dotted.length > 0)
      findings.warn(
        `The ${dotted.length} chapters named, from ${dotted[0]} to ${dotted.at(-1)}, were numbered in order. Add a Chapters sheet to list them all.`,
      );
    this.titles = titles.length > 0 ? titles : undefined;
    this.numbers = new Map(titles.map((title, at) => [title, at + 1]));

    for (const { sheet, column } of dates) {
      if (column.values.every(isNothing) || column.share((cell) => this.find(cell) !== undefined) >= 0.5) continue;
      // To drop true dates would spoil the book, so it is for the owner to say that they are none.
      findings.fault(
        nameOf(sheet.table),
        `"${column.header}" holds no chapter numbers ("${column.sample[0]?.slice(0, 60)}"). Write numbers there or, if it should hide nothing, give --column "${column.header}=ignore"`,
      );
      this.unreadable.add(sheet.table);
    }
  }

  /** Undefined for the start of the book. */
  read(cell: string, { table, row }: Origin): number | undefined {
    // A question mark is a chapter that the author has yet to settle.
    if ((isNothing(cell) && cell !== '?') || this.unreadable.has(table)) return undefined;
    const chapter = this.find(cell);
    if (chapter === undefined) this.findings.fault(placeOf(table, row), `"${cell}" is not a chapter`);
    return chapter || undefined;
  }

  private find(cell: string): number | undefined {
    return (/^\d+$/.test(cell) ? undefined : this.numbers.get(cell)) ?? toChapter(cell);
  }

  private listedIn(sheet?: Sheet): string[] | undefined {
    if (!sheet) return undefined;
    const [numberOf, titleOf] = [sheet.reader('number'), sheet.reader('title')];
    const titles: string[] = [];
    for (const row of sheet.rows) {
      const number = toChapter(numberOf(row)) ?? titles.length + 1;
      if (number >= 1 && number <= LIMITS.chapters) titles[number - 1] = titleOf(row);
      else this.findings.fault(placeOf(sheet.table, row), `chapters run from 1 to ${LIMITS.chapters}`);
    }
    return Array.from(titles, (title = '') => title);
  }
}
