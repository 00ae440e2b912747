import { LEXICONS } from '../words';
import { split } from '../words/lexicon';
import { termOf } from './terms';

const KANA = /[\p{sc=Hiragana}\p{sc=Katakana}]/gu;
const SCRIPTS: [language: string, pattern: RegExp][] = [
  ['ko', /\p{sc=Hangul}/u],
  ['zh', /[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}]/u],
  ['ru', /\p{sc=Cyrillic}/u],
  ['el', /\p{sc=Greek}/u],
  ['ar', /\p{sc=Arabic}/u],
  ['he', /\p{sc=Hebrew}/u],
];

/** Each known label, and each frequent word of a longer text, speaks for its language. English wins a tie. */
function amongLatin(texts: readonly string[]): string {
  const words = texts.flatMap((text) => text.toLowerCase().match(/\p{L}+/gu) ?? []);
  const labelled = texts.map((text) => termOf(text)?.language);
  const votes = Object.entries(LEXICONS).flatMap(([language, { common }]) => {
    const frequent = new Set(split(common));
    const count =
      words.filter((word) => frequent.has(word)).length + 3 * labelled.filter((each) => each === language).length;
    // A stray "du" or "von" in a name proves nothing.
    return common ? [{ language, count: language === 'en' ? Math.max(2, count) : count }] : [];
  });
  return votes.reduce((best, each) => (each.count > best.count ? each : best)).language;
}

/** `texts` are the labels, notes and descriptions. They count as much as the names, however few they are. */
export function guessLanguage(names: readonly string[], texts: readonly string[]): string {
  const parts = [names, texts].filter(({ length }) => length > 0);
  const shareOf = (script: RegExp): number =>
    parts.reduce((sum, part) => sum + part.filter((text) => script.test(text)).length / part.length, 0) / parts.length;
  const language = SCRIPTS.find(([, script]) => shareOf(script) > 0.4)?.[0] ?? amongLatin([...new Set(texts)]);
  const all = parts.flat().join();
  const count = (pattern: RegExp): number => all.match(pattern)?.length ?? 0;
  // Japanese is written in Han glyphs too.
  const isJapanese =
    count(KANA) * 10 > count(/\p{sc=Han}/gu) ||
    // Names alone have few kana, but Chinese has none, and seldom goes without these glyphs.
    (count(KANA) * 50 > count(/\p{sc=Han}/gu) && count(/[的是们这亲儿]/g) === 0);
  if (language === 'zh' && isJapanese) return 'ja';
  return language === 'ru' && count(/[іїє]/gi) > count(/[ыэъ]/gi) ? 'uk' : language;
}
