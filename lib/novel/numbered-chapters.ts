import { BARE, DIVISIONS, findHeadings, parseHeadings, SECTIONS, withoutOrnament, type Heading } from './headings';
import { isBackMatter, isContents, isExtra, isPrologue } from './matter';
import { lengthOf, nextLine, range, type Cut, type Landmark, type Novel } from './novel';
import { toSequence, type Opening, type Sequence } from './sequence';

/** Less than this between a division's heading and its first chapter is a title page, not story. */
const SHORTEST_INTERLUDE = 500;

/** The numbered headings of the text or those of the navigation, whichever tell more. */
export function chooseSequence({ lines, navigation }: Novel): Sequence | undefined {
  const printed = bestSequence(lines, findHeadings(lines));
  const linked = bestSequence(
    lines,
    navigation.flatMap(({ label, line }) => parseHeadings(label, line)),
  );
  if (!printed || !linked) return printed ?? linked;
  const saysChapter = ({ openings }: Sequence): boolean => openings[0]?.style === 'chapter';
  if (saysChapter(printed) !== saysChapter(linked)) return saysChapter(printed) ? printed : linked;
  return linked.openings.length > printed.openings.length ? linked : printed;
}

function bestSequence(lines: readonly string[], headings: Heading[]): Sequence | undefined {
  const inStyle = (style: Heading['style']): Sequence => toSequence(lines, headings, style);
  const chapters = inStyle('chapter');
  if (spansNovel(lines, chapters)) return chapters;
  const others = [SECTIONS, BARE, DIVISIONS].flatMap((styles) =>
    styles
      .filter((style) => headings.some((heading) => heading.style === style))
      .map(inStyle)
      .sort((a, b) => b.openings.length - a.openings.length),
  );
  const other = others.find((sequence) => spansNovel(lines, sequence) && !isPagination(lines, sequence));
  return other ?? (chapters.openings.length > 0 ? chapters : undefined);
}

/** False for a numbered list, or the sections of one chapter, which leave most of the text in one piece. */
function spansNovel(lines: readonly string[], { openings }: Sequence): boolean {
  const total = lengthOf(lines);
  const [front = 0, ...chapters] = [0, ...openings.map(({ line }) => line)].map((start, at) =>
    lengthOf(lines, start, openings[at]?.line),
  );
  const fairShare = chapters.length < 4 ? 0.95 : 0.7;
  return chapters.length > 1 && front < total * 0.6 && chapters.every((length) => length < total * fairShare);
}

/** Page numbers count up too, but they fall in the middle of sentences. */
function isPagination(lines: readonly string[], { openings }: Sequence): boolean {
  const interruptions = openings.filter(({ line }) => /^\p{Ll}/u.test(lines[nextLine(lines, line)] ?? ''));
  return openings[0]?.style === 'arabic' && interruptions.length > openings.length / 3;
}

/** An extra between two chapters counts for the later, so that they keep their numbers. One after the last is a chapter. */
export function cutAtOpenings(
  lines: readonly string[],
  { openings, echoes }: Sequence,
  extras: readonly Landmark[],
): Cut[] {
  const linesOf = (start: number, end: number): number[] =>
    range(start, end).filter((line) => line === start || !echoes.has(line));
  const firstOf = (start: number, end: number, test: (text: string) => boolean): number => {
    const found = lines.slice(start + 1, end).findIndex(test);
    return found < 0 ? end : start + 1 + found;
  };
  const titles = titlesOf(lines, openings);

  const firstLine = openings[0]?.line ?? 0;
  const prologue = lines.slice(0, firstLine).findLastIndex(isPrologue);
  const isListed = [...echoes].some((line) => line > prologue && line < firstLine);
  let carried = openings[0]?.missing || (prologue >= 0 && !isListed) ? linesOf(Math.max(0, prologue), firstLine) : [];

  const chapters: Cut[] = [];
  openings.forEach((opening, at) => {
    for (let lost = 0; lost < opening.missing; lost++) chapters.push({ lines: [] });
    // Where headings are lost, the text counts for the last chapter that it could be, so that no date is too early.
    const lastLost = opening.missing > 0 ? chapters.at(-1) : undefined;
    const lastFound = chapters.at(-1 - opening.missing);
    if (lastLost && lastFound) [lastLost.lines, lastFound.lines] = [lastFound.lines, []];

    const next = openings[at + 1];
    const extra = extras.find(({ line }) => line > opening.line && line < (next?.line ?? Infinity))?.line;
    const limit = next?.line ?? firstOf(opening.line, extra ?? lines.length, isBackMatter);
    const contents = firstOf(opening.line, limit, isContents);
    const end = Math.min(contents, next?.divisionLine ?? limit, extra ?? limit);
    chapters.push({ title: titles[at], lines: [...carried, ...linesOf(opening.line, end)] });
    // A new volume's title may name someone, and must not date them to the chapter before.
    carried =
      contents === limit && (extra !== undefined || lengthOf(lines, end, limit) >= SHORTEST_INTERLUDE)
        ? linesOf(end, limit)
        : [];
  });
  const last = extras.filter(({ line }) => line > (openings.at(-1)?.line ?? 0));
  for (const [at, { line, label }] of last.entries()) {
    const end = firstOf(line, last[at + 1]?.line ?? lines.length, (text) => isBackMatter(text) || isContents(text));
    if (lengthOf(lines, line + 1, end) > 0 || !isExtra(lines[line] ?? ''))
      chapters.push({ title: label, lines: linesOf(line, end) });
  }
  return chapters;
}

/** Where the count starts again, a title begins with its place, as in "3.1.13", for that is what a reader sees. */
function titlesOf(lines: readonly string[], openings: Opening[]): (string | undefined)[] {
  const below = openings.map(({ line, title }) => title || titleBelow(lines, line));
  // One short line under a heading may be the story's first. Only a habit makes it a title.
  const isHabit = below.filter(Boolean).length >= openings.length * 0.9;
  const restarts = openings.map(({ number }, at) => number <= (openings[at - 1]?.number ?? 0));
  const isPlaced = restarts.includes(true);
  let [round, prefix] = [1, ''];
  return openings.map(({ line, title, number, within, divisionLine }, at) => {
    if (restarts[at]) round++;
    if (at === 0 || divisionLine !== undefined) prefix = `${within.join('.') || round}.`;
    else if (restarts[at]) {
      // An epilogue may count its own chapters.
      const above = lines.slice(Math.max(0, line - 6), line).findLast(Boolean) ?? '';
      prefix = isExtra(above) ? `${withoutOrnament(above)} ` : `${[...within, round].join('.')}.`;
    }
    const place = isPlaced ? prefix + number : '';
    const words = title ? title + wrappedPart(lines, line) : isHabit ? below[at] : '';
    return `${place} ${words}`.trim() || undefined;
  });
}

function titleBelow(lines: readonly string[], heading: number): string {
  const line = nextLine(lines, heading);
  const text = withoutOrnament(lines[line] ?? '');
  const isSentence = /^["“‘'「]|[。，,;:"”」]$/.test(text) || (/[.!?！？]$/.test(text) && text !== text.toUpperCase());
  return text.length <= 70 && lines[line + 1] === '' && !isSentence ? text : '';
}

/** The second line of a long title, which goes on in lower case or is all in capitals. */
function wrappedPart(lines: readonly string[], heading: number): string {
  const [first = '', second = '', third] = lines.slice(heading, heading + 3);
  if (first.length > 55 && /[\p{Ll},]$/u.test(first) && /^\p{Ll}.{0,79}$/u.test(second)) return ` ${second}`;
  return first.length > 55 && third === '' && /^\P{Ll}{1,80}$/u.test(second) ? ` ${second}` : '';
}
