/** Aozora Bunko, the library of Japanese classics, marks its texts with notes such as ［＃「一」は中見出し］. */
const NOTE = /※?［＃[^］]*］/g;
const READING = /《[^》]*》|｜/g;
const HEADING = /［＃[^］]*([大中小])見出し］/;

/** Such a text as plain lines, with its headings as Markdown has them. Any other text is left as it is. */
export function withoutAozoraMarks(lines: string[]): string[] {
  if (!lines.some((line) => /［＃|\p{sc=Han}《[\p{sc=Hiragana}ー]+》/u.test(line))) return lines;
  // The source edition is named at the end.
  const end = lines.findLastIndex((line) => line.startsWith('底本：'));
  return lines.slice(0, end < 0 ? undefined : end).map((line) => {
    const size = HEADING.exec(line)?.[1];
    const words = line.replace(NOTE, '').replace(READING, '').trim();
    return size && words ? `${'#'.repeat('大中小'.indexOf(size) + 1)} ${words}` : words;
  });
}
