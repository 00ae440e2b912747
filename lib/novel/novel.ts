/** A line that the file's own structure points at. */
export interface Landmark {
  line: number;
  label: string;
  /** How far down it is nested. */
  depth?: number;
}

/** What a novel's file says of the book. */
export interface About {
  title?: string;
  author?: string;
  language?: string;
  cover?: Uint8Array;
}

/** A novel's words, and what its file says about their structure. */
export interface Novel {
  /** Trimmed. Paragraphs of an EPUB have an empty line between them. */
  lines: string[];
  /** An EPUB's table of contents. */
  navigation: Landmark[];
  /** Other lists of places where chapters may begin, the most trusted first. */
  outlines: Landmark[][];
  /** How many more letters the file has that its own markup sets apart from the story. */
  markedLetters?: number;
  about?: About;
  guessedEncoding?: string;
}

export interface Chapter {
  title?: string;
  /** With the heading. */
  text: string;
}

/** A chapter as the numbers of its lines, so that those in no chapter can be accounted for. */
export interface Cut {
  title?: string;
  lines: number[];
}

export const range = (start: number, end: number): number[] =>
  Array.from({ length: Math.max(0, end - start) }, (_, at) => start + at);

/** Digits count too. Spaces and punctuation do not, as they differ between one file of a text and the next. */
export const countLetters = (text: string): number => text.replace(/[^\p{L}\p{N}]+/gu, '').length;

export function lengthOf(lines: readonly string[], start = 0, end = lines.length): number {
  let length = 0;
  for (let line = start; line < end; line++) length += lines[line]?.length ?? 0;
  return length;
}

/** The first line after `line` that is not empty, or the end. */
export function nextLine(lines: readonly string[], line: number): number {
  let next = line + 1;
  while (lines[next] === '') next++;
  return next;
}

/** The lower one, of an even number of values. */
export function median(values: readonly number[]): number {
  return values.toSorted((a, b) => a - b)[(values.length - 1) >> 1] ?? 0;
}
