import { findChineseCast } from './chinese/find-cast';
import { findChineseKin } from './chinese/find-kin';
import { labelOf as chineseLabelOf } from './chinese/kin-words';
import { isTraditional, toTraditional } from './chinese/simplify';
import { findEnglishCast } from './english/find-cast';
import { findEnglishKin } from './english/find-kin';
import { labelOf as englishLabelOf } from './english/kin-words';
import type { KinFact, LabelOf } from './kinship';
import { bestOf, setOf } from './lists';
import type { Mentions } from './mentions';
import type { Cast } from './person';
import type { Story } from './story';

/** All that drafting does differently from one language to another. */
export interface Rules {
  findCast: (story: Story) => Cast;
  findKin: (story: Story, mentions: Mentions) => KinFact[];
  labelOf: LabelOf;
  /** Two people appear together if their names are within this many letters. */
  reach: number;
  familyName: (surname: string) => string;
  circleName: (name: string) => string;
  credit: string;
  /** Puts a label into the novel's script. */
  spell: (words: string) => string;
}

const ENGLISH: Rules = {
  findCast: findEnglishCast,
  findKin: findEnglishKin,
  labelOf: englishLabelOf,
  reach: 200,
  familyName: (surname) => `The ${surname} family`,
  circleName: (name) => `Around ${name.replace(/^The /, 'the ')}`,
  credit: 'Drafted automatically from the text of the novel. It may have mistakes.',
  spell: (words) => words,
};

const CHINESE: Rules = {
  findCast: findChineseCast,
  findKin: findChineseKin,
  labelOf: chineseLabelOf,
  reach: 60,
  familyName: (surname) => `${surname}家`,
  circleName: (name) => `${name}身边的人`,
  credit: '根据小说原文自动生成，可能有误。',
  spell: (words) => words,
};

/** Frequent words that tell apart the languages written in Latin letters. */
const COMMON_WORDS = Object.entries({
  en: 'the and of to was he she that with you',
  fr: 'le les et des il elle une est dans qui',
  de: 'der die und das nicht sie ich ein zu ist',
  es: 'el los las y una con por del su se',
  it: 'il di che non una per della gli è si',
  pt: 'os não uma com do da ele em ao mas',
  nl: 'het een van en ik niet zij hij dat op',
}).map(([tag, words]) => [tag, setOf(words)] as const);

const SCRIPTS: [tag: string, letters: RegExp, leastShare: number][] = [
  ['ja', /[\p{sc=Hiragana}\p{sc=Katakana}]/gu, 0.1],
  ['ko', /\p{sc=Hangul}/gu, 0.3],
  ['zh', /\p{sc=Han}/gu, 0.3],
  ['ru', /\p{sc=Cyrillic}/gu, 0.3],
  ['el', /\p{sc=Greek}/gu, 0.3],
];

/** By a sample from the middle. `und` is the tag for a language that cannot be told. */
export function guessLanguage(text: string): string {
  const sample = text.slice(Math.max(0, text.length / 2 - 5000), text.length / 2 + 5000);
  const [script] =
    SCRIPTS.find(([, letters, least]) => (sample.match(letters)?.length ?? 0) > sample.length * least) ?? [];
  if (script) return script === 'zh' && isTraditional(sample) ? 'zh-Hant' : script;
  const words = sample.toLowerCase().match(/\p{L}+/gu) ?? [];
  const shareOf = (common: Set<string>): number => words.filter((word) => common.has(word)).length / words.length;
  const best = bestOf(COMMON_WORDS, ([, common]) => shareOf(common));
  return best && shareOf(best[1]) > 0.06 ? best[0] : 'und';
}

/** For a tag that `guessLanguage` gave. Other languages get the English way of finding names, and no family labels. */
export function rulesFor(language: string): Rules {
  if (language === 'zh') return CHINESE;
  if (language === 'zh-Hant')
    return {
      ...CHINESE,
      circleName: (name) => `${name}身邊的人`,
      credit: '根據小說原文自動生成，可能有誤。',
      spell: toTraditional,
    };
  return language === 'en' ? ENGLISH : { ...ENGLISH, findKin: () => [], familyName: (surname) => surname };
}
