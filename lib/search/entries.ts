import type { Character, Passage } from '@/lib/book/book';

/** One name by which a character can be found. The store keeps these as JSON. */
export interface SearchEntry extends Passage {
  character: number;
  isAlias?: true;
  /** Syllables with spaces between, for a Chinese name. */
  pinyin?: string;
}

const HAN = /\p{Script=Han}/u;

export async function toSearchEntries(characters: readonly Character[]): Promise<SearchEntry[]> {
  const entries = characters.flatMap(({ name, shortName, aliases }, character): SearchEntry[] => [
    { character, text: name },
    ...(shortName ? [{ character, text: shortName }] : []),
    ...aliases.map((alias) => ({ character, ...alias, isAlias: true as const })),
  ]);
  const chinese = entries.filter(({ text }) => HAN.test(text));
  if (chinese.length > 0) {
    // Its dictionary takes a while to load, so only Chinese books pay for it.
    const { pinyin } = await import('pinyin-pro');
    for (const entry of chinese)
      entry.pinyin = pinyin(entry.text, { toneType: 'none', surname: 'head', nonZh: 'consecutive' });
  }
  return entries;
}
