import type { Command } from 'commander';
import { toBookFile } from '@/lib/export/book-file';
import { noSuchBook, withStoreIfPresent } from './with-store';

export function addExportCommand(program: Command): void {
  program
    .command('export')
    .description('write a book as a book file, a workbook or a graph file')
    .argument('<slug>')
    .option(
      '--out <path>',
      'a folder, or a .json, .xlsx, .gexf or .graphml file (default: standard output, without images)',
    )
    .action(async (slug: string, { out }: { out?: string }) => {
      const bundle = await withStoreIfPresent((store) => store.load(slug));
      if (!bundle) throw noSuchBook(slug);
      if (out !== undefined) {
        const { exportBook } = await import('@/lib/export/export-book');
        return console.log(`Wrote ${await exportBook(bundle, out)}`);
      }
      if (bundle.images.size > 0) console.error('Images are left out. Use --out FOLDER to keep them.');
      process.stdout.write(toBookFile(bundle.book));
    });
}
