import { InputError } from '@/lib/book/input-error';
import { LIMITS } from '@/lib/book/schema';
import { findChapters } from './chapters';
import type { Chapter, Novel } from './novel';
import { readNovel, type ReadOptions } from './read-novel';

/** A novel's file as chapters, with what was guessed on the way. There are none if it shows no sign of any. */
export async function readChapters(
  file: string,
  options: ReadOptions,
): Promise<{ novel: Novel; chapters: Chapter[]; warnings: string[] }> {
  const novel = await readNovel(file, options);
  if (!novel.lines.some(Boolean)) throw new InputError(`${file} holds no text.`);
  const { chapters, warnings } = findChapters(novel);
  if (chapters.length > LIMITS.chapters) {
    throw new InputError(`${file} has ${chapters.length} chapters, and a book may have ${LIMITS.chapters}.`);
  }
  if (novel.guessedEncoding) {
    warnings.push(`${file} was read as ${novel.guessedEncoding}. If names are missed, save it as UTF-8.`);
  }
  return { novel, chapters, warnings };
}
