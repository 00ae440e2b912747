import { isDivision, parseHeadings, withoutOrnament } from './headings';
import { isBackMatter, isExtra } from './matter';
import { lengthOf, median, nextLine, type Landmark, type Novel } from './novel';
import type { Sequence } from './sequence';
import { isApparatus } from './unnumbered-chapters';

/** Less text than this under a heading is a subtitle, a caption or "The End". */
const SHORTEST_EXTRA = 300;

/** Where sections without a number begin, among or after the numbered chapters: interludes, epilogues, side stories. */
export function findExtras(
  { lines, navigation, outlines: [headings = []] }: Novel,
  { openings, echoes }: Sequence,
): Landmark[] {
  const starts = openings.map(({ line }) => line);
  // A link may point a little above its heading, and a title may stand below one.
  const near = new Set(
    starts.flatMap((start) =>
      [-4, -3, -2, -1, 0, 1, 2].map((offset) => start + offset).filter((line) => lengthOf(lines, line, start) < 100),
    ),
  );
  const isOpening = ({ line }: Landmark): boolean => near.has(line);
  // A list that has the numbered chapters is trusted for what else it has at their depth.
  const listed = [navigation, headings].flatMap((list) => {
    const numbered = list.filter(isOpening);
    const depth = Math.max(...numbered.map(({ depth = 0 }) => depth));
    return numbered.length * 2 >= openings.length
      ? list.filter((each) => (each.depth ?? 0) <= depth && !isOpening(each))
      : [];
  });
  const unnamed = [...listed, ...spacedLikeHeadings(lines, starts)].filter(
    ({ label }) => !isApparatus(label) && !parseHeadings(label, 0).some(isDivision),
  );
  const named = lines.flatMap((label, line) =>
    label.length < 80 && isExtra(label) && !/^\p{Ll}/u.test(label) ? [{ line, label }] : [],
  );

  // After the closing notes, only a heading that says so is story.
  const notes = lines.findIndex((text, line) => line > (starts.at(-1) ?? 0) && isBackMatter(text));
  const candidates = [...named, ...unnamed.filter(({ line }) => notes < 0 || line < notes)]
    .filter(({ line }) => line > (starts[0] ?? 0) && !echoes.has(line))
    .sort((a, b) => a.line - b.line);
  const extras: Landmark[] = [];
  for (const candidate of candidates) {
    const { line, label } = candidate;
    const since = Math.max(starts.findLast((start) => start <= line) ?? 0, extras.at(-1)?.line ?? 0);
    const isTitle = line <= nextLine(lines, since) && (line === since || lengthOf(lines, since, line) < 30);
    const isFull =
      named.includes(candidate) ||
      (lengthOf(lines, since, line) >= SHORTEST_EXTRA &&
        lengthOf(
          lines,
          line,
          starts.find((start) => start > line),
        ) >= SHORTEST_EXTRA);
    if (!isTitle && isFull) extras.push({ line, label: withoutOrnament(label) });
  }
  return extras;
}

/** Plain text may mark a heading by nothing but the empty lines above it. */
function spacedLikeHeadings(lines: readonly string[], starts: readonly number[]): Landmark[] {
  const gapAbove = (line: number): number => {
    let gap = 0;
    while (lines[line - gap - 1] === '') gap++;
    return gap;
  };
  const gap = median(starts.map(gapAbove));
  if (gap < 2) return [];
  // A letter that a chapter prints may be headed in the same way.
  const found = lines.flatMap((label, line) =>
    /^(?!(?:A |THE )?LETTER)\p{Lu}[^\p{Ll}"“”]{3,70}$/u.test(label) && lines[line + 1] === '' && gapAbove(line) >= gap
      ? [{ line, label }]
      : [],
  );
  const usual = lengthOf(lines) / starts.length;
  return found.filter(
    ({ line }) =>
      lengthOf(
        lines,
        line,
        starts.find((start) => start > line),
      ) >
      usual / 3,
  );
}
