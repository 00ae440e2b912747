import { rm, writeFile } from 'node:fs/promises';
import type { Command } from 'commander';
import { InputError } from '@/lib/book/input-error';

export function addInitCommand(program: Command): void {
  program
    .command('init')
    .description('write a small example workbook to start a book from')
    .argument('[file]', 'where to write it', 'my-book.xlsx')
    .action(async (name: string) => {
      const { exampleWorkbook } = await import('@/lib/export/example');
      const file = /\.xlsx$/i.test(name) ? name : `${name}.xlsx`;
      await writeFile(file, await exampleWorkbook(), { flag: 'wx' }).catch(
        async ({ code, syscall, message }: NodeJS.ErrnoException) => {
          // Half a workbook would stand in the way of the next try.
          if (syscall === 'write') await rm(file);
          throw new InputError(
            code === 'EEXIST' ? `${file} exists already. Give another name.` : `Cannot write ${file}: ${message}`,
          );
        },
      );
      console.log(`Wrote ${file}. Fill it in, then run: dramatis import ${file}`);
    });
}
