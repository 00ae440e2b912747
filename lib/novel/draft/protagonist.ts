import { bestOf, countIn } from './lists';
import type { Mention } from './mentions';
import type { Person } from './person';
import type { Story } from './story';

/** Somebody is a leading figure of the opening if it names them this share as often as it names anyone. */
const LEADING = 0.2;

/**
 * Of the leading figures of the first tenth, which is what a stranger is shown, the one whom the book names most.
 * Nobody else may be chosen, since that would tell that they will come to matter. Being in the title counts for much.
 */
export function findProtagonist(story: Story, mentions: readonly Mention[], title = ''): Person | undefined {
  const end = story.chapterStarts[Math.ceil(story.chapterStarts.length / 10)] ?? Infinity;
  const [opening, whole] = [new Map<Person, number>(), new Map<Person, number>()];
  for (const { start, person } of mentions) {
    countIn(whole, person);
    if (start < end) countIn(opening, person);
  }
  const isInTitle = ({ names }: Person): boolean =>
    names.some(
      ({ text, uses }) =>
        (uses[0]?.start ?? end) < end &&
        new RegExp(`(?<!\\p{sc=Latin})${text.replace(/[^\p{L} ]/gu, '.')}(?!\\p{sc=Latin})`, 'u').test(title),
    );
  const most = Math.max(...opening.values());
  const leading = [...opening].flatMap(([person, count]) =>
    count >= most * LEADING || isInTitle(person) ? [person] : [],
  );
  return bestOf(leading, (person) => (whole.get(person) ?? 0) * (isInTitle(person) ? 10 : 1));
}
