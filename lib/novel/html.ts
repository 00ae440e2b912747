import { Parser } from 'htmlparser2';
import { countLetters, type Landmark } from './novel';

export interface Page {
  lines: string[];
  /** The line of each element that has an id. */
  anchors: Map<string, number>;
  headings: (Landmark & { level: number })[];
  /** The letters that are marked as no part of the story, and so are not in `lines`. */
  markedLetters: number;
}

const BLOCK = /^(?:p|div|h[1-6]|hgroup|header|li|dd|dt|tr|pre|blockquote|section|article|figcaption|hr|body)$/;
const AWAITS_NUMBER = /^\s*(?:chapter|book|part|volume)\s*$/i;
const NOT_TEXT = /^(?:head|title|script|style|svg)$/;
const ASIDE = /^(?:nav|rt|rp)$/;
/** By `epub:type` or ARIA role: what surrounds the story, and the marks that interrupt it. */
const APPARATUS =
  /\b(?:cover|(?:half)?titlepage|copyright-page|imprint|dedication|foreword|preface|toc|(?:foot|end|rear)notes?|noteref|pagebreak|afterword|appendix|acknowledgments|colophon)\b/;

/** The words of an HTML page, a paragraph to a line. */
export function readPage(html: string): Page {
  const page: Page = { lines: [], anchors: new Map(), headings: [], markedLetters: 0 };
  const { lines } = page;
  const open: { isText: boolean; isMarked: boolean; isPreformatted: boolean; line: number }[] = [];
  let text = '';
  const endLine = (): void => {
    lines.push(text.replace(/\s+/g, ' ').trim());
    text = '';
  };
  const endBlock = (): void => {
    if (text.trim()) endLine();
    if (lines.at(-1)) lines.push('');
  };

  const parser = new Parser(
    {
      onopentag(name, attributes) {
        if (BLOCK.test(name)) endBlock();
        else if (name === 'br' && !AWAITS_NUMBER.test(text)) endLine();
        else if (name === 'br' || name === 'td') text += ' ';
        const id = attributes.id ?? attributes.name;
        if (id) page.anchors.set(id, lines.length);
        const parent = open.at(-1);
        const isApparatus = APPARATUS.test(`${attributes['epub:type']} ${attributes.role}`);
        open.push({
          isText: (parent?.isText ?? true) && !NOT_TEXT.test(name),
          isMarked: parent?.isMarked || ASIDE.test(name) || isApparatus,
          isPreformatted: parent?.isPreformatted || name === 'pre',
          line: lines.length,
        });
      },
      ontext(words) {
        const { isText = true, isMarked, isPreformatted } = open.at(-1) ?? {};
        if (isText && isMarked) page.markedLetters += countLetters(words);
        if (!isText || isMarked) return;
        (isPreformatted ? words.split('\n') : [words]).forEach((part, at) => {
          if (at > 0) endLine();
          text += part;
        });
      },
      onclosetag(name) {
        const { line = 0 } = open.pop() ?? {};
        if (!BLOCK.test(name)) return;
        endBlock();
        if (!/^h\d$/.test(name)) return;
        const label = lines.slice(line).filter(Boolean).join(' ');
        if (label) page.headings.push({ line, label, level: Number(name[1]) });
      },
    },
    { recognizeSelfClosing: true, recognizeCDATA: true },
  );
  parser.end(html);
  endBlock();
  return page;
}

/** The headings of the level that has most, with those above it, which end a chapter too. */
export function outlineOf(headings: Page['headings']): Landmark[] {
  const counts = [1, 2, 3, 4, 5, 6].map((level) => headings.filter((heading) => heading.level === level).length);
  const busiest = counts.indexOf(Math.max(...counts)) + 1;
  return headings
    .filter(({ level }) => level <= busiest)
    .map(({ line, label, level }) => ({ line, label, depth: level }));
}
