import { statSync } from 'node:fs';
import type { Command } from 'commander';
import { InputError } from '@/lib/book/input-error';
import { count } from './count';
import { withStore } from './with-store';

export function addRestoreCommand(program: Command): void {
  program
    .command('restore')
    .description('add the books of a backup, replacing those of the same slugs and keeping the rest')
    .argument('<file>', 'a backup, or the SQLite file of another site')
    .action(async (file: string) => {
      if (!statSync(file, { throwIfNoEntry: false })?.isFile()) throw new InputError(`There is no file ${file}.`);
      console.log(`Restored ${count(await withStore((store) => store.restore(file)), 'book')} from ${file}.`);
    });
}
