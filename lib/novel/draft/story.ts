import type { Chapter } from '../novel';

/** A stretch of the story's text. */
export interface Span {
  start: number;
  end: number;
}

const ABBREVIATED = String.raw`(?<!\b(?:Mrs?|Ms|Dr|St|Mme|Mlle|Messrs|Prof|Rev|Capt|Col|Gen|Lt|Sgt|Sra?|[A-HJ-Z]))`;
const SENTENCE_END = new RegExp(String.raw`(?:${ABBREVIATED}\.|[!?])["”’'»]*(?= +\P{Ll})|[。．！？]+[”」』]*|\n`, 'gu');
const DOUBLE_QUOTED = /[“「«][^”」»"\n]*|"[^"”\n]*"?/g;
/** An apostrophe inside a word closes nothing. */
const SINGLE_QUOTED = /(?<![\p{L}.,!?])['‘](?=\p{L})(?:[^'’\n]|['’](?=\p{L})|(?<=\p{L})['’])*/gu;

/** A file that has lost its line ends must not make each look at a paragraph a look at the whole book. */
const LONGEST_PARAGRAPH = 3000;

/** A novel's chapters as one text, a paragraph to a line. Drafting works with positions in that text. */
export class Story {
  readonly text: string;
  readonly chapterStarts: number[] = [];
  private readonly sentenceStarts: number[];
  private readonly spoken: Uint8Array;

  constructor(chapters: readonly Chapter[]) {
    const texts = chapters.map(({ text }) => `${toParagraphs(text)}\n`);
    texts.reduce((start, text) => (this.chapterStarts.push(start), start + text.length), 0);
    this.text = texts.join('');
    this.sentenceStarts = [0, ...spansOf(this.text, SENTENCE_END).map(({ end }) => end)];
    const [double, single] = [spansOf(this.text, DOUBLE_QUOTED), spansOf(this.text, SINGLE_QUOTED)];
    this.spoken = new Uint8Array(this.text.length);
    for (const { start, end } of single.length > double.length ? single : double) this.spoken.fill(1, start, end);
  }

  /** Counted from 1. */
  chapterAt(position: number): number {
    return countUpTo(this.chapterStarts, position);
  }

  /** Whether the position is in somebody's speech, and not in the narration. */
  isSpoken(position: number): boolean {
    return this.spoken[position] === 1;
  }

  sentenceAt(position: number): Span {
    const next = countUpTo(this.sentenceStarts, position);
    return { start: this.sentenceStarts[next - 1] ?? 0, end: this.sentenceStarts[next] ?? this.text.length };
  }

  paragraphAt(position: number): Span {
    const [before, after] = [this.before(position, LONGEST_PARAGRAPH), this.after(position, LONGEST_PARAGRAPH)];
    const end = after.indexOf('\n');
    return {
      start: position - before.length + before.lastIndexOf('\n') + 1,
      end: position + (end < 0 ? after.length : end),
    };
  }

  before(position: number, length: number): string {
    return this.text.slice(Math.max(0, position - length), position);
  }

  after(position: number, length: number): string {
    return this.text.slice(position, position + length);
  }
}

export function spansOf(text: string, pattern: RegExp): Span[] {
  return Array.from(text.matchAll(pattern), ({ index, 0: found }) => ({ start: index, end: index + found.length }));
}

/** How many of the ascending numbers are at most `limit`. */
export function countUpTo(numbers: readonly number[], limit: number): number {
  let [low, high] = [0, numbers.length];
  while (low < high) {
    const middle = (low + high) >> 1;
    if ((numbers[middle] ?? 0) <= limit) low = middle + 1;
    else high = middle;
  }
  return low;
}

const CUT_LINE = /\n(?<=[^\n]{19}[\p{sc=Han}，、；：“「]\n)\n(?=.)|\n\n(?=[，。！？”」])/gu;

/** Some Chinese files are wrapped with an empty line after every line, so that most lines stop in mid-sentence. */
function withoutSpacedWraps(text: string): string {
  const cuts = text.match(CUT_LINE)?.length ?? 0;
  return cuts * 2 > text.split('\n\n').length ? text.replace(CUT_LINE, '') : text;
}

/** Joins wrapped lines. Where no empty lines part the paragraphs, a line that ends a sentence ends one. */
function toParagraphs(chapter: string): string {
  const text = withoutSpacedWraps(chapter.trim()).normalize().replaceAll('_', '');
  const hasEmptyLines = text.split('\n\n').length * 20 > text.split('\n').length;
  const wrap = hasEmptyLines ? /(?<![\n。！？”」])\n(?!\n)/g : /(?<![\n.!?"”’'。！？」…])\n(?!\n)/g;
  return text
    .replace(wrap, (_, at: number) => (/[\u3000-\u9fff\uff00-\uffef]/.test(text.charAt(at - 1)) ? '' : ' '))
    .replace(/\n{2,}/g, '\n')
    .replace(/[ \t\u00a0]{2,}|[\t\u00a0]/g, ' ');
}
