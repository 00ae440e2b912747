import { parseHeadings } from './headings';
import type { About } from './novel';

const LINES_TO_READ = 40;

/** The title and author that a plain text states at its start, in one of the usual ways. */
export function readTitlePage(lines: readonly string[]): About {
  const start = lines
    .slice(0, LINES_TO_READ * 3)
    .filter(Boolean)
    .slice(0, LINES_TO_READ);
  const firstHeading = start.findIndex((line) => parseHeadings(line, 0).length > 0);
  const front = firstHeading < 0 ? start : start.slice(0, firstHeading);
  const find = (pattern: RegExp, among = front): string | undefined =>
    among.map((line) => pattern.exec(line)?.[1]).find(Boolean);
  const [first = '', ...rest] = front
    .slice(0, 5)
    .map((line) => line.replace(/ ?\(\d{4}\)$/, ''))
    .filter(Boolean);
  const byline = /^by (\p{Lu}.{2,60})$/iu.exec(
    rest[0]?.length === 2 ? rest.slice(0, 2).join(' ') : (rest[0] ?? ''),
  )?.[1];
  return {
    title:
      find(/^(?:Title|书名|書名)[:：] ?《?([^》]{1,200})/) ??
      find(/^\p{sc=Han}{0,4} ?《(.{1,60}?)》/u, [first]) ??
      (byline && first.length <= 100 ? inTitleCase(first.replace(/^# /, '')) : undefined),
    author:
      find(/(?:^Author|作者)[:：] ?(.{1,60})$/) ??
      find(/^《.+》 ?(\p{sc=Han}{2,4}?) ?著?$/u, [first]) ??
      find(/^(\p{sc=Han}{2,4}) ?《.+》$/u, [first]) ??
      (byline && inTitleCase(byline)),
  };
}

function inTitleCase(text: string): string {
  if (text !== text.toUpperCase()) return text;
  return text.toLowerCase().replace(/^.|(?<=[ -])(?!(?:of|the|and|an?|in|to) )./g, (letter) => letter.toUpperCase());
}
