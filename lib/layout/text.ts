import { graphemesOf } from '@/lib/book/graphemes';
import { isUpright, measure } from './measure';

export const LINE_HEIGHT = 1.18;

/** Narrowing letters this far goes unnoticed, and saves many a name from its ellipsis. */
const TIGHTEST = 0.86;
/** A line this nearly fitting is narrowed instead of broken. */
const NEARLY = 0.94;

export interface TextBlock {
  lines: string[];
  fontSize: number;
  /** The horizontal scale at which the lines are drawn. */
  squeeze: number;
  width: number;
  height: number;
}

export function toBlock(lines: string[], fontSize: number, room = Infinity): TextBlock {
  const natural = Math.max(...lines.map((line) => measure(line, fontSize)));
  const width = Math.min(natural, room);
  return {
    lines,
    fontSize,
    squeeze: natural ? width / natural : 1,
    width,
    height: lines.length * fontSize * LINE_HEIGHT,
  };
}

/** Every way to make two lines of a text. */
function splits(text: string): [string, string][] {
  const glyphs = [...text];
  return glyphs.flatMap((glyph, index): [string, string][] => {
    const before = glyphs[index - 1];
    if (!before || glyph === ' ' || !(/[ \-·/]/.test(before) || isUpright(glyph))) return [];
    return [[glyphs.slice(0, index).join('').trimEnd(), glyphs.slice(index).join('')]];
  });
}

/** The most even two lines, if the text can be broken at all. */
export function balance(text: string): [string, string] | undefined {
  const widest = ([first, second]: [string, string]): number => Math.max(measure(first, 1), measure(second, 1));
  return splits(text).sort((a, b) => widest(a) - widest(b))[0];
}

export const fits = (text: string, fontSize: number, room: number): boolean =>
  measure(text, fontSize) * TIGHTEST <= room;

/** Cuts by grapheme, so that no accent or emoji is torn. */
export function shorten(text: string, fontSize: number, room: number): string {
  if (fits(text, fontSize, room)) return text;
  let kept = '';
  for (const segment of graphemesOf(text)) {
    if (measure(`${kept}${segment}…`, fontSize) * NEARLY > room) break;
    kept += segment;
  }
  return `${kept.trimEnd()}…`;
}

/** One line if that fits, else two; shortened only when two will not hold it. */
export function wrap(text: string, fontSize: number, room: number): string[] {
  if (measure(text, fontSize) * NEARLY <= room) return [text];
  const isShort = (line: string): boolean => fits(line, fontSize, room);
  const start = [...text].slice(0, 60).join('');
  const even = balance(start);
  if (even?.every(isShort) && start === text) return even;
  const fullest = splits(start).findLast(([first]) => isShort(first));
  return (fullest ?? [text]).map((line) => shorten(line, fontSize, room));
}
