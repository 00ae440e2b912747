import type { Command } from 'commander';
import { count } from './count';
import { withStoreIfPresent } from './with-store';

export function addListCommand(program: Command): void {
  program
    .command('list')
    .description('list the books')
    .option('--json', 'print the list as JSON')
    .action(async ({ json }: { json?: boolean }) => {
      const books = (await withStoreIfPresent((store) => store.list()))?.books ?? [];
      const rows = books.map(({ slug, title, author, language, characters, relations }) => ({
        slug,
        title,
        author,
        language,
        characters,
        relations,
      }));
      if (json) console.log(JSON.stringify(rows));
      else if (rows.length === 0) console.error('There are no books yet.');
      else
        for (const row of rows)
          console.log(
            `${row.slug}\t${row.title}\t${count(row.characters, 'character')}, ${count(row.relations, 'relation')}`,
          );
    });
}
