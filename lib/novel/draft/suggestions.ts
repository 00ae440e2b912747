import { countChapters, type Book, type Character } from '@/lib/book/book';
import { withoutRemark } from '@/lib/book/phrases';
import { tokenize } from '../tokens';
import { idMaker, toCharacter } from './characters';
import { readStory } from './draft-novel';
import { guessLanguage, rulesFor } from './language';
import { addTo } from './lists';
import { nameOverTime } from './naming';
import { countUses, firstUseOf, type Person } from './person';
import type { Missing, Subject } from './questions';
import { excerptAt, type Excerpt } from './sentences';

/** What a novel has and its cast lacks. It quotes the novel, so it is for the owner alone. */
export type Suggestion = Excerpt & (Missing | { kind: 'newAlias'; character: Subject; alias: string; from: number });

const MOST_SUGGESTIONS = 60;

const keyOf = (name: string): string =>
  tokenize(withoutRemark(name) || name)
    .join(' ')
    .toLowerCase()
    .replace(/^the /, '');

/** The people and names of a novel that a book does not have, those that the novel uses most first. */
export async function suggestFromNovel(book: Book, file: string): Promise<Suggestion[]> {
  const { story } = await readStory(file, { names: book.characters.map(({ name }) => name) });
  const { people, suggested } = rulesFor(guessLanguage(story.text)).findCast(story);
  const bearers = new Map<string, Character[]>();
  for (const character of book.characters) {
    const names = [character, ...(character.changes ?? [])].flatMap(({ name, shortName }) => [
      name ?? '',
      shortName ?? '',
    ]);
    for (const name of [...names, ...character.aliases.map(({ text }) => text)])
      if (name) addTo(bearers, keyOf(name), character);
  }
  const newId = idMaker(book.characters.flatMap(({ id, formerIds }) => [id, ...formerIds]));
  // Chapters past the book's last count as its last.
  if (book.chapters !== undefined) story.chapterStarts.splice(countChapters(book));

  const found = [...people, ...suggested].flatMap((person): { suggestion: Suggestion; uses: number }[] => {
    const [known, other] = matchesOf(person, bearers);
    if (other) return [];
    if (!known) {
      const namings = nameOverTime(story, person);
      const character = toCharacter(story, person, newId(namings[0]?.name ?? ''), namings);
      return [
        {
          suggestion: { kind: 'missing', character, ...excerptAt(story, firstUseOf(person)) },
          uses: countUses(person),
        },
      ];
    }
    const unknown = person.names.filter(({ text }) => !bearers.has(keyOf(text)));
    return unknown.map(({ text: alias, uses }) => {
      const excerpt = excerptAt(story, uses[0]?.start ?? 0);
      const from = Math.max(excerpt.chapter, known.from ?? 1);
      return {
        suggestion: { kind: 'newAlias', character: { id: known.id, name: known.name }, alias, from, ...excerpt },
        uses: uses.length,
      };
    });
  });
  return found
    .sort((a, b) => b.uses - a.uses)
    .slice(0, MOST_SUGGESTIONS)
    .map(({ suggestion }) => suggestion);
}

/** The characters who have one of the person's names or, failing that, a full name of which one is a part. */
function matchesOf({ names }: Person, bearers: ReadonlyMap<string, Character[]>): Character[] {
  const keys = names.map(({ text }) => keyOf(text));
  const exact = keys.flatMap((key) => bearers.get(key) ?? []);
  const partial = (): Character[] =>
    [...bearers].flatMap(([name, characters]) =>
      keys.some((key) => ` ${name} `.includes(` ${key} `)) ? characters : [],
    );
  return [...new Set(exact.length > 0 ? exact : partial())];
}
