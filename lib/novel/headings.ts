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
/** The name of the book or of a volume without a number, as in 上卷 第一回. A side story's own count is no chapter's. */
const PREFIX = String.raw`(?:正文 ?|《[^》]+》 ?|[上中下][卷部篇册冊]|(?!第|卷[^上中下]|番外|外[传傳])\p{sc=Han}{2,12}[ ·])?`;
const pattern = (style: Style, source: string): [Style, RegExp] => [style, new RegExp(`^${source}`, 'iu')];
const PATTERNS = [
  ...WORDS.flatMap(([style, before, chinese]) => [
    pattern(style, `(?:${before}) ?(?:the )?${WESTERN}`),
    pattern(style, `(?:the )?${WESTERN}\\.? (?:${before})(?=$|[.:])`),
    pattern(style, `${style === 'chapter' ? PREFIX : '(?:正文 ?|《[^》]+》 ?)?'}第${EASTERN}(?:${chinese})`),
  ]),
  pattern('chapter', String.raw`제? ?(?<numeral>\d{1,4}) ?[장화회](?!\p{L})`),
  pattern('part', String.raw`제? ?(?<numeral>\d{1,4}) ?[부권](?!\p{L})`),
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
    // The line before may be an unpunctuated title too, so the very next chapter is let through if it has a title.
    const isExpected = ({ style, number, title }: Heading): boolean =>
      style === 'chapter' &&
      number === lastChapter + 1 &&
      /^\p{Lu}/u.test(title) &&
      /^\p{Lu}/u.test(text) &&
      !/\b(?:in|see|of|to)$/.test(before);
    if (isMidSentence && !/^\p{Lu}\p{L}+\.? \S+ /u.test(text)) return;
    for (const heading of parseHeadings(text, line, lastChapter)) {
      if (isMidSentence && !isExpected(heading)) continue;
      headings.push(heading);
      if (heading.style === 'chapter') lastChapter = heading.number;
    }
  });
  return headings;
}

const RUN_IN = new RegExp(`^(第${EASTERN}[章回])(.{30,})`, 'u');

/** Some files have lost the line end after each heading: 第一章天亮了，…… */
export function partRunInHeading(line: string): string[] {
  const [, heading, , text] = RUN_IN.exec(line) ?? [];
  return heading && text ? [heading, text] : [line];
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
