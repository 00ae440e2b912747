import path from 'node:path';
import type { Command } from 'commander';
import { InputError } from '@/lib/book/input-error';
import { toBookFile, writeBookFile } from '@/lib/export/book-file';
import { noSuchBook, withStore } from './with-store';

export function addExportCommand(program: Command): void {
  program
    .command('export')
    .description('write a book as a book file')
    .argument('<slug>')
    .option(
      '--out <path>',
      'a folder or a .json file, written with its images (default: standard output, without them)',
    )
    .action(async (slug: string, { out }: { out?: string }) => {
      const bundle = await withStore((store) => store.load(slug));
      if (!bundle) throw noSuchBook(slug);
      if (out === undefined) {
        if (bundle.images.size > 0) console.error('Images are left out. Use --out FOLDER to keep them.');
        process.stdout.write(toBookFile(bundle.book));
        return;
      }
      const extension = path.extname(out).toLowerCase();
      if (extension && extension !== '.json')
        throw new InputError(`Cannot write ${extension} files: give a folder or a .json file.`);
      const file = extension ? out : path.join(out, 'book.json');
      await writeBookFile(bundle, file);
      console.log(`Wrote ${file}`);
    });
}
