import type { Book } from '@/lib/book/book';
import { LIMITS } from '@/lib/book/schema';
import { isDottedChapter, isNothing, toChapter } from '../cells';
import type { Sheet } from '../columns/sheet';
import type { Findings } from '../findings';
import { placeOf, type Origin } from '../table';

/** Turns the ways in which tables name a chapter into its number. */
export class Chapters {
  /** Where the files list them. */
  readonly titles?: Book['chapters'];
  private readonly numbers: Map<string, number>;

  constructor(
    sheets: readonly Sheet[],
    private readonly findings: Findings,
  ) {
    const dates = sheets.flatMap((sheet) =>
      sheet.columns.filter(({ field }) => field === 'from' || field === 'until').map((column) => ({ sheet, column })),
    );
    const listed = this.listedIn(sheets.find(({ holds }) => holds === 'chapters'));
    // Part, book and chapter ("2.1.3") say nothing of how many chapters lie between, so those named are counted in order.
    const dotted = [...new Set(dates.flatMap(({ column }) => [...column.distinct].filter(isDottedChapter)))];
    const titles = listed ?? dotted.sort(new Intl.Collator('en', { numeric: true }).compare);
    if (!listed && dotted.length > 0)
      findings.warn(
        `The ${dotted.length} chapters named, from ${dotted[0]} to ${dotted.at(-1)}, were numbered in order. Add a Chapters sheet to list them all.`,
      );
    this.titles = titles.length > 0 ? titles : undefined;
    this.numbers = new Map(titles.map((title, at) => [title, at + 1]));

    for (const { sheet, column } of dates) {
      if (column.values.every(isNothing) || column.share((cell) => this.find(cell) !== undefined) >= 0.5) continue;
      // A few rows cannot show that a column is something else, and dropping true dates would spoil the book.
      if (column.distinct.size < 3) continue;
      column.field = undefined;
      findings.warn(`"${column.header}" holds no chapter numbers ("${column.values[0]}"), so it hides nothing.`, {
        at: sheet.table,
        flag: '--column',
      });
    }
  }

  /** Undefined for the start of the book. */
  read(cell: string, { table, row }: Origin): number | undefined {
    if (isNothing(cell)) return undefined;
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
