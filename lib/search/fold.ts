/** Latin, Greek and Cyrillic accents, and Hebrew and Arabic vowel points. In other scripts a mark changes the letter. */
const ACCENTS = /[\u0300-\u036f]|[\u0591-\u05bd]|[\u05bf\u05c1\u05c2\u05c7]|[\u064b-\u065f]|\p{DI}/gu;

/** Letters that Unicode does not take apart, as people type them on a plain keyboard. */
const PLAIN: Record<string, string> = {
  ß: 'ss',
  æ: 'ae',
  œ: 'oe',
  ø: 'o',
  ł: 'l',
  đ: 'd',
  ð: 'd',
  þ: 'th',
  ı: 'i',
  ς: 'σ',
};
const UNUSUAL = new RegExp(`[${Object.keys(PLAIN).join('')}]`, 'g');

/** Text without case, accents or width, for comparing what a reader types with what a book says. */
export function fold(text: string): string {
  return text
    .normalize('NFKD')
    .toLowerCase()
    .replace(ACCENTS, '')
    .replace(UNUSUAL, (letter) => PLAIN[letter] ?? letter)
    .normalize('NFC');
}
