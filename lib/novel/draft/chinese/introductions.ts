import { bestOf, countIn } from '../lists';
import type { Span } from '../story';
import { surnameOf } from './name-parts';
import { COMMON_NOUNS, FUNCTION_LETTERS } from './words';

/** Where the novel spells a name out: 姓沈，名澜，字砚秋, or 沈澜，字砚秋. */
export interface Introduction extends Span {
  name: string;
  courtesyName?: string;
  /** The name is given in parts, and so is not in the text as one word. */
  isInParts: boolean;
}

const H = String.raw`\p{sc=Han}`;
const IN_PARTS = String.raw`(?:姓(${H}{1,2}?)[，,]?)?(?:单|双|覆)?[名讳](?:唤|叫|一个)?(${H}{1,2}?)(?:字(?=[，,]))?`;
/** Of one that was changed, the later. */
const COURTESY = String.raw`[，,]?表?字(?:${H}{2}[，,]后?改字?)?(${H}{2})者?是?也?`;
const INTRODUCTION = new RegExp(String.raw`(?:${IN_PARTS}(?:${COURTESY})?|${COURTESY})(?!${H})`, 'gu');

/** 姓甚名谁 is a question. */
const isSound = (word = ''): boolean =>
  !COMMON_NOUNS.has(word) && ![...word].every((letter) => FUNCTION_LETTERS.has(letter) || letter === '字');

export function findIntroductions(text: string): Introduction[] {
  return [...text.matchAll(INTRODUCTION)].flatMap(({ 0: found, 1: surname, 2: given, 3: after, 4: alone, index }) => {
    const courtesyName = [after, alone].find(isSound);
    const isInParts = isSound(given);
    const name =
      isInParts && isSound(surname)
        ? `${surname}${given}`
        : courtesyName && (given ? nameAround(text, index, given) : nameBefore(text, index));
    // 写字 and 名字 introduce nobody, so without a comma the name must be one that the novel uses.
    const isUsed = isInParts || /^[，,]/.test(found) || text.split(name || found, 4).length > 3;
    return name && isUsed ? [{ start: index, end: index + found.length, name, courtesyName, isInParts }] : [];
  });
}

function nameBefore(text: string, position: number): string | undefined {
  const clause = /\p{sc=Han}+$/u.exec(text.slice(Math.max(0, position - 4), position))?.[0] ?? '';
  return [4, 3, 2]
    .map((length) => clause.slice(-length))
    .find(
      (name) => name.length > 1 && surnameOf(name).length === name.length - 1 && !FUNCTION_LETTERS.has(name.slice(-1)),
    );
}

/** A son's surname goes without saying: it is one that was just used, and that elsewhere goes with his given name. */
function nameAround(text: string, position: number, given: string): string | undefined {
  if (surnameOf(given) && given.length > 1) return given;
  const counts = new Map<string, number>();
  const near = text.slice(Math.max(0, position - 150), position + 150);
  for (let at = text.indexOf(given); at >= 0; at = text.indexOf(given, at + 1)) {
    const surname = [2, 1]
      .map((length) => text.slice(at - length, at))
      .find((each) => each && surnameOf(each) === each);
    if (surname && near.includes(surname)) countIn(counts, surname + given);
  }
  return bestOf(counts, ([, count]) => count)?.[0];
}
