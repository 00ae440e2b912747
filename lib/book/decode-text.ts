import { isUtf8 } from 'node:buffer';
import { analyse } from 'chardet';
import iconv from 'iconv-lite';

const BYTE_ORDER_MARKS = Object.entries({
  fffe0000: 'utf-32le',
  '0000feff': 'utf-32be',
  efbbbf: 'utf-8',
  fffe: 'utf-16le',
  feff: 'utf-16be',
});
const COMMON = ['windows-1252', 'gb18030', 'big5', 'shift_jis', 'euc-kr', 'windows-1251', 'macintosh'];
const SAMPLE_BYTES = 200_000;

/** `guess` is the encoding used, where the bytes left it open. `names` are likely to occur, and help to choose. */
export function decodeText(content: Uint8Array, names: readonly string[] = []): { text: string; guess?: string } {
  const bytes = Buffer.from(content.buffer, content.byteOffset, content.length);
  const certain = evidentEncoding(bytes);
  const encoding = certain ?? guessEncoding(bytes.subarray(0, SAMPLE_BYTES), names);
  return { text: iconv.decode(bytes, encoding), guess: certain ? undefined : encoding };
}

function evidentEncoding(bytes: Buffer): string | undefined {
  const marked = BYTE_ORDER_MARKS.find(([mark]) => bytes.toString('hex', 0, 4).startsWith(mark))?.[1];
  if (marked) return marked;
  const sample = bytes.subarray(0, SAMPLE_BYTES);
  const lineEndsIn = (encoding: string): number => count(iconv.decode(sample, encoding), /[\r\n](?!\0)/g);
  const [little, big] = [lineEndsIn('utf-16le'), lineEndsIn('utf-16be')];
  // Only in UTF-16 does a line end usually come with a zero byte.
  if (Math.max(little, big) > lineEndsIn('latin1') / 4 + 1) return little >= big ? 'utf-16le' : 'utf-16be';
  if (isUtf8(bytes)) return 'utf-8';

  const declared = /<(?:\?xml|meta)[^>]*(?:encoding|charset)=["']?([\w-]+)/i.exec(bytes.toString('latin1', 0, 1000));
  if (declared?.[1] && !/^utf/i.test(declared[1]) && iconv.encodingExists(declared[1])) return widen(declared[1]);
  // A few damaged bytes do not make it another encoding.
  const lossy = bytes.toString();
  return count(lossy, /\ufffd/g) * 2 < count(lossy, /[\x80-\ufffc]/g) ? 'utf-8' : undefined;
}

function guessEncoding(sample: Buffer, names: readonly string[]): string {
  const matches = analyse(sample);
  // chardet is often sure that a list of Chinese names is Korean.
  const isSure = (matches[0]?.confidence ?? 0) >= 80 && matches[0]?.name !== 'EUC-KR';
  const likely = [...(isSure ? [] : guessFromBytes(sample)), ...matches.map(({ name }) => widen(name))];
  const telling = names.filter((name) => /\P{ASCII}/u.test(name)).slice(0, 200);
  const candidates = [...new Set([...likely, ...COMMON])]
    .filter((encoding) => iconv.encodingExists(encoding) && !encoding.startsWith('utf'))
    .map((encoding) => {
      const text = iconv.decode(sample, encoding);
      return { encoding, hits: telling.filter((name) => text.includes(name)).length };
    });
  return candidates.reduce((best, candidate) => (candidate.hits > best.hits ? candidate : best)).encoding;
}

/** The syllables that make up most Korean names and everyday words. Chinese bytes read as Korean give rarer ones. */
const USUAL_HANGUL =
  '가각간강개거건검경계고공과관광구국군권규그근금기길김나남내노누는니다단대더데도동되두드들딸라란래레로루류르를름리린림마만매머명모무문미민바박반방배백버범별병보복부사산상생서석선설성세소손송수숙순스승시식신실심아안야양어언엄에여연열영예오옥와왕요용우운원위유윤은을음의이인일임자장재적전정제조족종주준중지진차찬창채천철최춘친태하학한할해허혁현형혜호홍화환황효후훈희';

/** How usual a pair of bytes is in each East Asian encoding. All put their everyday glyphs in one block. */
const USUALNESS: Record<string, (lead: number, trail: number) => number> = {
  gb18030: (lead, trail) =>
    trail < 0xa1 || lead < 0xa1 ? 0.3 : lead <= 0xa3 || (lead >= 0xb0 && lead <= 0xd7) ? 1 : lead > 0xd7 ? 0.6 : 0,
  big5: (lead) => (lead >= 0xa1 && lead <= 0xc6 ? 1 : lead >= 0xc9 ? 0.3 : 0),
  'euc-kr': (lead, trail) =>
    lead < 0xb0 || lead > 0xc8
      ? 0.3
      : USUAL_HANGUL.includes(iconv.decode(Buffer.of(lead, trail), 'euc-kr'))
        ? 1.3
        : 0.6,
  shift_jis: (lead) => (lead <= 0x83 || (lead >= 0x88 && lead <= 0x98) ? 0.9 : lead < 0xa0 || lead >= 0xe0 ? 0.3 : 0),
};
const MOST_PAIRS = 5000;

/** chardet goes by common words, and a list of names has too few. */
function guessFromBytes(sample: Buffer): string[] {
  const bytes = sample.toString('latin1');
  const runs = bytes.match(/[\x80-\xff]{2,}/g) ?? [];
  // Whole words of small letters, after at most one capital.
  if (runs.filter((run) => /^[\xc0-\xdf\xa8]?[\xe0-\xff\xb8]{3,}$/.test(run)).length > runs.length * 0.7)
    return ['windows-1251'];
  const pairs = [...bytes.matchAll(/[\x80-\xff].?(?=([a-z])?)/gis)].slice(0, MOST_PAIRS);
  const [best] = Object.entries(USUALNESS)
    // The sample may end in the middle of a glyph.
    .filter(([encoding]) => !iconv.decode(sample, encoding).slice(0, -1).includes('\ufffd'))
    .map(([encoding, usualness]) => {
      // In "Ángel" the pair runs on into a word, which an East Asian glyph hardly ever does.
      const scores = pairs.map(([pair, letter]) => (letter ? 0 : usualness(pair.charCodeAt(0), pair.charCodeAt(1))));
      return { encoding, score: scores.reduce((sum, each) => sum + each, 0) / pairs.length };
    })
    .sort((a, b) => b.score - a.score);
  if (best && best.score >= 0.55) return [best.encoding];
  return count(bytes, /[\x80-\xff]{3,}/g) * 2 < count(bytes, /[\x80-\xff]/g) ? ['windows-1252'] : [];
}

/** Text that passes for Latin-1 is nearly always from Windows, with curly quotes where Latin-1 has none. */
function widen(encoding: string): string {
  return /^(?:iso-8859-1|(?:us-)?ascii)$/i.test(encoding) ? 'windows-1252' : encoding.toLowerCase();
}

function count(text: string, pattern: RegExp): number {
  return text.length - text.replace(pattern, '').length;
}
