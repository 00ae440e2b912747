import type { Command } from 'commander';
import { toBookFile } from '@/lib/export/book-file';
import { watchingMemory } from './watch-memory';
import { noSuchBook, withStoreIfPresent } from './with-store';

/** Characters and relations together. */
const LARGE_BOOK = 20_000;

async function runExport(slug: string, out?: string): Promise<void> {
  const bundle = await withStoreIfPresent((store) => store.load(slug));
  if (!bundle) throw noSuchBook(slug);
  if (out !== undefined) {
    const { exportBook } = await import('@/lib/export/export-book');
    return console.log(`Wrote ${await exportBook(bundle, out)}`);
  }
  if (bundle.images.size > 0) console.error('Images are left out. Use --out FOLDER to keep them.');
  process.stdout.write(toBookFile(bundle.book));
}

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
      const { characters = 0, relations = 0 } = (await withStoreIfPresent((store) => store.summary(slug))) ?? {};
      await watchingMemory(characters + relations > LARGE_BOOK, () => runExport(slug, out));
    });
}
