import { anyOf } from '../lists';
import type { Gender } from '../person';
import { COURTESY_TITLES, DOUBLE_SURNAMES, FAMILIAR_PREFIXES, OWN_TITLES, SURNAMES } from './words';

/** The surname that a name begins with, or nothing. */
export function surnameOf(name: string): string {
  if (DOUBLE_SURNAMES.has(name.slice(0, 2))) return name.slice(0, 2);
  return SURNAMES.has(name.charAt(0)) ? name.charAt(0) : '';
}

/** A name such as 周先生 or 小秋, which is a part of somebody's name with a title or a prefix. */
export interface TitledName {
  part: string;
  /** Empty after a prefix. */
  title: string;
  /** It belongs to somebody who has no other name, as 周太太 does. */
  isOwn: boolean;
  gender?: Gender;
}

const TITLE = anyOf([...OWN_TITLES, ...Object.values(COURTESY_TITLES).flat()]);
const TITLED = new RegExp(`^(${anyOf(DOUBLE_SURNAMES)}|.)(${TITLE})$`);
export const WITH_TITLE = new RegExp(`(?<=.)(?:${TITLE}|儿)$`);
const segmenter = new Intl.Segmenter('zh', { granularity: 'word' });
const FAMILIAR = new RegExp(`^${anyOf(FAMILIAR_PREFIXES)}(.)$`);

export function parseTitled(name: string): TitledName | undefined {
  const [, part, title = ''] = TITLED.exec(name) ?? FAMILIAR.exec(name) ?? [];
  if (!part) return undefined;
  const isOwn = OWN_TITLES.includes(title);
  const isMale = COURTESY_TITLES.male.includes(title) || title === '太公';
  return {
    part,
    title,
    isOwn,
    gender: isMale ? 'male' : isOwn || COURTESY_TITLES.female.includes(title) ? 'female' : undefined,
  };
}

/** Whether the dictionary that comes with Node has the word. It has some famous names too. */
export function isEveryday(word: string): boolean {
  return segmenter.segment(word).containing(0)?.segment === word;
}
