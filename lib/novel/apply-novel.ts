import type { Book } from '@/lib/book/book';
import { InputError } from '@/lib/book/input-error';
import type { TextAccount } from './account';
import { dateBook, type DatedBook } from './date-book';
import { readChapters } from './read-chapters';

/** Gives a book the chapters, first mentions and counts of its novel. Of the text, only chapter titles are kept. */
export async function applyNovel(
  book: Book,
  novelPath: string,
): Promise<DatedBook & { chapters: number; account: TextAccount }> {
  const names = book.characters.map(({ name }) => name);
  const { chapters, warnings, account } = await readChapters(novelPath, { names });
  if (chapters.length === 0) {
    throw new InputError(
      `${novelPath} has no chapters that can be found. Begin each with a line such as "Chapter 1" or "第一章".`,
    );
  }
  const dated = dateBook(book, chapters);
  return { ...dated, chapters: chapters.length, account, warnings: [...warnings, ...dated.warnings] };
}
