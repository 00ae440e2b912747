import path from 'node:path';
import iconv from 'iconv-lite';
import { decodeText } from '@/lib/book/decode-text';
import { InputError } from '@/lib/book/input-error';
import { filesBelow, isFolder, isNoteName, readBytes } from '../files';
import type { Findings } from '../findings';
import type { ImportOptions } from '../options';
import type { Table } from '../table';
import { readDelimited } from './delimited';
import { isDot, readDot } from './dot';
import { isAnsel, isGedcom, readGedcom, withLettersWhole } from './gedcom';
import { readGexf } from './gexf';
import { readGml } from './gml';
import { readGraphml } from './graphml';
import { hasMarkdownTable, readMarkdownTables } from './markdown-tables';
import { isFlowchart, isMermaid, readMermaid } from './mermaid';
import { hasFrontMatter, readNotes, type NoteFile } from './notes';
import { readNovelWriter } from './novelwriter';
import { parseJson } from './parse-json';
import { isPlottr, readPlottr } from './plottr';
import { readTei } from './tei';
import { readXlsx } from './xlsx';
import { isYaml, parseYaml } from './yaml';

/** JSON is left as it is, since it may be a book file. */
export type Content = { tables: Table[] } | { json: unknown };

const LONG_READ_BYTES = 2 * 2 ** 20;

const REFUSED: [signature: RegExp, cause: string][] = [
  [/^\xd0\xcf.\xe0/s, 'is an old or password-protected Office file. Save it as xlsx or CSV'],
  [/^%PDF-/, 'is a PDF. Give a table, a graph file or a book file'],
  [/^(\x89PNG|\xff\xd8\xff|GIF8|RIFF)/, 'is a picture. Name it in a Portrait column instead'],
  // eslint-disable-next-line no-control-regex -- gzip's signature
  [/^\x1f\x8b/, 'is compressed. Unpack it first'],
];

const CODE: [start: RegExp, cause: string][] = [
  [/^\*Vertices/i, 'is a Pajek file. Convert it to GraphML or CSV'],
  [/^(var|let|const|export|option) .*=/, 'is JavaScript. Save the data in it as JSON'],
  [
    /^\s*(CREATE|MERGE|MATCH)\s*\(\w*:/im,
    'is a Cypher script. Run it in Neo4j, and export the result as CSV, JSON or GraphML',
  ],
  [/^\s*(CREATE TABLE|INSERT INTO) /im, 'is an SQL script. Run it, and export its tables as CSV'],
  [/^@prefix |^PREFIX \w*:/m, 'is Turtle or SPARQL. Export the results of a query as CSV or JSON'],
  [/^@startuml/m, 'is PlantUML. Give the same as a Mermaid flowchart, DOT or a table'],
];

function toText(bytes: Buffer, file: string, encoding: string | undefined, findings: Findings): string {
  if (encoding && !iconv.encodingExists(encoding)) throw new InputError(`There is no encoding called "${encoding}".`);
  const { text, guess } = encoding ? { text: iconv.decode(bytes, encoding), guess: undefined } : decodeText(bytes);
  if (/\0[^]*\0/.test(text.slice(0, 2000))) throw new InputError(`${file}: is neither text nor an xlsx workbook`);
  if (guess)
    findings.warn(`was read as ${guess}. If names look wrong, give --encoding.`, { at: file, flag: '--encoding' });
  // Some programs double the carriage return, and DOS ended a file with Ctrl-Z.
  // eslint-disable-next-line no-control-regex
  const lines = text.replace(/\r{1,2}\n|[\r\u0085]/g, '\n').replace(/^\ufeff+|[\x1a\0]\s*$/g, '');
  const damage = bytes.includes('\ufffd') ? -1 : lines.indexOf('\ufffd');
  if (damage >= 0) {
    const line = lines.slice(0, damage).split('\n').length;
    throw new InputError(
      `${file}, line ${line}: has bytes that are not ${encoding ?? guess ?? 'UTF-8'} text. Save the file as UTF-8, or give --encoding.`,
    );
  }
  return lines;
}

/** What is copied from a README or a chat comes in a code fence. Its lines stay, empty, so that the rest keep their numbers. */
function withoutFence(text: string): string {
  const [opening, fence = ''] = /^\s*(`{3,}|~{3,}) ?(?!\s*\{?mermaid)\w*(?=\n)/.exec(text) ?? [];
  const end = opening ? text.indexOf(`\n${fence}`, opening.length) : -1;
  if (!opening || end < 0 || text.slice(end).trim() !== fence) return text;
  return opening.replace(/.+/g, '') + text.slice(opening.length, end);
}

/** Tells a file's format by its content, whatever it is called. */
async function readFile(file: string, options: ImportOptions, findings: Findings): Promise<Content> {
  const bytes = withLettersWhole(await readBytes(file, options));
  options.onProgress?.(`Reading ${file}`, bytes.length > LONG_READ_BYTES);
  const signature = bytes.toString('latin1', 0, 8);
  if (signature.startsWith('PK\x03\x04')) return { tables: readXlsx(bytes, file, findings) };
  const refusal = REFUSED.find(([pattern]) => pattern.test(signature));
  if (refusal) throw new InputError(`${file}: ${refusal[1]}.`);

  if (!options.encoding && isAnsel(bytes)) return { tables: await readGedcom(bytes, file, findings) };

  const text = withoutFence(toText(bytes, file, options.encoding, findings));
  const start = text.trimStart().slice(0, 10_000);
  if (!start) throw new InputError(`${file}: is empty`);
  if (/^(\/[/*].*\s*)?(\{|\[\s*([[{"\]]|$))/.test(start)) {
    const json = parseJson(text, file);
    return isPlottr(json) ? { tables: readPlottr(json, file, findings) } : { json };
  }
  if (/^(<\?xml[^>]*>\s*)?<novelWriterXML\b/.test(start))
    return { tables: await readNovelWriter(text, file, findings, options) };
  if (isMermaid(text)) return { tables: readMermaid(text, file, findings) };
  if (isDot(start)) return { tables: await readDot(text, file, findings) };
  if (isGedcom(start)) return { tables: await readGedcom(text, file, findings) };
  if (hasMarkdownTable(text) && !options.separator && !/^<[?\w]/.test(start))
    return { tables: readMarkdownTables(text, file) };
  if (/^<([?!]|(\w+:)?(gexf|graphml|tei|html)\b)/i.test(start)) {
    const root = /<(?:\w+:)?(gexf|graphml|tei)\b/i.exec(start)?.[1]?.toLowerCase();
    if (!root) throw new InputError(`${file}: is XML or HTML, but not GEXF, GraphML or TEI`);
    return {
      tables: (root === 'tei' ? readTei : root === 'gexf' ? readGexf : readGraphml)(text, file, findings, options),
    };
  }
  if (/(^|\s)graph\s*\[/i.test(start)) return { tables: readGml(text, file) };
  if (isNoteName(file) && hasFrontMatter(text))
    return { tables: await readNotes(path.dirname(file), [{ path: path.basename(file), text }], [], findings) };
  if (isYaml(start, file)) return { json: await parseYaml(text, file) };
  const code = CODE.find(([pattern]) => pattern.test(start));
  if (code) throw new InputError(`${file}: ${code[1]}.`);
  return { tables: [readDelimited(text, file, options.separator)] };
}

const isNote = ({ text }: NoteFile): boolean =>
  !isFlowchart(text) && (hasFrontMatter(text) || !(isMermaid(text) || hasMarkdownTable(text)));

/** Undefined if most of the files are documents that each hold a whole table or chart. */
async function readAsNotes(
  folder: string,
  paths: readonly string[],
  options: ImportOptions,
  findings: Findings,
): Promise<Content | undefined> {
  options.onProgress?.(`Reading the notes in ${folder}`);
  const notes: NoteFile[] = [];
  for (const each of paths) {
    const file = path.join(folder, each);
    notes.push({ path: each, text: toText(await readBytes(file, options), file, options.encoding, findings) });
  }
  if (notes.filter(isNote).length * 2 <= notes.length) return undefined;
  return { tables: await readNotes(folder, notes, await filesBelow(folder, options), findings) };
}

/** Each file's content. Markdown notes, whether given as a folder or one by one, count as one file. */
export async function* readFiles(
  files: readonly string[],
  options: ImportOptions,
  findings: Findings,
): AsyncGenerator<[file: string, Content]> {
  const loose = files.filter(isNoteName);
  const home = path.dirname(loose[0] ?? '');
  const together =
    loose.length > 1 &&
    (await readAsNotes(
      home,
      loose.map((file) => path.relative(home, file)),
      options,
      findings,
    ));
  if (together) yield [home, together];
  for (const file of files.filter((each) => !together || !loose.includes(each))) {
    if (!(await isFolder(file))) {
      yield [file, await readFile(file, options, findings)];
      continue;
    }
    const paths = (await filesBelow(file, options)).filter(isNoteName);
    const notes = await readAsNotes(file, paths, options, findings);
    if (notes) yield [file, notes];
    else
      for (const each of paths.map((name) => path.join(file, name)))
        yield [each, await readFile(each, options, findings)];
  }
}
