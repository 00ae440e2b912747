/** A typeset cover, for a book that has no picture. Its numbers are hundredths of the width; the height is 150. */
export interface CoverDesign {
  cloth: [top: string, bottom: string];
  /** An SVG path to stroke: the inner frame, and the lines of a constellation. */
  lines: string;
  /** An SVG path to fill. */
  stars: string;
  titleSize: number;
}

const CLOTHS: CoverDesign['cloth'][] = [
  ['#2b3670', '#141936'],
  ['#6b2735', '#2c1220'],
  ['#1f5450', '#0e2328'],
  ['#4a2f6b', '#1c1433'],
  ['#1d4a6b', '#0e1c30'],
  ['#6a4023', '#2a1816'],
];
export const ORNAMENT = { frame: 'M5 5h90v140H5z', x: 50, y: 43, radius: 24 };

/** The same for one title, always. */
export function designCover(title: string): CoverDesign {
  let seed = [...title].reduce((sum, glyph) => (sum * 31 + (glyph.codePointAt(0) ?? 0)) % 2147483647, 7) || 1;
  const random = (): number => (seed = (seed * 48271) % 2147483647) / 2147483647;
  const cloth = CLOTHS[Math.floor(random() * CLOTHS.length)] ?? ['#2b3670', '#141936'];
  const [count, turn] = [6 + Math.floor(random() * 3), random()];
  const { x, y, radius } = ORNAMENT;
  const tenths = (value: number): number => Math.round(value * 10) / 10;
  const stars = Array.from({ length: count }, (_, at) => {
    const angle = 2 * Math.PI * (turn + (at + random() * 0.5) / count);
    const distance = at % 2 ? radius : radius * (0.5 + random() * 0.2);
    return {
      x: tenths(x + distance * Math.cos(angle)),
      y: tenths(y + distance * Math.sin(angle)),
      radius: tenths(1.1 + random() * 1.1),
    };
  });
  // In ems: a Chinese character is square, and a letter about half as wide.
  const widthOf = (text: string): number => [...text].reduce((sum, glyph) => sum + (glyph > '\u2e7f' ? 1.1 : 0.5), 0);
  const longestWord = Math.max(...title.split(/[\s\-\u2e80-\uffff]/).map(widthOf));
  const titleSize = tenths(Math.max(7, Math.min(18, 74 / longestWord, Math.sqrt(1900 / widthOf(title)))));
  const discs = stars.map(
    (star) => `M${star.x} ${tenths(star.y - star.radius)}a${star.radius} ${star.radius} 0 1 0 .01 0`,
  );
  return {
    cloth,
    lines: `M7 7h86v136H7z${stars.map((star) => `M${x} ${y} ${star.x} ${star.y}`).join('')}`,
    stars: `M${x} ${y - 8}q1 7 8 8-7 1-8 8-1-7-8-8 7-1 8-8${discs.join('')}`,
    titleSize,
  };
}
