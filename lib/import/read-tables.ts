// Makes a book of tables. Where the result looks misread, it stops and offers other readings.
import { InputError } from '@/lib/book/input-error';
import { parseBook } from '@/lib/book/parse-book';
import { accountsOf, type Account } from './accounts';
import { assemble, type Assembly } from './assemble/assemble';
import { findSheets } from './columns/plan';
import { Findings } from './findings';
import { takeImages } from './images/load-images';
import { otherReadings } from './judge/other-readings';
import { corrected, type Correction, type ImportOptions } from './options';
import { describeSheets, sampleSentences, TablesError, type Choice, type TableReport } from './report';
import type { Table } from './table';

const MOST_CHOICES = 3;
/** Each reading that is tried goes through all the rows again. */
const MOST_ROWS_TRIED = 200_000;

/** Reading gives a row new cells and a fate, so each reading needs rows of its own. */
const copyOf = (tables: readonly Table[]): Table[] =>
  tables.map((table) => ({ ...table, rows: table.rows.map(({ at, cells }) => ({ at, cells })) }));

function toChoice({ json }: Assembly, correction: Correction): Choice | undefined {
  takeImages(json);
  const { book } = parseBook({ ...json, title: 'Untitled' });
  return (
    book && {
      correction,
      characters: book.characters.length,
      relations: book.relations.length,
      names: book.characters.slice(0, 5).map(({ name }) => name.slice(0, 40)),
      sentence: sampleSentences(book)[0],
    }
  );
}

/** Those of the corrections that give a book of their own with no sign of a misreading. */
function tryEach(corrections: readonly Correction[], tables: readonly Table[], options: ImportOptions): Choice[] {
  const choices = new Map<string, Choice>();
  for (const correction of corrections) {
    const [trial, findings] = [corrected(options, correction), new Findings()];
    try {
      const assembly = assemble(findSheets(copyOf(tables), trial), '', trial, findings);
      const choice = findings.faults.length === 0 && !assembly.suspicions?.length && toChoice(assembly, correction);
      const outcome = JSON.stringify({ ...choice, correction: undefined });
      if (choice && !choices.has(outcome)) choices.set(outcome, choice);
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
    }
    if (choices.size === MOST_CHOICES) break;
  }
  return [...choices.values()];
}

/** `files` is for messages. */
export function readTables(
  tables: readonly Table[],
  files: string,
  options: ImportOptions,
  findings: Findings,
): Assembly & { tables: TableReport[]; accounts: Account[] } {
  const rowCount = tables.reduce((sum, { rows }) => sum + rows.length, 0);
  options.onProgress?.(`Working out ${rowCount} rows`);
  const mostTried = Math.min(20, Math.floor(MOST_ROWS_TRIED / rowCount));
  const unread = mostTried > 0 ? copyOf(tables) : [];
  const sheets = findSheets(tables, options);
  const stop = (message: string, remedies: Correction[] = [], asRead?: Choice): never => {
    const choices = tryEach([...remedies, ...otherReadings(sheets)].slice(0, mostTried), unread, options);
    throw new TablesError(message, describeSheets(sheets), asRead ? [...choices, asRead] : choices);
  };

  let assembly: Assembly;
  try {
    assembly = assemble(sheets, files, options, findings);
  } catch (error) {
    if (error instanceof InputError) stop(error.message);
    throw error;
  }
  const { suspicions = [] } = assembly;
  if (suspicions.length > 0 && !options.accept)
    stop(
      [`${files} may have been misread, so nothing was imported.`, ...suspicions.map(({ message }) => message)].join(
        '\n',
      ),
      suspicions.flatMap(({ remedies = [] }) => remedies),
      findings.faults.length === 0 ? toChoice(assembly, { accept: true }) : undefined,
    );
  for (const { message } of suspicions) findings.warn(message);
  return { ...assembly, tables: describeSheets(sheets), accounts: accountsOf(tables, sheets, findings.omissions) };
}
