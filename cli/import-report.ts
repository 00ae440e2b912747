import type { Book } from '@/lib/book/book';
import { some } from '@/lib/book/phrases';
import type { Account } from '@/lib/import/accounts';
import type { Doubt } from '@/lib/import/findings';
import type { Correction } from '@/lib/import/options';
import type { Choice, TableReport } from '@/lib/import/report';
import type { Reading } from '@/lib/import/table';
import { count } from './count';

/** Text from a file must not be able to drive the terminal. */
export const printable = (text: string): string => text.replace(/[^\P{Cc}\n]/gu, ' ');

const MOST_OF_A_KIND = 3;

/** Those that a flag corrects come first, and a long run of one kind is cut short. */
export function describeDoubts(doubts: readonly Doubt[]): string[] {
  const counts = new Map<string | undefined, number>();
  return doubts
    .toSorted((a, b) => Number(!a.flag) - Number(!b.flag))
    .flatMap(({ message, kind }) => {
      const count = kind ? (counts.get(kind) ?? 0) + 1 : 0;
      counts.set(kind, count);
      if (count <= MOST_OF_A_KIND) return [`Warning: ${printable(message)}`];
      return count === MOST_OF_A_KIND + 1 ? [`  There are more ${kind}, which --json lists.`] : [];
    });
}

function describeTable({ table, holds, rows, hasHeader, skipped, columns }: TableReport): string[] {
  if (!holds || holds === 'book') return [];
  const nameOf = ({ column, header }: TableReport['columns'][number]): string =>
    header ? `"${header}"` : `column ${column}`;
  const unused = columns.filter(({ field }) => !field).map(nameOf);
  return [
    `${table}: ${count(rows, 'row')} of ${holds}${hasHeader ? '' : ', with no header'}`,
    ...skipped.map((text) => `  skipped above the table: ${text.slice(0, 80)}`),
    ...columns.flatMap((column) => (column.field ? [`  ${nameOf(column)} → ${column.field}`] : [])),
    ...(unused.length > 0 ? [`  not used: ${some(unused, 20)}`] : []),
    '',
  ];
}

function describeAccount({ file, unit, met, used, leftOut }: Account, at: number, all: readonly Account[]): string[] {
  const figure = (number: number): string => number.toLocaleString('en');
  // Rounded down, so that only all of it is 100%.
  const share = Math.floor((100 * used) / (met || 1));
  const reasons = leftOut.toSorted((a, b) => b.count - a.count).map((each) => `${figure(each.count)} ${each.reason}`);
  return [
    ...(all[at - 1]?.file === file ? [] : [`Used of ${file}:`]),
    `  ${figure(used)} of ${figure(met)} ${unit} (${share}%)${reasons.length > 0 ? `. Left out: ${some(reasons, 5)}` : ''}`,
  ];
}

const forShell = (word: string): string =>
  /^[\p{L}\p{N}_.:=/-]+$/u.test(word) ? word : `'${word.replaceAll("'", "'\\''")}'`;

const flagsFor = ({ column = [], reading, fillDown, accept }: Correction): string =>
  [
    ...column.map((each) => `--column ${forShell(each)}`),
    reading && `--reading ${reading}`,
    fillDown && '--fill-down',
    accept && '--accept',
  ]
    .filter(Boolean)
    .join(' ');

/** What follows the message of an import that stopped. */
export const describeChoices = (choices: readonly Choice[]): string[] => [
  ...(choices.length > 0 ? ['', 'To choose a reading, run the command again with its flags:'] : []),
  ...choices.flatMap(({ correction, characters, relations, names, sentence }) => [
    `  ${flagsFor(correction)}${correction.accept ? ' (as it was read)' : ''}`,
    `    ${count(characters, 'character')}, ${count(relations, 'relation')}: ${names.join(', ')}${characters > names.length ? '…' : ''}`,
    ...(sentence ? [`    ${sentence}`] : []),
  ]),
];

interface Fate {
  draft?: boolean;
  pending?: number;
  described?: { lines: number; labels: number };
}

function outcomeOf(
  { title, slug }: Book,
  counts: string,
  dryRun: boolean,
  { draft, pending, described }: Fate,
): string {
  if (pending)
    return `Wrote ${count(pending, 'request')}, and saved nothing. Run this again with their results as one more --answers.`;
  const byModel = described
    ? ` The model wrote ${count(described.lines, 'line')} and ${count(described.labels, 'label')}.`
    : '';
  return draft
    ? `${dryRun ? 'Would save' : 'Saved'} ${title} as a draft at /edit/books/${slug}: ${counts}.${byModel}`
    : `${dryRun ? 'Would import' : 'Imported'} ${title} as /books/${slug}: ${counts}.${byModel}`;
}

/** How the files were read, ending with what became of them. */
export function toReport(
  book: Book,
  {
    tables,
    accounts,
    sentences,
    replaces,
    ...fate
  }: { tables: TableReport[]; accounts: Account[]; sentences: string[]; replaces: boolean } & Fate,
  { dryRun, reading }: { dryRun: boolean; reading?: Reading },
): string {
  const protagonist = book.characters.find(({ id }) => id === book.protagonist)?.name;
  const chapters = Array.isArray(book.chapters) ? book.chapters.length : book.chapters;
  const guesses = [
    ...tables.flatMap(describeTable),
    ...accounts.toSorted((a, b) => a.file.localeCompare(b.file)).flatMap(describeAccount),
    ...(accounts.length > 0 ? [''] : []),
    ...(sentences.length > 0 && tables.length > 0
      ? [
          'The relations read:',
          ...sentences.map((sentence) => `  ${sentence}`),
          `If they are backwards, give --reading ${reading === 'target-is' ? 'source-is' : 'target-is'}.`,
          '',
        ]
      : []),
    `Language: ${book.language}.${chapters ? ` Chapters: ${chapters}.` : ''}${protagonist ? ` Protagonist: ${protagonist}.` : ''}`,
    ...(replaces ? [`The stored book of this slug ${dryRun ? 'would be' : 'was'} replaced.`] : []),
  ];
  const counts = `${count(book.characters.length, 'character')}, ${count(book.relations.length, 'relation')}`;
  const outcome = outcomeOf(book, counts, dryRun, fate);
  return printable([...guesses, outcome].join('\n'));
}
