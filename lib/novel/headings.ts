import { NUMERAL, parseNumeral } from './numerals';

/** Divisions hold chapters, and may start their count again. */
export const DIVISIONS = ['volume', 'part', 'book'] as const;
/** What some novels have in place of chapters. */
export const SECTIONS = ['section', 'letter'] as const;
/** A number with no word before it. `listed` has a title after it, as in "4. The Storm". */
export const BARE = ['roman', 'english', 'chinese', 'arabic', 'listed'] as const;
export type Style = 'chapter' | (typeof DIVISIONS | typeof SECTIONS | typeof BARE)[number];

export interface Heading {
  line: number;
  style: Style;
  number: number;
  title: string;
}

const WORDS: [Style, before: string, chinese: string][] = [
  [
    'chapter',
    String.raw`chapter|chap\.?|ch\.|chapitre|kapitel|cap[ií]tulo|capitolo|hoofdstuk|rozdział|глава`,
    '回(?!合)|章',
  ],
  ['section', 'stave|canto|episode|section', '[节節话話折]'],
  ['letter', 'letter', '封信'],
  ['volume', String.raw`volume|vol\.?|tome|том`, '[卷册冊]'],
  ['part', 'part|partie|teil|parte|часть', '部分?|[篇集]'],
  ['book', 'book|livre|buch|libro|книга', '[编編]'],
];

const WESTERN = `(?<numeral>${NUMERAL.arabic}|${NUMERAL.english}|${NUMERAL.roman})(?:st|nd|rd|th)?(?![\\p{L}\\p{N}'’]|[.,]\\d)`;
const EASTERN = ` ?(?<numeral>${NUMERAL.arabic}|${NUMERAL.chinese}) ?`;
const pattern = (style: Style, source: string): [Style, RegExp] => [style, new RegExp(`^${source}`, 'iu')];
const PATTERNS = [
  ...WORDS.flatMap(([style, before, chinese]) => [
    pattern(style, `(?:${before}) ?(?:the )?${WESTERN}`),
    pattern(style, `(?:the )?${WESTERN}\\.? (?:${before})(?=$|[.:])`),
    pattern(style, `(?:正文 ?|《[^》]+》 ?)?第${EASTERN}(?:${chinese})`),
  ]),
  pattern('volume', `卷[之第]?${EASTERN}(?=$|(?<= )|[:、])`),
  ...(['roman', 'english', 'chinese', 'arabic'] as const).map((style) =>
    pattern(style, `\\(?(?<numeral>${NUMERAL[style]})[.)、]?$`),
  ),
  pattern(
    'listed',
    `(?<numeral>${Object.values(NUMERAL).join('|')})(?:[.:] |、|\\.?(?: ?[—–]|--| - )|(?<![a-z]) |\\.(?=\\p{sc=Han}))`,
  ),
];
/** "Chapter the Last" and "Chapitre premier" have no numeral. The first follows whatever came before. */
const LAST = /^chapter (?:the )?last\b/i;
const FIRST = /^(chapitre|cap[ií]tulo|capitolo) (?:premier|primero|primeiro|primo)\b/i;

const ORNAMENT = /^[\s#*_=~\-—–[【〔☆★◆◇●§、]+|[\s#*_=~\-—–\]】〕☆★◆◇●]+$/g;
const SEPARATOR = /^[\s.,:：、．·\-—–\]】〕*_]+/;
export const LONGEST_HEADING = 300;

export function withoutOrnament(line: string): string {
  return line.length > LONGEST_HEADING ? line : line.replace(ORNAMENT, '');
}

/** The headings that a line could be. "Book II, Chapter 3" is two. */
export function parseHeadings(text: string, line: number, lastChapter = 0): Heading[] {
  if (text === '' || text.length > LONGEST_HEADING) return [];
  // Full-width digits and signs such as Ⅳ become plain ones, while a title keeps its own punctuation.
  const plain = withoutOrnament(text)
    .replace(/[０-９Ⅰ-ⅿ（）．]|\s+/g, (sign) => (/\s/.test(sign) ? ' ' : sign.normalize('NFKC')))
    .replace(LAST, `Chapter ${lastChapter + 1}`)
    .replace(FIRST, '$1 1');
  for (const [style, expression] of PATTERNS) {
    const match = expression.exec(plain);
    if (!match) continue;
    const rest = plain.slice(match[0].length);
    const heading = {
      line,
      style,
      number: parseNumeral(match.groups?.numeral ?? ''),
      title: rest.replace(SEPARATOR, ''),
    };
    const inner = isDivision(heading) ? rest.search(/\b(?:chapter|book|part) |第/i) : -1;
    const within = inner < 0 ? [] : parseHeadings(rest.slice(inner), line, lastChapter);
    if (within.length > 0) return [{ ...heading, title: '' }, ...within];
    return isProse(style, match[0], rest) ? [] : [heading];
  }
  return [];
}

/** Every line that could be a heading. Which of them are is a question for their sequence. */
export function findHeadings(lines: readonly string[]): Heading[] {
  const headings: Heading[] = [];
  let lastChapter = 0;
  lines.forEach((text, line) => {
    const before = lines[line - 1] ?? '';
    const isMidSentence = before.length > 50 && /[\p{Ll},]$/u.test(before) && headings.at(-1)?.line !== line - 1;
    if (isMidSentence) return;
    for (const heading of parseHeadings(text, line, lastChapter)) {
      headings.push(heading);
      if (heading.style === 'chapter') lastChapter = heading.number;
    }
  });
  return headings;
}

export function isDivision({ style }: Heading): boolean {
  return DIVISIONS.some((division) => division === style);
}

/** Tells "Chapter 3 was the worst" and "第四回中既将……" from headings. */
function isProse(style: Style, opening: string, rest: string): boolean {
  if (/^\p{Ll}/u.test(opening) && (style === 'listed' || style === 'english' || /^(\.$|[.,]? \p{L})/u.test(rest)))
    return true;
  if (style === 'listed') return rest.length > 80 || /^\p{Ll}|。/u.test(rest);
  if (!/\p{sc=Han}/u.test(opening)) return /^,? \p{Ll}/u.test(rest);
  return SEPARATOR.test(rest)
    ? rest.length > 60 || /。./.test(rest)
    : rest.length > 30 || /^[，的]|[。；]|，.*[，.]/.test(rest);
}
