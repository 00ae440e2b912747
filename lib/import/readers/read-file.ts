import iconv from 'iconv-lite';
import { decodeText } from '@/lib/book/decode-text';
import { InputError } from '@/lib/book/input-error';
import { readBytes } from '../files';
import type { Findings } from '../findings';
import type { ImportOptions } from '../options';
import type { Table } from '../table';
import { readDelimited } from './delimited';
import { readGexf } from './gexf';
import { readGml } from './gml';
import { readGraphml } from './graphml';
import { isMermaid, readMermaid } from './mermaid';
import { parseJson } from './parse-json';
import { readXlsx } from './xlsx';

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
export async function readFile(file: string, options: ImportOptions, findings: Findings): Promise<Content> {
  const bytes = await readBytes(file, options);
  options.onProgress?.(`Reading ${file}`, bytes.length > LONG_READ_BYTES);
  const signature = bytes.toString('latin1', 0, 8);
  if (signature.startsWith('PK\x03\x04')) return { tables: readXlsx(bytes, file, findings) };
  const refusal = REFUSED.find(([pattern]) => pattern.test(signature));
  if (refusal) throw new InputError(`${file}: ${refusal[1]}.`);

  const text = withoutFence(toText(bytes, file, options.encoding, findings));
  const start = text.trimStart().slice(0, 10_000);
  if (!start) throw new InputError(`${file}: is empty`);
  if (/^(\/[/*].*\s*)?(\{|\[\s*([[{"\]]|$))/.test(start)) return { json: parseJson(text, file) };
  if (isMermaid(text)) return { tables: readMermaid(text, file, findings) };
  if (/^<([?!]|(\w+:)?(gexf|graphml|html)\b)/i.test(start)) {
    const root = /<(?:\w+:)?(gexf|graphml)\b/i.exec(start)?.[1]?.toLowerCase();
    if (!root) throw new InputError(`${file}: is XML or HTML, but neither GEXF nor GraphML`);
    return { tables: (root === 'gexf' ? readGexf : readGraphml)(text, file) };
  }
  if (/(^|\s)graph\s*\[/i.test(start) && !/^(strict )?(di)?graph\b.*\{/i.test(start))
    return { tables: readGml(text, file) };
  if (/^((strict )?(di)?graph\b.*\{|\*Vertices|0 HEAD)/i.test(start))
    throw new InputError(`${file}: DOT, Pajek and GEDCOM files cannot be read. Convert it to GraphML or CSV.`);
  if (/^(var|let|const|export|option) .*=/.test(start))
    throw new InputError(`${file}: is JavaScript. Save the data in it as JSON.`);
  return { tables: [readDelimited(text, file, options.separator)] };
}
