import { readFile, stat } from 'node:fs/promises';
import iconv from 'iconv-lite';
import { InputError } from '@/lib/book/input-error';
import { decodeText } from '@/lib/book/decode-text';
import { withoutAozoraMarks } from './aozora';
import { readEpub } from './epub';
import { outlineOf, readPage } from './html';
import { countLetters, type Landmark, type Novel } from './novel';
import { readTitlePage } from './title-page';

const MOST_FILE_BYTES = 200 * 2 ** 20;
/** Some fifteen times War and Peace. */
const MOST_TEXT_BYTES = 50 * 2 ** 20;

const OTHER_FORMATS: [name: string, signature: RegExp][] = [
  ['a PDF', /^%PDF-/],
  ['an RTF file', /^\{\\rtf/],
  ['a Kindle book', /^.{60}BOOKMOBI/s],
  ['a Word file', /^\xd0\xcf.\xe0|^PK.{28}(?:\[Content_Types\]|word\/|_rels\/|docProps\/)/s],
];

export interface ReadOptions {
  /** Likely to occur, which helps to guess an encoding. */
  names?: readonly string[];
  encoding?: string;
}

/** Tells an EPUB from HTML and plain text by its content, whatever it is called. */
export async function readNovel(file: string, { names, encoding }: ReadOptions): Promise<Novel> {
  const bytes = await readBytes(file);
  const signature = bytes.toString('latin1', 0, 100);
  const [format] = OTHER_FORMATS.find(([, pattern]) => pattern.test(signature)) ?? [];
  if (format) throw new InputError(`${file} is ${format}. Save the novel as EPUB or plain text.`);
  if (signature.startsWith('PK\x03\x04')) return readEpub(file, bytes, MOST_TEXT_BYTES);

  checkSize(file, bytes.length, MOST_TEXT_BYTES);
  if (encoding && !iconv.encodingExists(encoding)) throw new InputError(`There is no encoding called "${encoding}".`);
  const { text, guess } = encoding
    ? { text: iconv.decode(bytes, encoding), guess: undefined }
    : decodeText(bytes, names);
  // A stray zero byte is damage; many are another kind of file.
  const zeros = text.slice(0, 2000).split('\0').length - 1;
  if (zeros > 3) throw new InputError(`${file} is neither an EPUB nor plain text.`);
  if (!/^\s*<(?:\?xml|!doctype html|html)/i.test(text)) return { ...readPlainText(text), guessedEncoding: guess };
  const { lines, headings, markedLetters } = readPage(text);
  return { lines, navigation: [], outlines: [outlineOf(headings)], markedLetters, guessedEncoding: guess };
}

export function readPlainText(text: string): Novel {
  const written = text.split(/\r*\n|[\r\f\u0085\u2028\u2029]/).map((line) => line.replace(/[\0\p{DI}]/gu, '').trim());
  const lines = withoutAozoraMarks(written);
  const markedLetters = lines === written ? 0 : countLetters(written.join()) - countLetters(lines.join());
  const markdown = lines.flatMap((text, line) => {
    const [, hashes, label] = /^(#{1,6}) +(.+)/.exec(text) ?? [];
    return hashes && label ? [{ line, label, level: hashes.length }] : [];
  });
  const capitals = lines.flatMap((label, line): Landmark[] =>
    !lines[line - 1] && !lines[line + 1] && /^\p{Lu}[^\p{Ll}\p{Lo}]{2,70}$/u.test(label) ? [{ line, label }] : [],
  );
  return {
    lines,
    navigation: [],
    outlines: [outlineOf(markdown), capitals],
    markedLetters,
    about: readTitlePage(lines),
  };
}

async function readBytes(file: string): Promise<Buffer> {
  try {
    const stats = await stat(file);
    if (stats.isDirectory()) throw new InputError(`${file} is a folder. The novel must be one EPUB or text file.`);
    checkSize(file, stats.size, MOST_FILE_BYTES);
    return await readFile(file);
  } catch (error) {
    if (error instanceof InputError) throw error;
    const { code } = error as NodeJS.ErrnoException;
    throw new InputError(`${file} ${code === 'ENOENT' ? 'does not exist' : `cannot be read (${code})`}.`, {
      cause: error,
    });
  }
}

function checkSize(file: string, bytes: number, most: number): void {
  if (bytes > most) throw new InputError(`${file} is larger than the ${most / 2 ** 20} MB that a novel may be.`);
}
