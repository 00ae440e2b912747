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
    .option('--accounts', 'include the editor’s accounts, with their rights and the hashes of their passwords')
    .option('--force', 'replace the file if there is one')
    .action(async (file: string, { force, accounts }: { force?: boolean; accounts?: boolean }) => {
      if (statSync(file, { throwIfNoEntry: false })?.isDirectory())
        throw new InputError(`${file} is a folder. Name a file in it.`);
      const written = await withStoreIfPresent(async (store) => {
        if (existsSync(`${file}-wal`)) throw new InputError(`${file} is a site's database. Choose another name.`);
        if (existsSync(file) && !force) throw new InputError(`${file} exists. Choose another name, or add --force.`);
        return store.backUp(file, { accounts });
      });
      if (!written?.books) throw new InputError('There are no books to back up.');
      const people = accounts ? ` and ${count(written.accounts.length, 'account')}` : '';
      console.log(`Wrote ${count(written.books, 'book')}${people} to ${file}.`);
    });
}
