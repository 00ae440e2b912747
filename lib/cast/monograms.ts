import type { Character } from '@/lib/book/book';
import { graphemesOf } from '@/lib/book/graphemes';
import { withoutRemark } from '@/lib/book/phrases';

const TITLES = new Set(
  `mr mrs ms miss mx dr sir dame lady lord madame mme mlle m monsieur mademoiselle don dona herr frau st saint king
   queen prince princess captain capt colonel col general major professor prof father mother sister brother aunt uncle
   old young the a an of de du la le van von der and`.split(/\s+/),
);
const HAN_TITLES = /(夫人|太太|奶奶|姨娘|姨妈|嬷嬷|姥姥|先生|小姐|公子|将军|家的|道人|和尚|儿|姐|官)$/u;
const HAN = /\p{Script=Han}/u;

const firstGrapheme = (text: string): string => [...graphemesOf(text)][0] ?? '';

/** The pieces of a name that could stand for it: glyphs of a Chinese name, else words, leaving out titles. */
function partsOf(whole: string): string[] {
  // A remark or a second name is not what the diagram shows.
  const name = withoutRemark(whole) || whole;
  if (HAN.test(name)) return [...(name.replace(HAN_TITLES, '') || name)].filter((glyph) => HAN.test(glyph));
  const words = name.match(/[\p{L}\p{N}][\p{L}\p{M}\p{N}'’]*/gu) ?? [name];
  const telling = words.filter((word) => !TITLES.has(word.toLowerCase()));
  return telling.length > 0 ? telling : words;
}

/** Makes the function that gives the letters that tell a name from the rest of this cast: not the family name that they share, nor "Mr". */
export function monogramChooser(cast: readonly Pick<Character, 'name'>[]): (name: string) => string {
  const parts = new Map(cast.map(({ name }) => [name, partsOf(name)]));
  const bearers = new Map<string, number>();
  for (const part of cast.flatMap(({ name }) => [...new Set(parts.get(name))]))
    bearers.set(part, (bearers.get(part) ?? 0) + 1);
  const rarity = (part: string): number => bearers.get(part) ?? 0;

  return (name) => {
    const own = parts.get(name) ?? partsOf(name);
    const [first = name, last] = [own[0], own.length > 1 ? own.at(-1) : undefined];
    if (HAN.test(own[0] ?? '')) {
      // Two or three glyphs start with a family name. Longer names are mostly transliterations, known by their start
      // unless many share it.
      const given = own.length > 1 && own.length <= 3 ? own.slice(1) : own.slice(0, rarity(first) > 5 ? undefined : 2);
      return given.reduce((best, glyph) => (rarity(glyph) < rarity(best) ? glyph : best));
    }
    const initial = firstGrapheme(first).toUpperCase();
    if (last === undefined) return initial;
    // Within a family, a second letter of the given name says more than the initial that all of them have.
    const isFamily = rarity(last) >= 3 && rarity(last) > rarity(first) && /^\p{L}{2}/u.test(first);
    return initial + (isFamily ? ([...first][1] ?? '').toLowerCase() : firstGrapheme(last).toUpperCase());
  };
}
