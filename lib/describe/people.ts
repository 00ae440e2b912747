import { inStoryOrder, type Character } from '@/lib/book/book';
import type { NovelPassage } from '@/lib/novel/evidence/evidence';

const MOST_NAMES = 5;

/** The names that a reader at the end of the chapter knows, the page's heading first. */
export function namesAt({ name, changes, aliases }: Character, chapter: number): string[] {
  const isKnown = ({ from = 0 }: { from?: number }): boolean => from <= chapter;
  const later = inStoryOrder(changes).filter(isKnown).toReversed();
  const names = [...later.flatMap((each) => each.name ?? []), name, ...aliases.filter(isKnown).map(({ text }) => text)];
  return [...new Set(names)].slice(0, MOST_NAMES);
}

export const nameAt = (character: Character, chapter: number): string => namesAt(character, chapter)[0] ?? '';

/** How a request presents somebody: "Ada Quill (also Addie)". */
export function present(character: Character, chapter: number): string {
  const [name, ...others] = namesAt(character, chapter);
  return `${name}${others.length > 0 ? ` (also ${others.join(', ')})` : ''}`;
}

/** The most telling of the passages from one chapter to another, the best first. */
export const bestPassages = (
  passages: readonly NovelPassage[],
  [first, last]: [number, number],
  most = Infinity,
): NovelPassage[] =>
  passages
    .filter(({ chapter }) => chapter >= first && chapter <= last)
    .sort((a, b) => b.score - a.score)
    .slice(0, most);
