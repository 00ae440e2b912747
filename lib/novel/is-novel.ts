import { open } from 'node:fs/promises';
import { decodeText } from '@/lib/book/decode-text';
import { findHeadings } from './headings';

const DATA_FILE = /\.(?:[ct]sv|xlsx|ods|json|ya?ml|xml|gexf|graphml|gml|mmd|dot|gv|ged)$/i;
const SAMPLE_BYTES = 300_000;
/** Prose with no chapter headings must be this long. A shorter text may as well be notes on a cast. */
const SHORTEST_STORY = 10_000;
const SENTENCE_END = /\p{L}[.!?]["”’'»]?(?:\s|$)|[。．！？]/gu;
/** A row of a table, or an entry such as "Ada: the pilot's daughter". */
const ROW = /\S\t+\S|\|.*\||^[-*+] |^[^.。,，"“「]{1,40}(?:: | [-–—] |：(?![“"「]|$)|[,;]["\p{L}](?<!\p{sc=Han}))/u;

/** Whether a file is an EPUB or prose, and so neither a table nor a graph. It reads only the file's start. */
export async function isNovel(file: string): Promise<boolean> {
  if (DATA_FILE.test(file)) return false;
  const bytes = await readStart(file).catch(() => Buffer.alloc(0));
  if (bytes.toString('latin1', 0, 4) === 'PK\x03\x04')
    return /\.epub$/i.test(file) || bytes.includes('META-INF/container.xml') || bytes.includes('application/epub+zip');

  const { text } = decodeText(bytes);
  const isPage = /^\s*(?:<\?xml[^>]*>\s*)?<(?:!doctype html|html)/i.test(text);
  if (!isPage && /^\s*(?:<|\{|\[\s*[[{"]|---\r?\n)|^\s*```/.test(text)) return false;
  const lines = (isPage ? text.replace(/<\/t[dh]>\s*/gi, '\t').replace(/<[^>]*>/g, '') : text)
    .split(/[\r\n]+/)
    .map((line) => line.trim())
    .filter(Boolean);
  const length = lines.reduce((sum, line) => sum + line.length, 0);
  const sentences = lines.join('\n').match(SENTENCE_END)?.length ?? 0;
  const chapters = findHeadings(lines).filter(({ style }) => style === 'chapter').length;
  const rows = lines.filter(
    (line) => ROW.test(line) && (line.includes('\t') || !/^(?:chapter |第)/i.test(line)),
  ).length;
  if (isDelimited(lines.slice(0, 200))) return false;
  return sentences * 600 > length && rows * 3 < lines.length && (chapters > 1 || length >= SHORTEST_STORY);
}

/** However long its cells, a table has as many in each row as in its first, which is no sentence. */
function isDelimited(lines: readonly string[]): boolean {
  const bare = lines.map((line) => line.replace(/"[^"]*"(?=[,;\t]|$)/g, 'cell'));
  const isFirstProse = /[.!?。！？]["”’]?$|[,;] \p{Ll}+ /u.test(bare[0] ?? '');
  return [',', ';', '\t'].some((separator) => {
    const [width = 0, ...others] = bare.map((line) => line.split(separator).length);
    return width > 1 && !isFirstProse && others.filter((other) => other === width).length > others.length * 0.9;
  });
}

async function readStart(file: string): Promise<Buffer> {
  const handle = await open(file);
  try {
    // What is read from a pipe is gone.
    if (!(await handle.stat()).isFile()) return Buffer.alloc(0);
    const { buffer, bytesRead } = await handle.read(Buffer.alloc(SAMPLE_BYTES), 0, SAMPLE_BYTES, 0);
    return buffer.subarray(0, bytesRead);
  } finally {
    await handle.close();
  }
}
