// Cells are often pasted from a wiki, a web page, a note or a terminal, with marks that are no part of what they say.
import { decodeHTMLStrict } from 'entities';
import { isListCell, toListCell } from './cells';

const MAY_HAVE_MARKS = /[*`<&]|\[\[|\]\(|\d\]$|(?:^|\W)_/;
// eslint-disable-next-line no-control-regex -- the escape that starts a colour
const TERMINAL_COLOR = /(?:\x1b|\\(?:033|e|x1b|u001b))\[[\d;]*m/gi;
const TAG =
  /<\/?(?:a|b|i|u|p|em|strong|small|big|span|div|font|sub|sup|center|mark|code|img|table|tr|td|ul|ol|li|h\d|ruby)(?:\s[^<>]*|\/)?>/gi;
const PICTURE =
  /!\[\[([^[\]|]+)(?:\|[^[\]]*)?\]\]|!\[[^[\]]*\]\(<?([^()<>]+)>?\)|<img\s[^<>]*?src=["']([^"']+)["'][^<>]*>/gi;
const WIKI_LINK = /\[\[([^[\]|]+?)(?:\\?\|([^[\]]*))?\]\]/g;

/** `[[People/Abel Marsh#Youth]]` leads to Abel Marsh. */
const noteOf = (target: string): string => target.replace(/^.*\/|#.*$|\.md$/g, '').trim();

export const withoutPictures = (text: string): string => text.replace(PICTURE, '');

export const picturesIn = (text: string): string[] =>
  [...text.matchAll(PICTURE)].map(([, embedded, linked, tagged]) => embedded ?? linked ?? tagged ?? '');

export const linksIn = (text: string): string[] =>
  [...withoutPictures(text).matchAll(WIKI_LINK)].map(([, target = '']) => noteOf(target));

function withoutMarks(text: string): string {
  if (!withoutPictures(text).trim()) return picturesIn(text)[0] ?? '';
  // A link that stands alone names someone. Within a sentence, it reads as it is shown.
  const isOnlyLinks = /^[\s,;、，*]*$/.test(text.replace(WIKI_LINK, ''));
  const links = isOnlyLinks ? linksIn(text) : [];
  if (links.length > 0) return links.join('\n');
  return decodeHTMLStrict(
    withoutPictures(text)
      .replace(WIKI_LINK, (_, target: string, shown?: string) => shown || noteOf(target))
      .replace(/\[([^[\]]+)\]\([^()\s]*[./#][^()\s]*(?:\([^()\s]*\))?\)/g, '$1')
      // A footnote's mark, as Wikipedia has them.
      .replace(/(?<=[\p{L}.)])(\[(note )?\d+\])+$/u, '')
      .replace(/<br\s*\/?>|<\/p>|<\/li>/gi, '\n')
      .replace(/<rt>[^<]*<\/rt>/gi, '')
      .replace(TAG, '')
      .replace(/(\*{1,3}|`)(?=[^\s*`])([^*`\n]*[^\s*`])\1/g, (all, mark: string, inner: string) =>
        // "Ann*, Ben*" has stars of its own.
        mark === '*' && /^[,;、]/.test(inner) ? all : inner,
      )
      .replace(/(?<![\p{L}\p{N}_])(_{1,2})([^\s_](?:[^_\n]*[^\s_])?)\1(?![\p{L}\p{N}_])/gu, '$2'),
  ).trim();
}

/** A cell without its Markdown, HTML, wiki links and terminal colours. A cell that is only a picture gives its address. */
export function withoutMarkup(written: string): string {
  const cell = written.includes('[') ? written.replace(TERMINAL_COLOR, '') : written;
  if (!MAY_HAVE_MARKS.test(cell) || /^(data:|https?:\/\/\S+$|\[\{)/.test(cell)) return cell;
  return isListCell(cell) ? toListCell(cell.split(cell.charAt(0)).slice(1).map(withoutMarks)) : withoutMarks(cell);
}
