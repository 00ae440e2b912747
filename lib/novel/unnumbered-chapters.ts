import { isDivision, parseHeadings, withoutOrnament } from './headings';
import { isBackMatter, isContents, isExtra, isFrontMatter, isPrologue } from './matter';
import { lengthOf, median, range, type Cut, type Landmark } from './novel';

/** Cuts a novel whose chapters have no numbers. A prologue joins the first chapter. */
export function cutAtLandmarks(lines: readonly string[], landmarks: readonly Landmark[]): Cut[] {
  const pieces = landmarks
    .map(({ line, label }, at) => {
      const end = landmarks[at + 1]?.line ?? lines.length;
      return { label, length: lengthOf(lines, line, end), own: range(line, end) };
    })
    .filter(
      ({ label, length, own }) =>
        length > label.length && !isApparatus(label || own.map((line) => lines[line]).find(Boolean)),
    );

  // Title pages, dedications and the like often have no telling label, but they are far shorter than a chapter.
  const shortest = median(pieces.map(({ length }) => length)) / 10;
  const isFull = ({ length, label }: { length: number; label: string }): boolean =>
    length >= shortest || isExtra(label);
  const story = pieces
    .slice(pieces.findIndex(isFull), pieces.findLastIndex(isFull) + 1)
    .filter((piece) => isFull(piece) || !parseHeadings(piece.label, 0).some(isDivision));

  const chapters: Cut[] = [];
  let prologue: number[] = [];
  for (const { label, own } of story) {
    const last = chapters.at(-1);
    if (!last && isPrologue(label)) prologue = [...prologue, ...own];
    else chapters.push({ title: withoutOrnament(label) || undefined, lines: last ? own : [...prologue, ...own] });
  }
  return chapters;
}

export function isApparatus(label = ''): boolean {
  return isContents(label) || isFrontMatter(label) || isBackMatter(label);
}
