import type { Book } from '@/lib/book/book';
import { InputError } from '@/lib/book/input-error';
import { LIMITS } from '@/lib/book/schema';
import { findChapters } from './chapters';
import { dateBook, type DatedBook } from './date-book';
import { readNovel } from './read-novel';

/** Gives a book the chapters, first mentions and counts of its novel. Of the text, only chapter titles are kept. */
export async function applyNovel(book: Book, novelPath: string): Promise<DatedBook & { chapters: number }> {
  const names = book.characters.map(({ name }) => name);
  const novel = await readNovel(novelPath, names);
  if (!novel.lines.some(Boolean)) throw new InputError(`${novelPath} holds no text.`);
  const { chapters, warnings } = findChapters(novel);
  if (chapters.length === 0) {
    throw new InputError(
      `${novelPath} has no chapters that can be found. Begin each with a line such as "Chapter 1" or "第一章".`,
    );
  }
  if (chapters.length > LIMITS.chapters) {
    throw new InputError(`${novelPath} has ${chapters.length} chapters, and a book may have ${LIMITS.chapters}.`);
  }
  if (novel.guessedEncoding) {
    warnings.push(`${novelPath} was read as ${novel.guessedEncoding}. If names are missed, save it as UTF-8.`);
  }
  const dated = dateBook(book, chapters);
  return { ...dated, chapters: chapters.length, warnings: [...warnings, ...dated.warnings] };
}
