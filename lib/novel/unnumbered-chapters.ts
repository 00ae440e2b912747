import { isDivision, parseHeadings, withoutOrnament } from './headings';
import { isBackMatter, isContents, isExtra, isFrontMatter, isPrologue } from './matter';
import { lengthOf, median, type Chapter, type Landmark } from './novel';

/** Cuts a novel whose chapters have no numbers. A prologue joins the first chapter. */
export function cutAtLandmarks(lines: readonly string[], landmarks: readonly Landmark[]): Chapter[] {
  const pieces = landmarks
    .map(({ line, label }, at) => {
      const end = landmarks[at + 1]?.line;
      return { label, length: lengthOf(lines, line, end), text: lines.slice(line, end).join('\n') };
    })
    .filter(({ label, length, text }) => length > label.length && !isApparatus(label || text.trim().split('\n')[0]));

  // Title pages, dedications and the like often have no telling label, but they are far shorter than a chapter.
  const shortest = median(pieces.map(({ length }) => length)) / 10;
  const isFull = ({ length, label }: { length: number; label: string }): boolean =>
    length >= shortest || isExtra(label);
  const story = pieces
    .slice(pieces.findIndex(isFull), pieces.findLastIndex(isFull) + 1)
    .filter((piece) => isFull(piece) || !parseHeadings(piece.label, 0).some(isDivision));

  const chapters: Chapter[] = [];
  let prologue = '';
  for (const { label, text } of story) {
    const last = chapters.at(-1);
    if (!last && isPrologue(label)) prologue = text;
    else chapters.push({ title: withoutOrnament(label) || undefined, text: last ? text : `${prologue}\n${text}` });
  }
  return chapters;
}

export function isApparatus(label = ''): boolean {
  return isContents(label) || isFrontMatter(label) || isBackMatter(label);
}
