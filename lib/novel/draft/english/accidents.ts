import { countIn } from '../lists';
import type { Story } from '../story';
import { MONTHS } from './words';
import type { WrittenName } from './written-names';

/** Leaves out the runs of capitals that only look like one person's name. */
export function withoutAccidents(story: Story, names: readonly WrittenName[]): WrittenName[] {
  const [asLast, asGiven] = [new Map<string, number>(), new Map<string, number>()];
  for (const { words, uses } of names) {
    countIn(asLast, words.at(-1) ?? '', uses.length);
    if (words.length > 1) countIn(asGiven, words[0] ?? '', uses.length);
  }
  /** "The Miss Quills". */
  const isPlural = ({ words, uses }: WrittenName): boolean => {
    const last = words.at(-1) ?? '';
    const singulars = [last.replace(/s$/, ''), last.replace(/es$/, '')].filter((one) => one !== last);
    const counted = uses.filter(({ start }) => /\b(?:the|two|both|younger|elder|old) $/i.test(story.before(start, 10)));
    return singulars.some((one) => (asLast.get(one) ?? 0) * 2 > uses.length) && counted.length * 3 >= uses.length;
  };
  /** "By the end of June Ada had gone", "To Mrs. Quill Ada said", and a heading that has a capital on every word. */
  const isRunTogether = ({ words, uses: [first, second] }: WrittenName): boolean => {
    if (!first || second || words.length < 2) return false;
    const { start, end } = story.paragraphAt(first.start);
    return (
      story.chapterStarts.includes(start) ||
      !/(?<!\p{L})\p{Ll}{5}|[.!?,;:]\W*$/u.test(story.text.slice(start, end)) ||
      MONTHS.has(words[0] ?? '') ||
      ((asGiven.get(words.at(-1) ?? '') ?? 0) > 2 &&
        !names.some((other) => other.title === 'mr' && other.words.join() === words.at(-1)))
    );
  };
  const alone = new Map(
    names.filter(({ title, words }) => !title && words.length === 1).map(({ words, uses }) => [words[0], uses.length]),
  );
  /** "Quill Ash", once, where each is often named alone. If they are one, it is the story's secret. */
  const isTwoNames = ({ words, uses }: WrittenName): boolean =>
    words.length === 2 &&
    uses.length === 1 &&
    words.every((word) => (alone.get(word) ?? 0) >= 15) &&
    (asGiven.get(words[0] ?? '') ?? 0) === 1 &&
    names.some((other) => other.title && other.title !== 'miss' && other.words.join() === words[0]);
  /** "St. Ada's" is a church. */
  const isSaint = ({ uses }: WrittenName): boolean =>
    uses.filter(({ start }) => /\bSte?\.? $/.test(story.before(start, 6))).length * 2 > uses.length;
  return names.filter((name) => !isPlural(name) && !isSaint(name) && !isRunTogether(name) && !isTwoNames(name));
}
