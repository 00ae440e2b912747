import { pinyin } from 'pinyin-pro';
import type { Book, Passage } from '@/lib/book/book';

export interface SearchName extends Passage {
  /** The ways to read a Chinese name, as in `lv bu`. */
  pinyin?: string[];
}

/** For each character in the book's order: the name, then the other names. The store keeps it as JSON. */
export type SearchEntries = SearchName[][];

export function toSearchEntries({ characters }: Book): SearchEntries {
  return characters.map(({ name, shortName = name, aliases }) => {
    const names: Passage[] = [{ text: name }, ...(shortName === name ? [] : [{ text: shortName }]), ...aliases];
    return names.map(({ text, from }) => ({
      text,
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
