import { isUpright } from '@/lib/layout/measure';
import { graphemesOf } from './typesetter';

/** More than any card has room for, so that a page-long passage costs no more than a short one. */
const LONGEST = 600;
const NEVER_FIRST = /[\s\p{Pe}\p{Pf}，。、；：！？…·,.;:!?]/u;
const NEVER_LAST = /[\p{Ps}\p{Pi}]/u;

type Fits = (line: string) => boolean;

/** The pieces between which a line may break: words, and single Chinese characters with their punctuation. */
function piecesOf(text: string): string[] {
  const pieces: string[] = [];
  let before = '';
  for (const grapheme of graphemesOf(text)) {
    const mayBreak = /[ \-–—/]/.test(before) || isUpright(before) || isUpright(grapheme);
    const isBound = before && (!mayBreak || NEVER_FIRST.test(grapheme) || NEVER_LAST.test(before));
    pieces.push((isBound ? pieces.pop() : '') + grapheme);
    before = grapheme;
  }
  return pieces;
}

export interface Paragraph {
  lines: string[];
  /** False if a word was broken or the end cut off. */
  isWhole: boolean;
}

export function breakLines(text: string, maxLines: number, fits: Fits): Paragraph {
  const rows: string[][] = [];
  const lineOf = (row: string[]): string => row.join('').trim();
  let isWhole = true;
  for (const word of piecesOf(
    text
      .replace(/[^\S\u00a0]+/g, ' ')
      .trim()
      .slice(0, LONGEST),
  )) {
    const isTooLong = !fits(word.trimEnd());
    if (isTooLong) isWhole = false;
    for (const piece of isTooLong ? graphemesOf(word) : [word]) {
      const row = rows.at(-1);
      if (row && fits(lineOf([...row, piece]))) row.push(piece);
      else if (!row || rows.length < maxLines) rows.push([piece]);
      else return { lines: [...rows.slice(0, -1).map(lineOf), trailOff(row, fits)], isWhole: false };
    }
  }
  return { lines: rows.map(lineOf), isWhole };
}

function trailOff(pieces: string[], fits: Fits): string {
  const line = `${pieces.join('').replace(/[\s\-,.;:，。、；：]+$/, '')}…`;
  if (fits(line) || line === '…') return line;
  return trailOff((pieces.length > 1 ? pieces : graphemesOf(pieces.join(''))).slice(0, -1), fits);
}
