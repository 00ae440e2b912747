import type { Character, Relation } from '@/lib/book/book';

/** Finds the id that stands among these characters for another: their own, or one that they have succeeded to. */
export function successorsIn(characters: Iterable<Character>): (id: string) => string | undefined {
  const ids = new Map<string, string>();
  for (const { id, formerIds } of characters) {
    for (const former of formerIds) if (!ids.has(former)) ids.set(former, id);
    ids.set(id, id);
  }
  return (id) => ids.get(id);
}

const pairOf = ({ source, target }: Relation): string =>
  source < target ? `${source} ${target}` : `${target} ${source}`;

const isSameSentence = (a: Relation, b: Relation): boolean =>
  a.source === b.source ? a.label === b.label : a.label === b.inverse && (a.label !== undefined || !b.label);

/** The surest first. */
const LIKENESSES: ((a: Relation, b: Relation) => boolean)[] = [
  (a, b) => isSameSentence(a, b) && a.from === b.from,
  isSameSentence,
  (a, b) => !a.label || !b.label,
];

/** Relations have no ids, so they are told by their ends and labels. Gives each new one the old one that it continues. */
export function matchRelations<Old extends Relation>(
  olds: Iterable<Old>,
  news: readonly Relation[],
): Map<Relation, Old> {
  const byPair = new Map<string, Old[]>();
  for (const old of olds) {
    const alike = byPair.get(pairOf(old));
    if (alike) alike.push(old);
    else byPair.set(pairOf(old), [old]);
  }
  const matches = new Map<Relation, Old>();
  for (const isLike of LIKENESSES) {
    for (const relation of news) {
      if (matches.has(relation)) continue;
      const candidates = byPair.get(pairOf(relation)) ?? [];
      const at = candidates.findIndex((old) => isLike(relation, old));
      const [old] = at < 0 ? [] : candidates.splice(at, 1);
      if (old) matches.set(relation, old);
    }
  }
  return matches;
}
