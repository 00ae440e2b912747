/** Scripts without spaces between words, or with particles joined to names. Each of their letters is a token. */
const UNSPACED = String.raw`\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Hangul}\p{sc=Thai}\p{sc=Lao}\p{sc=Khmer}\p{sc=Myanmar}`;
const LETTERS = String.raw`(?:(?![${UNSPACED}])[\p{L}\p{M}\p{N}])+`;
/** "O'Hara" and "don't" are one word, but "Darcy's" holds "Darcy". Spaces, single hyphens and italics are no tokens. */
const TOKEN = new RegExp(String.raw`(?:[Oo]')?${LETTERS}(?:'[Tt]\b)?|--+|[^\s\-_*·・•‧]`, 'gu');

const TITLES = 'mr|mrs|ms|messrs|dr|st|ste|mme|mlle|mgr|prof|rev|capt|col|gen|lt|sgt|maj|hon|sr|sra|jr';
const ABBREVIATION = new RegExp(String.raw`(?<![\p{L}'])(${TITLES}|(?!I\.\s+\p{L}{2})\p{L}(?<=[a-zа-я]))\.`, 'giu');
/** "Will you" and "May I" name nobody. */
const QUESTION = /(?<=(?:^|[.!?"“'\n])\s{0,3})(?:Will|May)(?=\s+(?:I|you|he|she|it|we|they)\b)/g;

/** Splits a name or a chapter alike, evening out what differs between editions. Case is kept. */
export function tokenize(text: string): string[] {
  const even = text
    .normalize('NFKD')
    .replace(/[\u0300-\u036f]|\p{DI}/gu, '')
    .normalize('NFC')
    .replace(/[‘’ʼ`]/g, "'")
    .replaceAll('\u2010', '-')
    .replace(/(?<=\p{Ll})-\n(?=\p{Ll})/gu, '')
    .replace(ABBREVIATION, '$1 ')
    .replace(QUESTION, (word) => word.toLowerCase());
  return even.match(TOKEN) ?? [];
}

export function isCapitalised(token = ''): boolean {
  return /^\p{Lu}/u.test(token);
}
