import type { Book } from '@/lib/book/book';
import { some } from '@/lib/book/phrases';
import type { TableReport } from '@/lib/import/report';
import type { Reading } from '@/lib/import/table';
import { count } from './count';

/** Text from a file must not be able to drive the terminal. */
export const printable = (text: string): string => text.replace(/[^\P{Cc}\n]/gu, ' ');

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
