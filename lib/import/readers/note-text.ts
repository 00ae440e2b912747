// What the text of a Markdown note says of its character.
import { toId } from '@/lib/book/ids';
import { listsAnyRelation, matchHeader } from '../columns/fields';
import { linksIn, withoutPictures } from '../markup';
import { termOf } from '../meaning/terms';

/** `father:: [[Abel]]` as Dataview has it, or `- **Father**: [[Abel]]`. */
export const INLINE_FIELD = /^[>\s*+-]*([\p{L}][\p{L} _-]{0,30}?)\**(::|[:：])\**[ \t]*(\S.*)$/gmu;
/** HTML that frames a note's facts, as an infobox does. */
const FRAME = /^[ \t]*(<\/?[\w-]+[^<>]*>[ \t]*$|<div\b.*)/gm;
/** A link, or a name in bold or before its label, and what follows. */
const ITEM = /^\s*[-*+] +(?:\**(\[\[[^[\]]+\]\])|\*\*([^*:：]+)|([^:：(（–—]+?)(?=[:：(（–—]| - |$))(.*)/;

/** Each heading with the text beneath it. The first has none, unless the note opens with its title. */
const sectionsOf = (body: string): [heading: string, text: string][] =>
  `\n${body.replace(/^\s*# .*/, '')}`
    .split(/^#+ /m)
    .map((section) => [section.split('\n', 1).join(), section.replace(/.*/, '')]);

/** The paragraphs of prose that could introduce someone. Under most headings, a note tells the plot. */
export const introductionsIn = (body: string): string[] =>
  sectionsOf(body)
    .filter(([heading]) => !heading || /^overview/i.test(heading) || matchHeader(heading, 'characters', 'description'))
    .map(([, text]) =>
      text
        .replace(INLINE_FIELD, '')
        .replace(FRAME, '')
        .replace(/^(#\S.*|\s*([-*+>|]|\d+\.)[\s[!-].*|[-*_]{3,})$/gm, ''),
    )
    .flatMap((text) => text.split(/\n\s*\n/))
    .map((paragraph) => paragraph.replace(/\s*\n\s*/g, ' ').trim())
    // Pictures and links alone are a way round the vault.
    .filter((paragraph) =>
      /\p{L}/u.test(withoutPictures(paragraph).replace(/\[\[[^\]]*\]\]|\[[^\]]*\]\([^)]*\)/g, '')),
    );

/** A label without the marks that set it off from its link. A dash within it would seem to start another. */
const bare = (label: string): string =>
  label
    .replace(/^[\s*:：,–—-]+/, '')
    .replace(/^[(（]([^()（）]*)[)）]\s*$/, '$1')
    .replace(/\s[-–—]\s/g, ', ')
    .trim();

/** `nell-marsh.md` may open with "# Captain Nell Marsh". Any other title may be no name. */
export function titleFor(fileName: string, body: string): string | undefined {
  const title = /^\s*# (.+)/
    .exec(body)?.[1]
    ?.replace(/\s*(\s[-–—|]\s.*|\p{Extended_Pictographic}\ufe0f?)/gu, '')
    .trim();
  return title && /^[\p{Ll}\d]+([-_][\p{Ll}\d]+)*$/u.test(fileName) && toId(title).endsWith(toId(fileName))
    ? title
    : undefined;
}

const namesRelations = (title: string): boolean => title.split(/\P{L}+/u).some(listsAnyRelation);

/**
 * The items such as `- [[Ada]] (sister)` that stand under "Relationships", be that a heading, a line or an item itself.
 * Anywhere else, those count whose label is a role. A name without a link counts only if `idOf` knows it.
 */
export function relationsListedIn(body: string, idOf: (name: string) => string | undefined): string[] {
  const listed: string[] = [];
  for (const [heading, section] of sectionsOf(body)) {
    let leadIndent: number | undefined;
    for (const line of section.split('\n').filter((each) => each.trim())) {
      const indent = /^\s*[-*+] /.test(line) ? line.search(/\S/) : -1;
      if (indent <= (leadIndent ?? -1)) leadIndent = undefined;
      const [, link, bold, plain = '', label = ''] = ITEM.exec(line) ?? [];
      const other = link ? linksIn(link)[0] : idOf((bold ?? plain).trim());
      if (!other && line.length < 40 && namesRelations(line)) leadIndent = indent;
      const isRole = /role|mutual/.test(termOf(bare(label))?.usage ?? '');
      if (other && (namesRelations(heading) || leadIndent !== undefined || (link && isRole)))
        listed.push([other, bare(label)].filter(Boolean).join(' — '));
    }
  }
  return listed;
}
