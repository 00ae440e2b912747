import { checkWidth, type Table } from '../table';

const isRule = (line = ''): boolean => line.includes('|') && line.includes('-') && /^[\s|:-]+$/.test(line);

export const hasMarkdownTable = (text: string): boolean =>
  text.includes('|') && text.slice(0, 200_000).split('\n').some(isRule);

/** A bar within a wiki link, or after a backslash, parts nothing. */
const cellsIn = (line: string): string[] =>
  line
    .trim()
    .replace(/^\||(?<!\\)\|$/g, '')
    .split(/(?<!\\)\|(?![^[\]]*\]\])/)
    .map((cell) => cell.replaceAll('\\|', '|'));

/** Each table of a document, named after the heading above it. The prose around them is not read. */
export function readMarkdownTables(text: string, file: string): Table[] {
  const lines = text.split('\n');
  const tables: Table[] = [];
  let [heading, open]: [string?, Table?] = [];
  for (const [index, line] of lines.entries()) {
    heading = /^#+ (.+)/.exec(line)?.[1]?.trim() ?? heading;
    if (isRule(lines[index + 1]) && line.includes('|') && !open)
      tables.push((open = { file, name: heading, rows: [] }));
    if (!line.includes('|')) open = undefined;
    if (!open || isRule(line)) continue;
    const cells = cellsIn(line);
    checkWidth(cells.length, `${file}, row ${index + 1}`);
    open.rows.push({ at: index + 1, cells });
  }
  return tables.length > 1 ? tables : tables.map((table) => ({ ...table, name: undefined }));
}
