import { isDivision, LONGEST_HEADING, type Heading, type Style } from './headings';
import { isBackMatter } from './matter';
import { lengthOf, median, nextLine } from './novel';

export interface Opening extends Heading {
  /** The numbers of the volume, part or book that it is in, outermost first. */
  within: number[];
  /** The line of the first division heading since the chapter before. */
  divisionLine?: number;
  /** How many chapters just before it have no heading. */
  missing: number;
}

export interface Sequence {
  openings: Opening[];
  /** Lines that only echo a heading: entries of a contents page, and running heads. */
  echoes: Set<number>;
}

/** A longer jump in the numbers is taken for an abridgement, not for lost headings. */
const MOST_MISSING = 3;
/** A contents page may sum up each chapter, in about this many letters at most. */
const LONGEST_SUMMARY = 800;
const PAGE_NUMBER = /^[\d .]+$/;

/** Of the lines that look like headings of one style, those that open chapters. */
export function toSequence(lines: readonly string[], headings: readonly Heading[], style: Style): Sequence {
  const echoes = new Set<number>();
  const distinct: Opening[] = [];
  for (const candidate of placeInDivisions(headings, style)) {
    const before = distinct.at(-1);
    const isRepeat = candidate.number === before?.number && String(candidate.within) === String(before.within);
    if (isRepeat) echoes.add(candidate.line);
    else distinct.push(candidate);
  }
  for (const { line } of findContents(lines, headings, distinct)) echoes.add(line);
  const candidates = distinct.filter(({ line }) => !echoes.has(line));
  return { openings: followNumbers(withoutNotes(lines, candidates)), echoes };
}

function placeInDivisions(headings: readonly Heading[], style: Style): Opening[] {
  const divisions = new Map<Style, number>();
  const placed: Opening[] = [];
  let divisionLine: number | undefined;
  for (const heading of headings) {
    if (heading.style === style) {
      placed.push({ ...heading, within: [...divisions.values()], divisionLine, missing: 0 });
      divisionLine = undefined;
    } else if (isDivision(heading) && divisions.get(heading.style) !== heading.number) {
      divisions.set(heading.style, heading.number);
      divisionLine ??= heading.line;
    }
  }
  return placed;
}

/** Runs of consecutive numbers with nothing between them, or far less than the other runs have. */
function findContents(lines: readonly string[], headings: readonly Heading[], candidates: Opening[]): Opening[] {
  const headingLines = new Set(headings.map(({ line }) => line));
  const prose = lines.map((text, line) =>
    (headingLines.has(line) && text.length <= LONGEST_HEADING) || PAGE_NUMBER.test(text) ? '' : text,
  );
  const runs: { members: Opening[]; lengths: number[] }[] = [];
  candidates.forEach((candidate, at) => {
    if (candidates[at - 1]?.number !== candidate.number - 1) runs.push({ members: [], lengths: [] });
    runs.at(-1)?.members.push(candidate);
    runs.at(-1)?.lengths.push(lengthOf(prose, candidate.line, candidates[at + 1]?.line));
  });
  // What follows a run's last entry may be a preface, and says nothing about the run.
  const typical = runs.map(({ lengths }) => median(lengths.length > 1 ? lengths.slice(0, -1) : lengths));
  const fullest = typical.reduce((most, length) => Math.max(most, length), 0);
  const keys = runs.map(({ members }) => members.map(({ number, title }) => number + title.toLowerCase()).join());
  const places = runs.map(({ members }, at) => `${members[0]?.within} ${keys[at]}`);

  return runs.flatMap(({ members }, at) => {
    const length = typical[at] ?? 0;
    const isBrief = length <= Math.min(fullest / 8, LONGEST_SUMMARY);
    const isRepeatedInFull = members[0]?.title && keys[at] === keys[at + 1] && length < (typical[at + 1] ?? 0);
    // A last volume of one chapter has no other entry to be judged by.
    const endsContents =
      members.length === 1 && runs[at - 1]?.lengths.at(-1) === 0 && places.includes(places[at] ?? '', at + 1);
    return isBrief || (members.length > 1 && isRepeatedInFull) || endsContents ? members : [];
  });
}

/** Notes at the back of a book are numbered too, or are arranged under the chapters' headings once more. */
function withoutNotes(lines: readonly string[], candidates: Opening[]): Opening[] {
  const afterTitles = new Set(lines.flatMap((text, line) => (isBackMatter(text) ? [nextLine(lines, line)] : [])));
  // A contents page may end with "Notes" just above the first chapter, but then little comes before it.
  const isLate = (line: number): boolean => lengthOf(lines, 0, line) * 5 > lengthOf(lines);
  const first = candidates.findIndex(({ line, number, style }, at) => {
    const before = candidates[at - 1];
    return afterTitles.has(line) && (before ? number < before.number : style !== 'chapter' && isLate(line));
  });
  return first < 0 ? candidates : candidates.slice(0, first);
}

/** Keeps the headings that carry the count on or start it again, allowing for misprints and lost headings. */
function followNumbers(candidates: Opening[]): Opening[] {
  const openings: Opening[] = [];
  candidates.forEach((candidate, at) => {
    const { number, divisionLine } = candidate;
    const last = openings.at(-1)?.number ?? 0;
    const next = candidates[at + 1]?.number;
    const skipped = number - last - 1;
    const startsAgain = number === 1 && (divisionLine !== undefined || next === 2);
    const isStray = number === last || next === last + 1;
    const isMisprint = next === last + 2;
    if (skipped === 0 || startsAgain) openings.push(candidate);
    else if (isStray) return;
    else if (isMisprint) openings.push({ ...candidate, number: last + 1 });
    else if (skipped > 0 && skipped <= MOST_MISSING) openings.push({ ...candidate, missing: skipped });
    else if (next === number + 1) openings.push({ ...candidate, missing: number === 2 ? 1 : 0 });
  });
  return openings;
}
