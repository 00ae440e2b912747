import { CsvError, parse, type Options } from 'csv-parse/sync';
import { InputError } from '@/lib/book/input-error';
import { LIMITS } from '@/lib/book/schema';
import { isNameHeader } from '../columns/edge-names';
import { checkWidth, type Table } from '../table';

/** A tie goes to the earlier, which is less likely to be part of the text. */
const SEPARATORS = ['\t', ';', ',', '|', '，', '；', '、'];
const SAMPLE_LINES = 200;
const MOST_ROWS = 2 * LIMITS.relations;

function split(text: string, delimiter: string, more?: Options): string[][] {
  // Without quotation marks there is nothing to parse, and this is much faster.
  if (!more && !text.includes('"'))
    return text.split('\n', MOST_ROWS + 1).map((line) => line.split(delimiter).map((cell) => cell.trim()));
  const options = {
    delimiter,
    record_delimiter: '\n',
    relax_column_count: true,
    relax_quotes: true,
    to: MOST_ROWS + 1,
    ...more,
  };
  try {
    return parse(text, { ...options, trim: delimiter.trim() !== '' });
  } catch {
    // Trimming cannot cope with a name that starts with a quotation: "Mad-Eye" Moody.
    return parse(text, options);
  }
}

const commonest = (numbers: readonly number[]): number =>
  numbers.reduce(
    (best, each) => (numbers.filter((n) => n === each).length > numbers.filter((n) => n === best).length ? each : best),
    0,
  );

/** How evenly a separator parts the lines, from 0 to a little over 1. */
function evenness(sample: string, separator: string): number {
  const widths = split(sample, separator, { skip_records_with_error: true, skip_empty_lines: true }).map(
    (row) => row.length,
  );
  const parted = widths.filter((width) => width > 1);
  const usual = commonest(parted);
  // Titles are not parted at all, and rows may leave out their last cells.
  const titles = Math.min(3, Math.max(0, widths.indexOf(parted[0] ?? 0)));
  const share =
    (parted.length + parted.filter((width) => width === usual).length) / (2 * (widths.length - titles) || 1);
  return share + Math.min(usual, 5) / 100 - (titles > 0 ? 0.04 : 0);
}

/** "Ann Lee" on each line is a list of names. Words are columns if there are more of them, or they recur across lines. */
function isSpaced(sample: string): boolean {
  const [top = '', second = ''] = sample.split('\n', 2);
  // "Name: weekly export" above lines of another kind is no header.
  if (isNameHeader(top) || (/^\S+: /.test(top) && !/^\S+:\s/.test(second))) return false;
  const rows = sample.split('\n').map((line) => line.trim().split(/\s+/));
  const firsts = new Set(rows.map(([first]) => first));
  const isEven = evenness(rows.map((row) => row.join(' ')).join('\n'), ' ') > 0.97;
  return isEven && rows.some((row) => row.length > 2 || firsts.has(row[1]) || /^\p{Script=Han}+$/u.test(row[1] ?? ''));
}

function findSeparator(text: string): string {
  const lines = text.slice(0, 100_000).split('\n', SAMPLE_LINES);
  const sample = lines.filter((line) => line.trim() && !/^#\s/.test(line)).join('\n');
  const [best] = SEPARATORS.filter((separator) => sample.includes(separator))
    .map((separator, rank) => ({
      separator,
      score: evenness(sample, separator) + (separator === '\t' ? 0.1 : -rank / 1000),
    }))
    .sort((a, b) => b.score - a.score);
  if (best && best.score > 0.55) return best.separator;
  return isSpaced(sample) ? ' ' : '\t';
}

/** What Python prints: a tuple a line, or networkx's edge list with its weights. */
function withoutPython(text: string): string {
  const lines = text.split('\n', 20).filter(Boolean);
  if (lines.every((line) => /^[([]'.*[)\]],?$/.test(line))) return text.replace(/^[([]|[)\]],?$/gm, '');
  return lines.every((line) => line.endsWith('}')) ? text.replace(/ \{(?:'weight': ([\d.]+))?\}$/gm, ' $1') : text;
}

/** Neo4j and Python leave quotation marks of their own round every text. */
function unquote(grid: string[][]): string[][] {
  const QUOTED = /^(["'])(.*)\1$/s;
  const texts = grid
    .slice(1, SAMPLE_LINES)
    .flat()
    .filter((cell) => /\p{L}/u.test(cell));
  const isHabit = texts.filter((cell) => QUOTED.test(cell)).length > texts.length * 0.8;
  return isHabit ? grid.map((cells) => cells.map((cell) => cell.replace(QUOTED, '$2'))) : grid;
}

/** CSV, TSV and their kin, as a bare grid. */
export function readDelimited(text: string, file: string, given?: string): Table {
  // Excel's own way to name the separator. The line stays, empty, so that rows keep their numbers.
  const [hint = '', hinted] = /^"?sep=(.)"?(?=\n)/i.exec(text) ?? [];
  const body = withoutPython(text.slice(hint.length));
  const separator = given ?? hinted ?? findSeparator(body);
  try {
    const grid = split(separator === ' ' ? body.replace(/[^\S\n]+/g, ' ').replace(/^ /gm, '') : body, separator);
    if (grid.length > MOST_ROWS) throw new InputError(`${file}: has more than ${MOST_ROWS} rows`);
    const rows = unquote(grid).map((cells, index) => ({ at: index + 1, cells }));
    for (const { at, cells } of rows) if (cells.length > LIMITS.columns) checkWidth(cells.length, `${file}, row ${at}`);
    return { file, rows, decimal: separator === ';' ? 'comma' : undefined };
  } catch (error) {
    if (!(error instanceof CsvError)) throw error;
    const cause =
      error.code === 'CSV_QUOTE_NOT_CLOSED' ? 'a quotation mark opens a cell and is never closed' : error.message;
    throw new InputError(`${file}, row ${Number(error.records) + 1}: ${cause}`);
  }
}
