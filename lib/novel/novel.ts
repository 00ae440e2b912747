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
  about?: About;
  guessedEncoding?: string;
}

export interface Chapter {
  title?: string;
  /** With the heading. */
  text: string;
}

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
