import type { Fonts, Typeface } from './fonts';
import { group, starPath, tag } from './svg';

export interface TextStyle {
  typeface: Typeface;
  size: number;
  color: string;
}

interface Placement {
  x?: number;
  /** The middle of the line. */
  y?: number;
  isCentred?: boolean;
  /** A longer line is narrowed to this. */
  maxWidth?: number;
}

/** Letters that one font draws, or that none can. */
interface Run {
  text: string;
  /** Its file. */
  font?: string;
}

/** In ems: the baseline below the middle of a line, and the star that stands for letters that no font has. */
const BASELINE = 0.36;
const STAR = { advance: 0.9, radius: 0.4 };

/** How many letters it takes to judge a text by. */
const SAMPLE = 100;

const segmenter = new Intl.Segmenter();
export const graphemesOf = (text: string): string[] => [...segmenter.segment(text)].map(({ segment }) => segment);

/** Turns text into outlines, so that the rasteriser needs no fonts and no book's words end up in markup. */
export class Typesetter {
  constructor(private readonly fonts: Fonts) {}

  /** Whether most of the text can be drawn. What cannot is better left out than shown as a row of stars. */
  isLegible(text: string): boolean {
    const runs = this.runsOf(text.replace(/[^\p{L}\p{M}]/gu, '').slice(0, SAMPLE), 'sans');
    return runs.reduce((lead, { text, font }) => lead + (font ? text.length : -text.length), 0) >= 0;
  }

  measure(text: string, { typeface, size }: TextStyle): number {
    const advances = this.runsOf(text, typeface).flatMap(({ text, font }) => {
      if (!font) return STAR.advance;
      const { em, glyphs } = this.fonts.set(text, font);
      return glyphs.map(({ advance }) => advance * em);
    });
    return advances.reduce((sum, advance) => sum + advance, 0) * size;
  }

  draw(text: string, style: TextStyle, { x = 0, y = 0, isCentred, maxWidth = Infinity }: Placement = {}): string {
    const { typeface, size, color } = style;
    const outlines: string[] = [];
    let pen = 0;
    for (const { text: letters, font } of this.runsOf(text, typeface)) {
      if (!font) {
        const star = tag('path', { d: starPath(STAR.radius) });
        outlines.push(group(`translate(${pen + STAR.advance / 2} ${-BASELINE})`, star));
        pen += STAR.advance;
        continue;
      }
      const { em, glyphs } = this.fonts.set(letters, font);
      for (const glyph of glyphs) {
        const transform = `matrix(${em} 0 0 ${-em} ${pen + glyph.x * em} ${-glyph.y * em})`;
        outlines.push(tag('path', { d: glyph.outline, transform }));
        pen += glyph.advance * em;
      }
    }
    if (pen === 0) return '';
    const width = Math.min(pen * size, maxWidth);
    const transform = `matrix(${width / pen} 0 0 ${size} ${isCentred ? x - width / 2 : x} ${y + BASELINE * size})`;
    return tag('g', { transform, fill: color }, ...outlines);
  }

  private runsOf(text: string, typeface: Typeface): Run[] {
    const runs: Run[] = [];
    const visible = text.replace(/\s+/g, ' ').replace(/[\p{Cc}\p{Default_Ignorable_Code_Point}]/gu, '');
    for (const grapheme of graphemesOf(visible.normalize('NFC'))) {
      // Failing the letter itself, its plain form: ℌ as H, or a letter without the mark that no font has.
      const letters = this.fonts.find(grapheme, typeface)
        ? grapheme
        : grapheme.normalize('NFKC').replace(/(?<=.)\p{M}/gu, '');
      const font = this.fonts.find(letters, typeface);
      const last = runs.at(-1);
      if (last && last.font === font) last.text += letters;
      else runs.push({ text: letters, font });
    }
    return runs;
  }
}
