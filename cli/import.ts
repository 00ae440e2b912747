import type { Command } from 'commander';
import { importBook, type ImportOptions } from '@/lib/import/import-book';
import { applyNovel } from '@/lib/novel/apply-novel';
import { withStore } from './with-store';

export function addImportCommand(program: Command): void {
  program
    .command('import')
    .description('add a book, replacing the book of the same slug')
    .argument('<file>', 'a book file, or a folder with a book.json')
    .option('--slug <slug>', "the book's name in URLs")
    .option('--title <title>', "the book's title")
    .option('--text <novel>', 'take chapters and first mentions from the novel, as EPUB or plain text')
    .option('--dry-run', 'check the book and write nothing')
    .option('--json', 'print the result as JSON')
    .action(async (file: string, options: ImportOptions & { text?: string; dryRun?: boolean; json?: boolean }) => {
      const { bundle, warnings } = await importBook(file, options);
      const dated = options.text === undefined ? undefined : await applyNovel(bundle.book, options.text);
      if (dated) {
        bundle.book = dated.book;
        warnings.push(...dated.warnings);
        console.error(`Chapters found in ${options.text}: ${dated.chapters}.`);
      }
      if (!options.dryRun) await withStore((store) => store.save(bundle));
      const { slug, title } = bundle.book;
      const [characters, relations] = [bundle.book.characters.length, bundle.book.relations.length];
      const fromNovel = dated && { chapters: dated.chapters, neverFound: dated.neverFound };
      for (const warning of warnings) console.error(`Warning: ${warning}`);
      const report = `${options.dryRun ? 'Would import' : 'Imported'} ${title} as /books/${slug}: ${characters} characters, ${relations} relations.`;
      console.log(
        options.json ? JSON.stringify({ slug, title, characters, relations, ...fromNovel, warnings }) : report,
      );
    });
}
