const valuesOf = (words: string, valueAt: (position: number) => number): [string, number][] =>
  words.split(' ').flatMap((forms, at) => forms.split('/').map((form): [string, number] => [form, valueAt(at)]));

const ENGLISH = new Map([
  ...valuesOf(
    'one/first two/second three/third four/fourth five/fifth six/sixth seven/seventh eight/eighth nine/ninth ' +
      'ten/tenth eleven/eleventh twelve/twelfth thirteen/thirteenth fourteen/fourteenth fifteen/fifteenth ' +
      'sixteen/sixteenth seventeen/seventeenth eighteen/eighteenth nineteen/nineteenth',
    (at) => at + 1,
  ),
  ...valuesOf(
    'twenty/twentieth thirty/thirtieth forty/fortieth fifty/fiftieth sixty/sixtieth seventy/seventieth ' +
      'eighty/eightieth ninety/ninetieth',
    (at) => 10 * (at + 2),
  ),
]);
const CHINESE_DIGITS = new Map(
  valuesOf('零/〇/○/◯/O 一/壹 二/两/兩/贰/貳 三/叁/參 四/肆 五/伍 六/陆/陸 七/柒 八/捌 九/玖', (at) => at),
);
const CHINESE_UNITS = new Map(valuesOf('十/拾 百/佰 千/仟', (at) => 10 ** (at + 1)));
const ROMAN: Record<string, number> = { i: 1, v: 5, x: 10, l: 50, c: 100 };

const wordsFor = (least: number, most: number): string =>
  [...ENGLISH].flatMap(([word, value]) => (value >= least && value <= most ? [word] : [])).join('|');
const BELOW_HUNDRED = `(?:(?:${wordsFor(20, 90)})(?:[- ](?:${wordsFor(1, 9)}))?|${wordsFor(1, 19)})`;

/** Patterns for the ways to write a chapter's number, to be matched without regard to case. */
export const NUMERAL = {
  arabic: String.raw`\d{1,4}`,
  roman: '(?=[ivxlc])c{0,3}(?:xc|xl|l?x{0,3})(?:ix|iv|v?i{0,4})(?<=[ivxlc])',
  english: `(?:(?:(?:${wordsFor(1, 9)})[- ])?hundred(?:th)?(?:[- ](?:and[- ])?${BELOW_HUNDRED})?|${BELOW_HUNDRED})`,
  chinese: `[${[...CHINESE_DIGITS.keys(), ...CHINESE_UNITS.keys()].join('')}廿卅]{1,8}`,
};

/** The value of text that matches one of `NUMERAL`. */
export function parseNumeral(numeral: string): number {
  const lower = numeral.toLowerCase();
  if (/^\d+$/.test(lower)) return Number(lower);
  if (/^[ivxlc]+$/.test(lower)) return parseRoman(lower);
  return /^[a-z -]+$/.test(lower) ? parseEnglish(lower) : parseChinese(numeral);
}

function parseRoman(numeral: string): number {
  const values = [...numeral].map((letter) => ROMAN[letter] ?? 0);
  return values.reduce((sum, value, at) => sum + (value < (values[at + 1] ?? 0) ? -value : value), 0);
}

function parseEnglish(numeral: string): number {
  return numeral
    .split(/[- ]/)
    .reduce((sum, word) => (word.startsWith('hundred') ? (sum || 1) * 100 : sum + (ENGLISH.get(word) ?? 0)), 0);
}

/** Reads both 一百零三 and, digit by digit, 一零三. */
function parseChinese(numeral: string): number {
  let total = 0;
  let digits = 0;
  for (const sign of numeral.replace('廿', '二十').replace('卅', '三十')) {
    const unit = CHINESE_UNITS.get(sign);
    if (unit) total += (digits || 1) * unit;
    digits = unit ? 0 : digits * 10 + (CHINESE_DIGITS.get(sign) ?? 0);
  }
  return total + digits;
}
