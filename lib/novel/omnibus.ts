// A file of several books may head the chapters of each in its own way.
import { findHeadings } from './headings';
import { lengthOf, median, range, type Cut, type Landmark, type Novel } from './novel';
import { chooseSequence, cutAtOpenings } from './numbered-chapters';
import type { Sequence } from './sequence';
import { cutAtLandmarks, isApparatus } from './unnumbered-chapters';

/** More of the text than this before the first chapter is no title page or preface. */
const LARGEST_FRONT = 0.2;
/** A last chapter this many times as long as the others may have another book in it. */
const LONGEST_LAST = 2.5;
const TITLE = /^[\p{Lu}\p{Lo}][^.!?,;:"“”。！？，；：「」]{1,50}$/u;

/** Adds the chapters of a book before the numbered ones, and of one that has run on in the last of them. */
export function withOtherBooks(novel: Novel, sequence: Sequence, own: Cut[]): { cuts: Cut[]; warnings: string[] } {
  const before = cutBookBefore(novel, own.find(({ lines }) => lines.length > 0)?.lines[0] ?? 0);
  const after = cutBookAfter(novel, sequence, own);
  const start = after[0]?.lines[0] ?? Infinity;
  const shortened = own.map((cut) => ({ ...cut, lines: cut.lines.filter((line) => line < start) }));
  const warnings = [];
  if (before.length > 0)
    warnings.push(
      `Much of the story comes before the first numbered chapter, which therefore counts as chapter ${before.length + 1}.`,
    );
  if (after.length > 0)
    warnings.push(
      `After chapter ${before.length + own.length} the novel numbers its chapters in another way. They are counted straight on.`,
    );
  return { cuts: [...before, ...shortened, ...after], warnings };
}

/** The novel with all its other lines emptied, so that these keep their numbers. */
function partOf({ lines, navigation, outlines }: Novel, start: number, end: number): Novel {
  const isInside = ({ line }: Pick<Landmark, 'line'>): boolean => line >= start && line < end;
  return {
    lines: lines.slice(0, end).map((text, line) => (isInside({ line }) ? text : '')),
    navigation: navigation.filter(isInside),
    outlines: outlines.map((landmarks) => landmarks.filter(isInside)),
  };
}

function cutBookBefore(novel: Novel, end: number): Cut[] {
  const least = lengthOf(novel.lines) * LARGEST_FRONT;
  if (lengthOf(novel.lines, 0, end) < least) return [];
  const part = partOf(novel, 0, end);
  const { lines } = part;
  const sequence = chooseSequence(part);
  const titles = lines.flatMap((label, line) =>
    !lines[line - 1] && !lines[line + 1] && TITLE.test(label) ? [{ line, label }] : [],
  );
  const ways = [
    sequence ? cutAtOpenings(lines, sequence, []) : [],
    ...[part.navigation, ...part.outlines, titles].map((landmarks) => cutAtLandmarks(lines, landmarks)),
  ].filter((cuts) => cuts.length > 1);
  if (!lines.some((line) => isApparatus(line))) ways.push([{ lines: range(0, end) }]);
  // A contents page has headings too, but next to nothing under them.
  const isStory = (cuts: Cut[]): boolean => {
    const lengths = cuts.map((cut) => lengthOfCut(lines, cut));
    return median(lengths) >= 500 && lengths.reduce((sum, length) => sum + length) >= least;
  };
  return ways.find(isStory) ?? [];
}

function cutBookAfter(novel: Novel, { openings }: Sequence, own: readonly Cut[]): Cut[] {
  const lengths = own.map((cut) => lengthOfCut(novel.lines, cut));
  const usual = median(lengths.slice(0, -1));
  const last = own.at(-1)?.lines ?? [];
  const start = Math.max(last[0] ?? 0, openings.at(-1)?.line ?? 0) + 1;
  if ((lengths.at(-1) ?? 0) < usual * LONGEST_LAST) return [];
  const part = partOf(novel, start, (last.at(-1) ?? 0) + 1);
  const sequence = chooseSequence(part);
  const first = sequence?.openings[0];
  if (!sequence || first?.number !== 1 || first.missing > 0) return [];
  // Where earlier chapters have numbered sections too, so has this one.
  const earlier = findHeadings(novel.lines.slice(openings[0]?.line, start));
  if (earlier.filter(({ style }) => style === first.style).length > 1) return [];
  const cuts = cutAtOpenings(part.lines, sequence, []);
  return cuts.length > 1 && median(cuts.map((cut) => lengthOfCut(part.lines, cut))) * 4 >= usual ? cuts : [];
}

const lengthOfCut = (lines: readonly string[], cut: Cut): number =>
  cut.lines.reduce((sum, line) => sum + (lines[line]?.length ?? 0), 0);
