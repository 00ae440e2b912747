import { statSync } from 'node:fs';
import type { Command } from 'commander';
import { InputError } from '@/lib/book/input-error';
import { some } from '@/lib/book/phrases';
import { count } from './count';
import { withStore } from './with-store';

export function addRestoreCommand(program: Command): void {
  program
    .command('restore')
    .description('add the books of a backup, replacing those of the same slugs and keeping the rest')
    .argument('<file>', 'a backup, or the SQLite file of another site')
    .option('--accounts', 'add its accounts too, bar those whose emails the site has')
    .action(async (file: string, { accounts }: { accounts?: boolean }) => {
      if (!statSync(file, { throwIfNoEntry: false })?.isFile()) throw new InputError(`There is no file ${file}.`);
      const restored = await withStore((store) => store.restore(file, { accounts }));
      const { books, kept, stillPublished } = restored;
      if (kept.length > 0)
        console.error(`What the backup replaced can be restored in the editor, under History: ${some(kept, 30)}.`);
      if (stillPublished.length > 0)
        console.error(
          `Readers keep what was published where the backup has only a draft: ${some(stillPublished, 30)}.`,
        );
      if (restored.hasAccounts && !accounts) console.error('The file has accounts too. To add them, use --accounts.');
      const people = accounts ? ` and ${count(restored.accounts.length, 'account')}` : '';
      console.log(`Restored ${count(books, 'book')}${people} from ${file}.`);
      for (const email of restored.accounts) console.log(`  ${email}`);
    });
}
