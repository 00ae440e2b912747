import { readFileSync } from 'node:fs';
import path from 'node:path';
import { create, type Font } from 'fontkit';
import { LRUCache } from 'lru-cache';

export type Typeface = 'serif' | 'sans' | 'medium';

type Family = [name: string, weight: number];

const INTER_MEDIUM: Family = ['inter', 500];
const HAN_SANS: Family = ['noto-sans-sc', 400];

/** Cormorant has no Greek and Noto's has no accents, so Inter comes between them. */
const FALLBACKS: Record<Typeface, Family[]> = {
  serif: [['cormorant-garamond', 600], INTER_MEDIUM, ['noto-serif-sc', 600], HAN_SANS],
  sans: [['inter', 400], HAN_SANS],
  medium: [INTER_MEDIUM, HAN_SANS],
};

/** One file of a font that is split by script. */
interface Slice {
  file: string;
  ranges: [first: number, last: number][];
}

function toSlices(css: string): Slice[] {
  return [...css.matchAll(/url\(([^)]+)\);\s*unicode-range:([^;]+)/g)].map(([, file = '', ranges = '']) => ({
    file,
    ranges: [...ranges.matchAll(/U\+(\w+)(?:-(\w+))?/gi)].map(([, first = '', last = first]) => [
      parseInt(first, 16),
      parseInt(last, 16),
    ]),
  }));
}

/** The site's own web fonts, each file opened when a letter first needs it. System fonts play no part. */
export class Fonts {
  private readonly slices: Record<string, Slice[]> = {};
  /** A decoded slice of Chinese takes about a megabyte, and there are two hundred of them. */
  private readonly opened = new LRUCache<string, Font>({ max: 64 });

  constructor(private readonly folder: string) {
    const world = toSlices(readFileSync(path.join(folder, 'world.css'), 'utf8'));
    for (const [typeface, families] of Object.entries(FALLBACKS)) {
      this.slices[typeface] = families.flatMap(([name, weight]) => [
        // world.css leaves out plain Latin, so that file is asked for everything.
        { file: `${name}-latin-${weight}-normal.woff2`, ranges: [[0, Infinity]] },
        ...world.filter(({ file }) => file.startsWith(name) && file.endsWith(`-${weight}-normal.woff2`)),
      ]);
    }
  }

  /** The first font that has all of these letters. */
  find(letters: string, typeface: Typeface): Font | undefined {
    const codes = [...letters].map((letter) => letter.codePointAt(0) ?? 0);
    const [base = 0] = codes;
    for (const { file, ranges } of this.slices[typeface] ?? []) {
      if (!ranges.some(([first, last]) => first <= base && base <= last)) continue;
      const font = this.open(file);
      if (codes.every((code) => font.hasGlyphForCodePoint(code))) return font;
    }
    return undefined;
  }

  private open(file: string): Font {
    const font = this.opened.get(file) ?? (create(readFileSync(path.join(this.folder, file))) as Font);
    this.opened.set(file, font);
    return font;
  }
}
