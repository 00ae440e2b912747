import type { BookView } from '@/lib/cast/book-view';
import { summaryOf } from '@/lib/cast/summary';
import { isUpright } from '@/lib/layout/measure';
import { messagesFor } from '@/lib/i18n/language';
import { THEME } from '@/lib/views/theme';
import { breakLines, type Paragraph } from './paragraph';
import type { CardAssets } from './assets';
import { COVER_HEIGHT } from './cover';
import type { Subject } from './subject';
import { group, starPath, tag } from './svg';
import type { TextStyle, Typesetter } from './typesetter';

/** The column left of the diagram. The imprint sits below it. */
const COLUMN = { left: 60, width: 385, top: 44, bottom: 536 };
const HEADING_SIZES = [88, 78, 68, 60, 52, 46, 40];
const RULE_HEIGHT = 50;

export interface CardWords {
  /** The book of a character, or the author of a book. */
  eyebrow?: string;
  heading: string;
  passage?: string;
  /** A drawing to go above the words, from the origin down to `COVER_HEIGHT`. */
  cover?: string;
}

/** Later passages and aliases stay off a card: it is seen by people who never chose a chapter. */
export function wordsOf({ book, neighbourhood, isBook }: Subject): CardWords {
  const messages = messagesFor(book.language);
  if (isBook || !neighbourhood) {
    return { eyebrow: book.author, heading: book.title, passage: book.synopsis ?? messages.bookSummary(book.title) };
  }
  const { character } = neighbourhood;
  return { eyebrow: book.title, heading: character.name, passage: summaryOf(character) };
}

/** "Read up to Chapter 12", for a reader who has set a place. */
function placeOf({ upto, language }: BookView): string | undefined {
  const messages = messagesFor(language);
  return upto ? `${messages.readUpTo} ${messages.chapter(upto)}` : undefined;
}

interface Block extends Paragraph {
  style: TextStyle;
  leading: number;
}

const heightOf = ({ lines, leading }: Block): number => lines.length * leading;

function toBlock(type: Typesetter, text: string, style: TextStyle, spacing: number, maxLines: number): Block {
  const fits = (line: string): boolean => type.measure(line, style) <= COLUMN.width;
  return { ...breakLines(type.isLegible(text) ? text : '', maxLines, fits), style, leading: style.size * spacing };
}

/** The largest size that breaks no word, with more lines allowed as it shrinks. */
function toHeading(type: Typesetter, text: string, sizes = HEADING_SIZES): Block {
  const [size = 0, ...smaller] = sizes;
  // Chinese fills its square, so it needs more air, and a name in it should not be split while it can shrink.
  const isSquare = isUpright(text);
  const maxLines = isSquare && size > 52 ? 1 : size > 60 ? 2 : size > 46 ? 3 : 4;
  const block = toBlock(type, text, { typeface: 'serif', size, color: THEME.gold }, isSquare ? 1.25 : 1.02, maxLines);
  return block.isWhole || smaller.length === 0 ? block : toHeading(type, text, smaller);
}

export function drawWords(words: CardWords, book: BookView, { type }: CardAssets): string {
  const { cover = '' } = words;
  const title = [words.heading, book.title].find((text) => type.isLegible(text));
  const context = title === words.heading ? words.eyebrow : undefined;
  const eyebrow = toBlock(type, context ?? '', { typeface: 'serif', size: 30, color: '#c9d0ea' }, 1.2, 2);
  const sizes = cover ? HEADING_SIZES.slice(3) : HEADING_SIZES;
  const heading = toHeading(type, title ?? messagesFor(book.language).tagline, sizes);
  const overhead = cover ? COVER_HEIGHT + 18 : 0;
  const gap = eyebrow.lines.length > 0 ? 10 : 0;
  const above = heightOf(eyebrow) + gap + heightOf(heading) + RULE_HEIGHT;
  const body: TextStyle = { typeface: 'sans', size: 23, color: THEME.text };
  const room = COLUMN.bottom - COLUMN.top - overhead - above;
  const lines = Math.min(7, Math.floor(room / (body.size * 1.48)));
  const passage = toBlock(type, lines > 0 ? (words.passage ?? '') : '', body, 1.48, lines);

  const top = COLUMN.top + overhead + (room - heightOf(passage)) / 2;
  const draw = ({ lines, style, leading }: Block, from: number): string[] =>
    lines.map((line, row) => type.draw(line, style, { x: COLUMN.left, y: from + (row + 0.5) * leading }));
  const rule = { x: COLUMN.left, y: top + above - RULE_HEIGHT / 2, width: 56, height: 2, fill: THEME.ring };
  return [
    cover && group(`translate(${COLUMN.left} ${top - overhead})`, cover),
    ...draw(eyebrow, top),
    ...draw(heading, top + heightOf(eyebrow) + gap),
    passage.lines.length > 0 ? tag('rect', rule) : '',
    ...draw(passage, top + above),
  ].join('');
}

/** The site's name and the reader's place, on one line that starts at the origin. */
export function drawImprint(book: BookView, { type, siteName }: CardAssets): string {
  const name: TextStyle = { typeface: 'serif', size: 27, color: THEME.gold };
  const [line = ''] = breakLines(siteName, 1, (text) => type.measure(text, name) <= 200).lines;
  const place: TextStyle = { typeface: 'sans', size: 17, color: THEME.muted };
  return [
    group('translate(11)', tag('path', { d: starPath(12), fill: THEME.gold })),
    type.draw(line, name, { x: 30, y: -2 }),
    type.draw(placeOf(book) ?? '', place, { x: 48 + type.measure(line, name), y: 1.5 }),
  ].join('');
}
