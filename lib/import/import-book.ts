import path from 'node:path';
import type { Book, BookBundle } from '@/lib/book/book';
import { faultsIn, InputError } from '@/lib/book/input-error';
import { parseBook } from '@/lib/book/parse-book';
import type { Question } from '@/lib/novel/draft/questions';
import { isNovel } from '@/lib/novel/is-novel';
import { accountOfNovel, type Account } from './accounts';
import type { Assembly } from './assemble/assemble';
import { filesAt } from './files';
import { Findings, type Doubt } from './findings';
import { loadImages, takeImages } from './images/load-images';
import { guessTitle } from './meaning/guesses';
import type { ImportOptions } from './options';
import { readTables } from './read-tables';
import { isBookFile } from './readers/book-file';
import { readJson } from './readers/json';
import { readFiles } from './readers/read-file';
import { TablesError, type TableReport } from './report';
import { placeOf, type Table } from './table';

export interface Imported {
  bundle: BookBundle;
  /** What each table and column was taken for. Empty for a book file. */
  tables: TableReport[];
  /** How much of each file was used, and why the rest was not. */
  accounts: Account[];
  doubts: Doubt[];
  /** The message of each doubt. */
  warnings: string[];
  /** Only for a cast drafted from a novel. They quote it, so they are for the owner's eyes alone. */
  questions?: Question[];
}

interface Draft extends Assembly {
  tables: TableReport[];
  /** Absent for a book file, which is accounted for once it is checked. */
  accounts?: Account[];
  questions?: Question[];
}

async function draftFromNovel(file: string, options: ImportOptions, findings: Findings): Promise<Draft> {
  options.onProgress?.(`Drafting a cast from ${file}`);
  // Loaded late, so that other imports start sooner.
  const { json, questions, warnings, account } = await (
    await import('@/lib/novel/draft/draft-novel')
  ).draftNovel(file, options);
  for (const warning of warnings) findings.warn(warning);
  return {
    json,
    questions,
    originOf: () => undefined,
    tables: [],
    accounts: [accountOfNovel(file, account, options.accept)],
  };
}

async function readDraft(files: readonly string[], options: ImportOptions, findings: Findings): Promise<Draft> {
  const [first = ''] = files;
  const isTable = options.separator !== undefined || options.column !== undefined || options.header !== undefined;
  if (files.length === 1 && !isTable && (await isNovel(first))) return draftFromNovel(first, options, findings);
  const tables: Table[] = [];
  for await (const [file, content] of readFiles(files, options, findings)) {
    if ('tables' in content) tables.push(...content.tables);
    else if (!isBookFile(content.json)) tables.push(...readJson(content.json, file, findings));
    else if (files.length > 1) throw new InputError(`${file}: is a whole book, so it must be imported alone`);
    else return { json: content.json, originOf: () => undefined, tables: [] };
  }
  findings.stopAtFaults(files.join(' + '));
  return readTables(tables, files.join(' + '), options, findings);
}

function accountOfBookFile(file: string, json: Draft['json'], book: Book, skipped: number): Account {
  const met = [json.characters, json.relations].reduce(
    (sum: number, list) => sum + (Array.isArray(list) ? list.length : 0),
    0,
  );
  const leftOut = skipped > 0 ? [{ reason: 'joining a character to itself', count: skipped }] : [];
  return { file, unit: 'records', met, used: book.characters.length + book.relations.length, leftOut };
}

function findProtagonist({ characters }: Book, wanted: string): string {
  const found =
    characters.find(({ id }) => id === wanted) ??
    characters.find(({ name }) => name.toLowerCase() === wanted.toLowerCase());
  if (!found) throw new InputError(`--protagonist: nobody in the book has the id or name "${wanted}".`);
  return found.id;
}

/** Makes one book of some files or a folder. Throws an InputError that lists all their faults. */
export async function importBook(paths: string | readonly string[], options: ImportOptions = {}): Promise<Imported> {
  const files = await filesAt(paths, options);
  const findings = new Findings();
  const { json, originOf, tables, accounts, questions } = await readDraft(files, options, findings);
  const isTables = tables.length > 0;
  const { slug, title, language } = options;
  Object.assign(json, slug && { slug }, language && { language }, {
    title: title || (json.title ?? (isTables || !json.format ? guessTitle(files) : undefined)),
  });
  const locate = (place: string): string => {
    const origin = originOf(place);
    return origin
      ? `${placeOf(origin.table, origin.row)} (${place.replace(/^\w+\[\d+\]\.?/, '')})`.replace(' ()', '')
      : place;
  };

  options.onProgress?.('Checking the book');
  const uses = takeImages(json);
  const { book, faults, warnings } = parseBook(json);
  for (const { place, cause } of faults) findings.fault(locate(place), cause);
  for (const warning of warnings) findings.warn(warning, { kind: 'skipped relations' });

  const folderOf = (place: string): string =>
    originOf(place)?.table.folder ?? path.dirname(originOf(place)?.table.file ?? files[0] ?? '');
  const { images, keys, failures, unfetched } = await loadImages(uses, folderOf, {
    ...options,
    fetchImages: options.fetchImages && findings.faults.length === 0,
  });
  // Other programs' files often name pictures that did not come with them.
  for (const { place, cause, isRemote } of failures)
    if (isTables || isRemote || questions)
      findings.warn(`${isTables ? '' : `${place}: `}${cause}.`, {
        at: originOf(place) ?? files[0],
        kind: 'images that could not be loaded',
      });
    else findings.fault(place, cause);
  if (unfetched > 0)
    findings.warn(`Images on other sites were left out (${unfetched}). Give --fetch-images to download them.`, {
      flag: '--fetch-images',
    });
  if (findings.faults.length > 0) throw new TablesError(faultsIn(files.join(' + '), findings.faults).message, tables);
  if (!book) throw new Error('A book without faults must parse.');

  book.cover = keys.get('cover');
  for (const [at, character] of book.characters.entries()) {
    character.portrait = keys.get(`characters[${at}].portrait`);
    character.changes?.forEach(
      (change, nth) => (change.portrait = keys.get(`characters[${at}].changes[${nth}].portrait`)),
    );
  }
  if (options.protagonist) book.protagonist = findProtagonist(book, options.protagonist);
  if (!isTables && options.reading === 'target-is')
    book.relations = book.relations.map((relation) => ({
      ...relation,
      source: relation.target,
      target: relation.source,
    }));
  const { doubts } = findings;
  return {
    bundle: { book, images },
    tables,
    accounts: accounts ?? [accountOfBookFile(files.join(), json, book, warnings.length)],
    doubts,
    warnings: doubts.map(({ message }) => message),
    questions,
  };
}
