import { tokenize } from './tokens';

/** The ending of a Russian name, and those that it takes in the other cases. The first that fits is used. */
const ENDINGS = Object.entries({
  ая: 'ой ую',
  ский: 'ского скому ским ском',
  цкий: 'цкого цкому цким цком',
  ый: 'ого ому ым ом',
  ой: 'ого ому ым ом',
  ия: 'ии ию ией',
  ий: 'ия ию ием ии',
  ей: 'ея ею еем ее',
  ай: 'ая аю аем ае',
  а: 'ы и е у ой ою ей',
  я: 'и е ю ей',
  ь: 'я ю ем е и ью',
  '': 'а у ом ем ым е',
}).map(([ending, others]) => ({ ending: tokenize(ending).join(''), others: tokenize(others) }));

/** The other cases of a token in lower case. One that is not Cyrillic, or ends in another vowel, has none. */
export function declensionsOf(token: string): string[] {
  if (!/^[а-я]{3,}$/.test(token)) return [];
  const { ending = '', others = [] } = ENDINGS.find((each) => token.endsWith(each.ending)) ?? {};
  if (ending === '' && /[еиоуыэю]$/.test(token)) return [];
  return others.map((other) => token.slice(0, token.length - ending.length) + other);
}
