import { countChapters, type Book } from '@/lib/book/book';
import type { Draft, DraftRelation } from './draft';
import { toBook } from './to-book';

/** Characters and relations together. A larger book would take too long to lay out at each keystroke. */
const LARGEST_WHOLE = 8000;

/** The stated number of chapters or, failing that, as many as the dates need. */
export const chaptersIn = ({ details, characters, relations }: Draft): number =>
  countChapters({
    ...details,
    slug: '',
    characters: details.chapters ? [] : [...characters.values()],
    relations: details.chapters ? [] : [...relations.values()],
  });

/** A book from which one character's diagram can be drawn: all of a small draft, or what lies within two steps. */
export function bookAround(draft: Draft, centre: string): Book {
  if (draft.characters.size + draft.relations.size <= LARGEST_WHOLE) return toBook(draft, 'draft');
  const near = new Set([centre]);
  for (const { source, target } of draft.relations.values())
    if (source === centre || target === centre) near.add(source).add(target);
  const relations = new Map<string, DraftRelation>();
  const ids = new Set([centre]);
  draft.relations.forEach((relation, key) => {
    if (!near.has(relation.source) && !near.has(relation.target)) return;
    relations.set(key, relation);
    ids.add(relation.source).add(relation.target);
  });
  const characters = new Map([...ids].flatMap((id) => draft.characters.get(id) ?? []).map((each) => [each.id, each]));
  return toBook({ ...draft, characters, relations }, 'draft');
}
