import { withoutOrnament } from './headings';

const titled = (titles: string): ((line: string) => boolean) => {
  const expression = new RegExp(`^(?:the )?(?:${titles})(?:$|\\.$|\\.? ?[:：—–]|\\.?--| - )`, 'i');
  return (line) => expression.test(withoutOrnament(line).replace(/(?<=\p{sc=Han})\s+(?=.$)/u, ''));
};

export const isContents = titled('(?:table of )?contents(?: of .*)?|目[录錄次]');

/** Part of the story, though it comes before the first chapter. */
export const isPrologue = titled(
  String.raw`prologue|prolog|prelude|letter (?:1|i|one)|(?:楔子|引子|序章|序幕)(?:\s.{1,30})?`,
);

/** Part of the story, though it has no chapter's number: an interlude, an epilogue or a side story. */
export const isExtra = titled(
  String.raw`(?:(?:first|second|third|an) )?(?:[eé]pilogue|ep[ií]logo?|interlude|intermezzo|intermission|entr'acte|coda|эпилог|интерлюдия|` +
    String.raw`bonus(?: chapter| scene| story)?|extra(?: chapter)?|side story|(?:final|last) chapter|chapitre dernier|cap[ií]tulo último)` +
    String.raw`(?: (?:\d+|[ivx]+|one|two|three|four|five))?|` +
    String.raw`(?:尾[声聲]|[间間]章|幕[间間]|插曲|最?[终終]章|大?[结結]局|[外后後][传傳伝]|特[别別][篇編]|エピローグ|에필로그|외전)[\d一二三四五六七八九十]*(?:[\s·・（(之].{0,30})?|` +
    '番外[^。，]{0,30}',
);

export const isFrontMatter = titled(
  'cover|(?:half[- ]?)?title(?: ?page)?|copyright.*|imprint|dedication|epigraph|(?:\\S+ )?(?:preface|foreword)(?: .*)?|' +
    'introduction|(?:list of )?(?:illustrations|characters)|dramatis person(?:ae|æ)|maps?|praise for .*|by .*|' +
    '封面|扉页|版权.*|版權.*|[自代]?序言?|前言|(?:内容)?简介|簡介|人物表',
);

export const isBackMatter = titled(
  '(?:(?:foot|end|explanatory |textual )?notes|references|sources)(?: (?:and|&) (?:notes|references|sources))?|bibliography|' +
    "(?:author|translator|transcriber)['’]?s['’]? notes?|appendix(?: \\w+)?|afterword|glossary|index|" +
    'acknowledge?ments?|about the (?:author|publisher)|also by .*|colophon|uncopyright|后记|後記|附[录錄].?|注释|註釋|跋',
);

const GUTENBERG_START = /^\*{3} ?START OF .*PROJECT GUTENBERG|^\*END\*.*SMALL PRINT/i;
const GUTENBERG_END = /^(?:\*{3} ?)?END OF (?:TH(?:E|IS) )?PROJECT GUTENBERG/i;

/** Empties the lines of Project Gutenberg's header and licence, so that the others keep their numbers. */
export function withoutBoilerplate(lines: readonly string[]): string[] {
  const start = lines.findIndex((line) => GUTENBERG_START.test(line));
  const end = lines.findIndex((line, at) => at > start && GUTENBERG_END.test(line));
  return lines.map((line, at) => (at <= start || (end >= 0 && at >= end) ? '' : line));
}
