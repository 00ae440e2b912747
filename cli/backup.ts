import { existsSync, statSync } from 'node:fs';
import type { Command } from 'commander';
import { InputError } from '@/lib/book/input-error';
import { count } from './count';
import { withStoreIfPresent } from './with-store';

export function addBackupCommand(program: Command): void {
  program
    .command('backup')
    .description('write the whole library, with images, drafts and history, to one file; the site may be running')
    .argument('<file>')
    .option('--force', 'replace the file if there is one')
    .action(async (file: string, { force }: { force?: boolean }) => {
      if (statSync(file, { throwIfNoEntry: false })?.isDirectory())
        throw new InputError(`${file} is a folder. Name a file in it.`);
      const books = await withStoreIfPresent(async (store) => {
        if (existsSync(`${file}-wal`)) throw new InputError(`${file} is a site's database. Choose another name.`);
        if (existsSync(file) && !force) throw new InputError(`${file} exists. Choose another name, or add --force.`);
        return store.backUp(file);
      });
      if (!books) throw new InputError('There are no books to back up.');
      console.log(`Wrote ${count(books, 'book')} to ${file}.`);
    });
}
