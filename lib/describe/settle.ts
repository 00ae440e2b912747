import type { Character } from '@/lib/book/book';
import type { Draft } from '@/lib/edit/draft';
import { subjectsIn } from '@/lib/edit/evidence';
import { successorsIn } from '@/lib/edit/match';
import type { Question } from '@/lib/edit/question';
import { openQuestions } from '@/lib/edit/review';
import type { NovelPassage } from '@/lib/novel/evidence/evidence';
import { bestPassages, nameAt, present } from './people';
import type { Ask } from './requests';

/** A question of the review, by its key. */
export type CastAsk = Ask & { key: string };

/** Most answers about the cast tell a reader nothing early, so their questions may share passages of any chapter. */
const ANY_CHAPTER = Infinity;

/** The review's questions about who is in the cast. Those about labels are left to the owner. */
export function castAsks(draft: Draft): CastAsk[] {
  const idOf = successorsIn(draft.characters.values());
  const characterOf = ({ id }: { id: string }): Character | undefined => draft.characters.get(idOf(id) ?? '');
  const people = new Map(subjectsIn(draft).map(({ about, passages }) => [about.join(' '), passages]));
  const passagesOf = ({ id }: Character, chapter: number, most = 2): NovelPassage[] =>
    bestPassages(people.get(id) ?? draft.evidence.get(id)?.passages ?? [], [1, chapter], most);

  function toAsk(question: Question): Ask | undefined {
    const about = (chapter: number, words: string, characters: Character[]): Ask => ({
      chapter,
      question: words,
      people: characters.length > 1 ? characters.map((character) => present(character, chapter)) : [],
      passages: [
        ...(question.chapter <= chapter
          ? [{ text: question.sentence, chapter: question.chapter, first: 0, score: 0 }]
          : []),
        ...characters.flatMap((character) => passagesOf(character, chapter)),
      ],
    });
    if (question.kind === 'label') return undefined;
    const character = question.kind === 'missing' ? question.character : characterOf(question.character);
    if (!character) return undefined;
    switch (question.kind) {
      case 'person':
      case 'missing':
        return about(ANY_CHAPTER, `Is "${character.name}" a person?`, [character]);
      case 'narrator': {
        // A narrator shows in how others first speak to them.
        const ask = about(ANY_CHAPTER, `Is "${character.name}" the narrator?`, []);
        return { ...ask, passages: [...ask.passages, ...passagesOf(character, character.from ?? 1, 5)] };
      }
      case 'alias':
        return about(ANY_CHAPTER, `Are "${question.alias}" and "${question.character.name}" one person?`, [character]);
      case 'newAlias':
        return about(
          question.chapter,
          `Are "${question.alias}" and "${nameAt(character, question.chapter)}" one person?`,
          [character],
        );
      case 'same': {
        const other = characterOf(question.other);
        // Joining two tells the reader as soon as both are met, so only what is known by then may decide it.
        const chapter = Math.max(character.from ?? 1, other?.from ?? 1, question.marriedFrom ?? 1);
        return (
          other &&
          about(chapter, `Are "${nameAt(character, chapter)}" and "${nameAt(other, chapter)}" one person?`, [
            character,
            other,
          ])
        );
      }
    }
  }
  return openQuestions(draft).flatMap(({ key, question }) => {
    const ask = toAsk(question);
    return ask?.passages.length ? [{ ...ask, key }] : [];
  });
}
