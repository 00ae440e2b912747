import type { Command } from 'commander';
import { InputError } from '@/lib/book/input-error';
import { withStore } from './with-store';

export function addRemoveCommand(program: Command): void {
  program
    .command('remove')
    .description('remove a book, with the images that only it uses')
    .argument('<slug>', 'the book, as `dramatis list` names it')
    .action(async (slug: string) => {
      if (!(await withStore((store) => store.remove(slug.normalize('NFC'))))) {
        throw new InputError(`There is no book "${slug}". \`dramatis list\` shows the library.`);
      }
      console.log(`Removed ${slug}.`);
    });
}
