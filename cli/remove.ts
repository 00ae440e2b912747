import type { Command } from 'commander';
import { noSuchBook, withStoreIfPresent } from './with-store';

export function addRemoveCommand(program: Command): void {
  program
    .command('remove')
    .description('remove a book, with its images, its draft and its history')
    .argument('<slug>')
    .action(async (slug: string) => {
      if (!(await withStoreIfPresent((store) => store.remove(slug), { migrates: true }))) throw noSuchBook(slug);
      console.log(`Removed ${slug}.`);
    });
}
