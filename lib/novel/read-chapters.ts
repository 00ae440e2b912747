import { InputError } from '@/lib/book/input-error';
import { LIMITS } from '@/lib/book/schema';
import { findChapters, type FoundChapters } from './chapters';
import type { Novel } from './novel';
import { readNovel, type ReadOptions } from './read-novel';

/** A novel's file as chapters, with what was guessed on the way. There are none if it shows no sign of any. */
export async function readChapters(file: string, options: ReadOptions): Promise<FoundChapters & { novel: Novel }> {
  const novel = await readNovel(file, options);
  if (!novel.lines.some(Boolean)) throw new InputError(`${file} holds no text.`);
  const { chapters, warnings, account } = findChapters(novel);
  if (chapters.length > LIMITS.chapters) {
    throw new InputError(`${file} has ${chapters.length} chapters, and a book may have ${LIMITS.chapters}.`);
  }
  if (novel.guessedEncoding) {
    warnings.push(`${file} was read as ${novel.guessedEncoding}. If names are missed, save it as UTF-8.`);
  }
  if (account.question) warnings.unshift(account.question);
  return { novel, chapters, warnings, account };
}
