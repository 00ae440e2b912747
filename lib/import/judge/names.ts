// Whether the characters' names are names.
import { CATEGORY, isNumber } from '../cells';
import type { Column } from '../columns/column';
import { isFlag } from '../columns/signs';
import { isDescription, isSentence } from '../meaning/sentences';
import { headingOf, meaning, quoted, type Check } from './result';

const POINT_TO_NAMES = 'Point to the columns of names with --column';

const isBareId = (name: string): boolean => /^Q\d{3,}$|^(?=.*\d)[\da-f]{8}[\da-f-]{4,}$/.test(name);
const isCategory = (name: string): boolean => CATEGORY.test(name);

const NO_NAMES: [what: string, test: (name: string) => boolean, advice: string][] = [
  [
    'numbers or ids',
    (name) => isNumber(name) || isBareId(name),
    'Add the file that gives their names, or point to the column of names with --column COLUMN=name',
  ],
  [
    'code',
    (name) => /[{}=]|->|;$|^[([]|^(CREATE|MATCH|MERGE|INSERT)\b|^\S+\(.*[,'"]|\([^)]*$|^[^(]*\)/.test(name),
    'Export the data as a table, JSON or a graph file',
  ],
  ['categories', isCategory, POINT_TO_NAMES],
  [
    '"key: value" lines',
    (name) => /^[\p{L} ]{1,24}[:：](\s|$|\p{sc=Han})/u.test(name),
    'Give a table with a row for each character, or YAML, or Markdown notes',
  ],
  ['sentences', (name) => name.length > 80 || (/[.!?。！？]$/.test(name) && isSentence(name)), POINT_TO_NAMES],
  ['lists', (name) => name.split(/[,;、，]/).length > 2, POINT_TO_NAMES],
  ['descriptions', isDescription, POINT_TO_NAMES],
  ['addresses or files', (name) => /^https?:\/\/|\S\.(png|jpe?g|html?|md|txt|json)$/i.test(name), POINT_TO_NAMES],
];

export const manyAreNoNames: Check = ({ cast, sheets }) => {
  const sample = cast.members.slice(0, 500);
  const guessed = sheets.flatMap(({ hasGuessedEnds, columns }) =>
    columns.filter(({ field }) => hasGuessedEnds && (field === 'source' || field === 'target')),
  );
  for (const [what, test, advice] of NO_NAMES) {
    const found = sample.filter(({ name }) => test(name));
    // A line that was cut in two may show its fault in only one half, and a few categories may fill a whole column.
    const fillsColumn = (): boolean =>
      guessed.some((end) => end.share((cell) => test(cast.find(cell)?.name ?? '')) > 0.8);
    if (found.length > 1 && (found.length > sample.length * 0.4 || fillsColumn()))
      return { message: `The characters would be called ${quoted(found)}, which are ${what}. ${advice}.` };
  }
  return undefined;
};

export const someAreNoNames: Check = ({ cast }) => {
  const found = cast.members.filter(({ name }) => /^\d{4}$/.test(name) || isBareId(name) || isCategory(name));
  if (found.length === 0) return undefined;
  return { message: `These characters look like years, ids or categories: ${quoted(found)}.`, isSlight: true };
};

const DOCUMENT =
  /\b(notes|sheet|index|journal|entry|session|template|prompts|overview|lore|development|progression|backstory|timeline|relationships|ideas|todo)\b|设定|大纲|模板|关系|总览|索引/i;

/** A folder of characters often holds their journals and sheets too. */
export const someAreDocuments: Check = ({ cast }) => {
  const found = cast.members.filter(({ name, origin }) => origin.table.folder && DOCUMENT.test(name));
  if (found.length === 0) return undefined;
  return {
    message: `These characters look like the titles of documents: ${quoted(found)}. Give only the characters' own notes, or mark the others "publish: false".`,
    isSlight: found.length < 3 || found.length * 10 < cast.members.length,
  };
};

/** Short words, which begin with a capital where their script has any. */
export const looksLikeNames = (column: Column): boolean =>
  column.share(
    (cell) => /^[\p{Lu}\p{Lo}][^\d\n]{0,39}$/u.test(cell) && !isFlag(cell) && !isSentence(cell) && !isDescription(cell),
  ) > 0.8;

export const holdsNames = (column: Column): boolean => column.isUnique && looksLikeNames(column);

/** Codes such as "C017" can be a cast's only names, so they count only beside a column of better ones. */
export const codesForNames: Check = ({ cast, sheets }) => {
  for (const sheet of sheets.filter(({ holds }) => holds === 'characters')) {
    const members = sheet.rows.slice(0, 200).flatMap((row) => cast.memberIn(row) ?? []);
    const codes = members.filter(({ name }) => /^[a-z]{1,6}[_-]?\d+$/i.test(name));
    const better = codes.length > 2 && codes.length === members.length && sheet.free.find(holdsNames);
    if (better)
      return {
        message: `The characters would be called ${quoted(codes)}, though ${headingOf(better)} seems to hold names.`,
        remedies: [meaning(sheet, sheets, [[better, 'name']])],
      };
  }
  return undefined;
};
