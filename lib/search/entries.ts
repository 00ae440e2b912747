import { pinyin } from 'pinyin-pro';
import { inStoryOrder, type Book, type Passage } from '@/lib/book/book';

export interface SearchName extends Passage {
  /** The ways to read a Chinese name, as in `lv bu`. */
  pinyin?: string[];
  /** From its chapter on, this is the character's name. */
  isRenaming?: true;
}

/** For each character in the book's order: the name, then the other names. The store keeps it as JSON. */
export type SearchEntries = SearchName[][];

export function toSearchEntries({ characters }: Book): SearchEntries {
  return characters.map(({ name, shortName = name, aliases, changes }) => {
    const names: SearchName[] = [{ text: name }, ...(shortName === name ? [] : [{ text: shortName }]), ...aliases];
    for (const change of inStoryOrder(changes)) {
      if (change.name) names.push({ text: change.name, from: change.from, isRenaming: true });
      if (change.shortName) names.push({ text: change.shortName, from: change.from });
    }
    return names.map(({ text, from, isRenaming }) => ({
      text,
      ...(isRenaming && { isRenaming }),
      ...(from !== undefined && { from }),
      ...(/\p{sc=Han}/u.test(text) && { pinyin: readingsOf(text) }),
    }));
  });
}

/** As a surname 单 is shan, and otherwise dan. A reader may know either. */
function readingsOf(text: string): string[] {
  const read = (surname: 'head' | 'off'): string =>
    pinyin(text, { toneType: 'none', v: true, nonZh: 'consecutive', surname });
  return [...new Set([read('head'), read('off')])];
}
