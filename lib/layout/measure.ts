/** Advance widths of Inter Medium from the space to the tilde, in hundredths of an em. */
const ASCII_WIDTHS = [
  27, 30, 49, 64, 65, 99, 65, 31, 37, 37, 52, 67, 30, 46, 30, 37, 65, 42, 62, 63, 66, 60, 63, 57, 63, 63, 30, 32, 67,
  67, 67, 53, 98, 71, 66, 73, 72, 60, 59, 75, 74, 27, 58, 69, 57, 91, 76, 77, 64, 77, 65, 65, 65, 74, 71, 100, 70, 70,
  64, 37, 37, 37, 48, 46, 34, 57, 62, 58, 62, 59, 38, 62, 60, 25, 25, 56, 25, 89, 60, 60, 62, 62, 39, 54, 34, 60, 57,
  83, 56, 58, 56, 44, 35, 44, 67,
];

const UPRIGHT = /[\p{Script=Han}\p{Script=Hiragana}\p{Script=Katakana}\p{Script=Hangul}\u3000-\u303f\uff01-\uff60]/u;

/** Whether a glyph is one em square, may start a line, and can stand in a column. */
export const isUpright = (glyph: string): boolean => UPRIGHT.test(glyph);

function widthOf(glyph: string): number {
  const ascii = ASCII_WIDTHS[glyph.charCodeAt(0) - 32];
  if (ascii !== undefined) return ascii;
  if (glyph === '…' || isUpright(glyph)) return 100;
  if (/[\p{Mn}\p{Cf}]/u.test(glyph)) return 0;
  if (/\p{Extended_Pictographic}/u.test(glyph)) return 130;
  return ASCII_WIDTHS[glyph.normalize('NFD').charCodeAt(0) - 32] ?? (/\p{Lu}/u.test(glyph) ? 78 : 64);
}

/** Measures from a table, not a canvas, so that the server and every browser break lines in the same places. */
export function measure(text: string, fontSize: number): number {
  let hundredths = 0;
  for (const glyph of text) hundredths += widthOf(glyph);
  return (hundredths * fontSize) / 100;
}
