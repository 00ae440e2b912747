import type { KinFact } from './kinship';
import { bestOf } from './lists';
import { distanceTo } from './nearness';
import { countUses, firstUseOf, positionsOf, type Cast, type Person } from './person';
import { excerptAt, type Excerpt } from './sentences';
import type { Story } from './story';

/** A character of the draft, by id and by the last name that it goes by. */
export interface Subject {
  id: string;
  name: string;
}

/** What a draft is unsure of. It quotes the novel, so it is for the owner alone and no part of the book. */
export type Question = Excerpt &
  (
    | /** "Is Addie Ada Quill?" The draft says so: `alias` is one of the character's names. */
      { kind: 'alias'; character: Subject; alias: string }
      /** "Is Addie Ada Quill?" The draft has them as two. If they are one, `character` joins `other`. */
    | { kind: 'same'; character: Subject; other: Subject }
    /** "Is Gull Rock a person?" The draft says so. */
    | { kind: 'person'; character: Subject }
    /** "Is Tom Ada's father?" The draft has that relation. */
    | { kind: 'label'; source: Subject; target: Subject; label: string }
  );

const MOST_QUESTIONS = 60;

/** The most useful first: a question is worth the mentions that it affects, by how likely the draft is to be wrong. */
export function askQuestions(
  story: Story,
  { people, lookalikes }: Cast,
  kin: readonly KinFact[],
  subjectOf: (person: Person) => Subject,
): Question[] {
  const asked: { question: Question; worth: number }[] = [];
  const ask = (question: Question, worth: number): number => asked.push({ question, worth });
  /** Where the one is named nearest to the other. */
  const together = (one: Pick<Person, 'names'>, other: Pick<Person, 'names'>): Excerpt => {
    const theirs = positionsOf(other);
    return excerptAt(story, bestOf(positionsOf(one), (position) => -distanceTo(theirs, position)) ?? 0);
  };
  for (const person of people) {
    const character = subjectOf(person);
    if (person.isDoubtful)
      ask({ kind: 'person', character, ...excerptAt(story, firstUseOf(person)) }, countUses(person) * 2);
    for (const name of person.names.filter(({ isGuess, text }) => isGuess && text !== character.name)) {
      const rest = { names: person.names.filter((other) => other !== name) };
      ask(
        { kind: 'alias', character, alias: name.text, ...together({ names: [name] }, rest) },
        Math.min(name.uses.length, countUses(rest)),
      );
    }
  }
  const drafted = new Set(people);
  const isOpen = (pair: Person[]): boolean =>
    pair.every((person) => drafted.has(person)) &&
    !kin.some(({ relative, owner }) => pair.includes(relative) && pair.includes(owner));
  for (const [one, other] of lookalikes.filter(isOpen))
    ask(
      { kind: 'same', character: subjectOf(one), other: subjectOf(other), ...together(one, other) },
      Math.min(countUses(one), countUses(other)),
    );
  for (const { relative, owner, label, position, isInferred } of kin) {
    const worth = Math.sqrt(Math.min(countUses(relative), countUses(owner))) * (isInferred ? 3 : 2);
    ask(
      { kind: 'label', source: subjectOf(relative), target: subjectOf(owner), label, ...excerptAt(story, position) },
      worth,
    );
  }
  return asked
    .sort((a, b) => b.worth - a.worth)
    .slice(0, MOST_QUESTIONS)
    .map(({ question }) => question);
}
