import type { Command } from 'commander';
import type { BookSummary } from '@/lib/store/store';
import { withStore } from './with-store';

/** The title comes last, since the width of Chinese text in a terminal is not its length. */
function toTable(books: readonly BookSummary[]): string {
  const rows = [
    ['SLUG', 'CHARACTERS', 'RELATIONS', 'TITLE'],
    ...books.map(({ slug, characters, relations, title }) => [slug, `${characters}`, `${relations}`, title]),
  ];
  const width = rows.reduce((widest, [slug = '']) => Math.max(widest, slug.length), 0);
  return rows
    .map(([slug = '', characters = '', relations = '', title = '']) =>
      [slug.padEnd(width), characters.padStart(10), relations.padStart(9), title.replace(/\p{Cc}+/gu, ' ')].join('  '),
    )
    .join('\n');
}

export function addListCommand(program: Command): void {
  program
    .command('list')
    .description('list the books in the library')
    .option('--json', 'print a JSON array')
    .action(async ({ json }: { json?: boolean }) => {
      const { books } = await withStore((store) => store.list());
      if (json) console.log(JSON.stringify(books, null, 2));
      else if (books.length > 0) console.log(toTable(books));
      else console.error('The library is empty. Add a book with `dramatis import FILE`.');
    });
}
