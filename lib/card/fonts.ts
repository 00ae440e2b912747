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
  /** The code points that it is meant for. Without them, it is asked for every letter. */
  codes?: Set<number>;
}

/** Some letters as one font sets them. A glyph's outline and offset are in the font's units, each of which is `em` ems. */
export interface Setting {
  em: number;
  glyphs: { outline: string; x: number; y: number; advance: number }[];
}

/** Cormorant's old-style 1 reads as an I. */
const FEATURES = ['lnum'];

function toSlices(css: string): Slice[] {
  return [...css.matchAll(/url\(([^)]+)\);\s*unicode-range:([^;]+)/g)].map(([, file = '', ranges = '']) => {
    const codes = new Set<number>();
    for (const [, first = '', last = first] of ranges.matchAll(/U\+(\w+)(?:-(\w+))?/gi))
      for (let code = parseInt(first, 16); code <= parseInt(last, 16); code++) codes.add(code);
    return { file, codes };
  });
}

/** The site's own web fonts, each file opened when a letter first needs it. System fonts play no part. */
export class Fonts {
  private readonly slices: Record<string, Slice[]> = {};
  /** A decoded slice of Chinese takes about a megabyte, and there are two hundred of them. */
  private readonly opened = new LRUCache<string, Font>({ max: 64 });
  // One map may need more slices than stay open, so what was learnt from them is kept apart.
  private readonly found = new LRUCache<string, { file?: string }>({ max: 20_000 });
  private readonly settings = new LRUCache<string, Setting>({
    maxSize: 8 * 2 ** 20,
    sizeCalculation: ({ glyphs }) => glyphs.reduce((sum, { outline }) => sum + outline.length + 100, 200),
  });

  constructor(private readonly folder: string) {
    const world = toSlices(readFileSync(path.join(folder, 'world.css'), 'utf8'));
    for (const [typeface, families] of Object.entries(FALLBACKS)) {
      this.slices[typeface] = families.flatMap(([name, weight]) => [
        // world.css leaves out plain Latin, so nothing says what that file holds.
        { file: `${name}-latin-${weight}-normal.woff2` },
        ...world.filter(({ file }) => file.startsWith(name) && file.endsWith(`-${weight}-normal.woff2`)),
      ]);
    }
  }

  /** The file of the first font that has all of these letters. */
  find(letters: string, typeface: Typeface): string | undefined {
    const key = `${typeface} ${letters}`;
    const known = this.found.get(key);
    if (known) return known.file;
    const wanted = [...letters].map((letter) => letter.codePointAt(0) ?? 0);
    const file = this.slices[typeface]?.find(
      ({ file, codes }) =>
        (!codes || codes.has(wanted[0] ?? 0)) && wanted.every((code) => this.open(file).hasGlyphForCodePoint(code)),
    )?.file;
    this.found.set(key, { file });
    return file;
  }

  set(letters: string, file: string): Setting {
    const key = `${file} ${letters}`;
    const known = this.settings.get(key);
    if (known) return known;
    const font = this.open(file);
    const { glyphs, positions } = font.layout(letters, FEATURES);
    const setting = {
      em: 1 / font.unitsPerEm,
      glyphs: positions.map(({ xOffset: x, yOffset: y, xAdvance: advance }, index) => {
        return { outline: glyphs[index]?.path.toSVG() ?? '', x, y, advance };
      }),
    };
    this.settings.set(key, setting);
    return setting;
  }

  private open(file: string): Font {
    const font = this.opened.get(file) ?? (create(readFileSync(path.join(this.folder, file))) as Font);
    this.opened.set(file, font);
    return font;
  }
}
