import type { Book } from '@/lib/book/book';
import { readStory } from '../draft/draft-novel';
import type { Question } from '../draft/questions';
import type { Suggestion } from '../draft/suggestions';
import type { Evidence } from './evidence';
import { gatherEvidence } from './gather';

/** The evidence of a novel's file on a book's people, and on those who are suggested and may yet join them. */
export async function readEvidence(
  book: Book,
  file: string,
  asked: readonly (Question | Suggestion)[],
  encoding?: string,
): Promise<Evidence[]> {
  const { story } = await readStory(file, { names: book.characters.map(({ name }) => name), encoding });
  const suggested = asked.flatMap((question) => (question.kind === 'missing' ? [question.character] : []));
  const narrator = asked.find((question) => question.kind === 'narrator' && question.isAssumed);
  const characters = [...book.characters, ...suggested];
  return gatherEvidence(
    { ...book, characters },
    story,
    narrator?.kind === 'narrator' ? narrator.character.id : undefined,
  );
}
