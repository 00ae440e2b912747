import type { Mention } from './mentions';
import { countNarrated } from './nearness';
import { countUses, firstUseOf, type Person } from './person';
import { spansOf, type Span, type Story } from './story';

/** A novel in the third person has an "I" outside speech now and then, in a letter, but not once in this many letters. */
const FIRST_PERSON = 1000;
const MOST_CANDIDATES = 3;

/** Each "I" of the narration. */
export const findSelf = (story: Story): Span[] =>
  spansOf(story.text, /\bI\b|我(?![们們])/g).filter(({ start }) => !story.isSpoken(start));

/** Those that would be the person's if they narrated: none before the chapter that first names them. */
export function selfAs(story: Story, self: readonly Span[], person: Person): Span[] {
  const since = story.chapterStarts[story.chapterAt(firstUseOf(person)) - 1] ?? 0;
  return self.filter(({ start }) => start >= since);
}

/** The mentions, with each "I" counted for the narrator. */
export function withNarrator(story: Story, mentions: readonly Mention[], person?: Person): readonly Mention[] {
  if (!person) return mentions;
  const own = selfAs(story, findSelf(story), person).map((span) => ({ ...span, person }));
  return [...mentions, ...own].sort((a, b) => a.start - b.start);
}

/** Who may be the "I" of a novel that has one, the likeliest first. Speakers name a narrator, and the narration seldom does. */
export function possibleNarrators(story: Story, self: readonly Span[], people: readonly Person[]): Person[] {
  const taken = people.filter(({ isNarrator }) => isNarrator);
  if (taken.length === 0 && self.length * FIRST_PERSON < story.text.length) return [];
  const others = people
    .filter(({ isNarrator }) => !isNarrator)
    .map((person) => ({ person, score: countUses(person) - countNarrated(story, person) * 2 }))
    .filter(({ score }) => score >= 2)
    .sort((a, b) => b.score - a.score);
  return [...taken, ...others.map(({ person }) => person)].slice(0, MOST_CANDIDATES);
}
