import { isClause } from './grammar';
import { termOf } from './terms';

export function isSentence(text: string): boolean {
  if (/\p{Script=Han}/u.test(text)) return /[。！]$|[\p{sc=Han}\p{sc=Hiragana}，]{11}|^.{2,}是.{2,}的./u.test(text);
  const words = text.split(/\s+/).filter((word) => /\p{L}/u.test(word)).length;
  const isList = /[|;,/]/.test(text) && text.split(/[|;,/]/).every((part) => part.trim().split(' ').length <= 3);
  return (words >= 3 && /[.!]$|\S (is|was|are|were) /.test(text)) || (words > 5 && !isList);
}

/** "Keeps the north light" or "老船夫，沈泊之兄", but neither "Joan of Arc" nor "the old man". */
export function isDescription(name: string): boolean {
  if (/\p{sc=Han}[，；]\p{sc=Han}/u.test(name)) return true;
  const words = name.replace(/^(an?|the) /i, '').split(' ');
  const small = words.filter((word) => /^[\p{Ll}\d]/u.test(word) && !/^(of|the|de|la|van|von|der)$/.test(word));
  return small.length >= 3 && small.length * 4 >= words.length * 3 && isClause(small);
}

/** "Tom loves Ada" is a sentence, however short. One word of each name is enough. */
export function namesBoth(text: string, source: string, target: string): boolean {
  if (!/ .+ |\p{Script=Han}{4}/u.test(text)) return false;
  const words = text.split(/[^\p{L}]+/u);
  const isNamed = (name: string): boolean =>
    (name.length > 1 && text.includes(name)) ||
    name.split(' ').some((word) => /^\p{Lu}../u.test(word) && words.includes(word));
  return isNamed(source) && isNamed(target);
}

/** Each captures who, what and to whom. */
const STATEMENTS = [
  /^(?<who>.+?) (?:is|was) (?:the |an? )?(?<what>(?:[\w-]+ ){0,2}[\w-]+) of (?<whom>.+)$/,
  /^(?<who>.+?) (?:is|was) (?<whom>.+?)['’]s? (?<what>(?:[\w-]+ ){0,2}[\w-]+)$/,
  /^(?<who>\p{Lu}.*?) (?<what>[a-z]+(?: (?:to|with|for))?) (?<whom>\p{Lu}.*)$/u,
  /^(?<who>.+?)是(?<whom>.+?)的(?<what>.{1,6})$/,
];

const means = (mention: string, name: string): boolean =>
  name.includes(mention) || (mention.split(' ').length <= 3 && mention.endsWith(name));

/** The label within "Tom is Ada's father", if that is plainly about these two. `isBackwards` if Tom is the target. */
export function labelWithin(
  sentence: string,
  source: string,
  target: string,
): { label: string; isBackwards: boolean } | undefined {
  const text = sentence.replace(/[.!。！]$/, '');
  if (text.length > 150) return undefined;
  const both = /^(?:They are |他们是|两人是|二人是)(.{1,24})$/i.exec(text)?.[1];
  if (both && termOf(both) && !/\b(not|never|no)\b/.test(both)) return { label: both, isBackwards: false };
  for (const pattern of STATEMENTS) {
    const { who, what, whom } = pattern.exec(text)?.groups ?? {};
    if (!who || !what || !whom || !termOf(what) || /^(is|was|has)$|\b(not|never|no)\b/.test(what)) continue;
    const [isForwards, isBackwards] = [
      means(who, source) && means(whom, target),
      means(who, target) && means(whom, source),
    ];
    if (isForwards !== isBackwards) return { label: what, isBackwards };
  }
  return undefined;
}
