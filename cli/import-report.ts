import type { Book } from '@/lib/book/book';
import { some } from '@/lib/book/phrases';
import type { Doubt } from '@/lib/import/findings';
import type { TableReport } from '@/lib/import/report';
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

/** How the files were read, ending with what became of them. */
export function toReport(
  book: Book,
  { tables, sentences, replaces }: { tables: TableReport[]; sentences: string[]; replaces: boolean },
  { dryRun, reading }: { dryRun: boolean; reading?: Reading },
): string {
  const protagonist = book.characters.find(({ id }) => id === book.protagonist)?.name;
  const guesses = [
    ...tables.flatMap(describeTable),
    ...(sentences.length > 0
      ? [
          'The relations read:',
          ...sentences.map((sentence) => `  ${sentence}`),
          `If they are backwards, give --reading ${reading === 'target-is' ? 'source-is' : 'target-is'}.`,
          '',
        ]
      : []),
    `Language: ${book.language}.${protagonist ? ` Protagonist: ${protagonist}.` : ''}`,
    ...(replaces ? [`The stored book of this slug ${dryRun ? 'would be' : 'was'} replaced.`] : []),
  ];
  const counts = `${count(book.characters.length, 'character')}, ${count(book.relations.length, 'relation')}`;
  const outcome = `${dryRun ? 'Would import' : 'Imported'} ${book.title} as /books/${book.slug}: ${counts}.`;
  return printable([...(tables.length > 0 ? guesses : []), outcome].join('\n'));
}
