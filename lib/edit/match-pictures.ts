import type { Character } from '@/lib/book/book';
import { toId } from '@/lib/book/ids';
import { namesOf } from './draft';

const keyOf = (text: string): string => toId(text.normalize('NFKD').replace(/\p{M}/gu, '')).replaceAll('-', '');

/**
 * Finds whose portrait a file is, by its name: "Ada Quill.jpg", "ada_quill.png" or "03 addie.webp". A name that several
 * characters bear points to none of them.
 */
export function pictureMatcher(characters: Iterable<Character>): (fileName: string) => string | undefined {
  const [own, others] = [new Map<string, Set<string>>(), new Map<string, Set<string>>()];
  const note = (index: typeof own, name: string, id: string): unknown =>
    index.set(keyOf(name), (index.get(keyOf(name)) ?? new Set<string>()).add(id));
  for (const character of characters) {
    const { id, name, formerIds } = character;
    for (const each of [id, name]) note(own, each, id);
    for (const each of [...namesOf(character), ...formerIds]) note(others, each, id);
  }
  return (fileName) => {
    const stem = fileName.replace(/^.*[\\/]|\.\w+$/g, '');
    for (const name of [stem, stem.replace(/^\d+[\s._-]+|[\s._-]*\(?\d+\)?$/g, '')]) {
      const bearers = own.get(keyOf(name)) ?? others.get(keyOf(name));
      if (bearers) return bearers.size === 1 ? [...bearers][0] : undefined;
    }
    return undefined;
  };
}
