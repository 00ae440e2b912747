import type { Command } from 'commander';
import { importBook, type ImportOptions } from '@/lib/import/import-book';
import { withStore } from './with-store';

export function addImportCommand(program: Command): void {
  program
    .command('import')
    .description('add a book, replacing the book of the same slug')
    .argument('<file>', 'a book file, or a folder with a book.json')
    .option('--slug <slug>', "the book's name in URLs")
    .option('--title <title>', "the book's title")
    .option('--dry-run', 'check the book and write nothing')
    .option('--json', 'print the result as JSON')
    .action(async (file: string, options: ImportOptions & { dryRun?: boolean; json?: boolean }) => {
      const { bundle, warnings } = await importBook(file, options);
      if (!options.dryRun) await withStore((store) => store.save(bundle));
      const { slug, title } = bundle.book;
      const [characters, relations] = [bundle.book.characters.length, bundle.book.relations.length];
      for (const warning of warnings) console.error(`Warning: ${warning}`);
      const report = `${options.dryRun ? 'Would import' : 'Imported'} ${title} as /books/${slug}: ${characters} characters, ${relations} relations.`;
      console.log(options.json ? JSON.stringify({ slug, title, characters, relations, warnings }) : report);
    });
}
