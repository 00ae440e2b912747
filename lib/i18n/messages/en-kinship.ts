import type { KinChain } from '@/lib/cast/kin-chain';

export interface KinshipName {
  /** What the second character is to the first. */
  role: string;
  /** What the two are together, in a language that prefers to say that. */
  pair?: string;
  /** The first character is to be named first, as the 兄 of 表兄妹 is. */
  isFromFirst?: boolean;
}

const ORDINALS = ['first', 'second', 'third', 'fourth'];
const REMOVES = ['', ' once removed', ' twice removed', ' three times removed'];

function roleOf({ up, down, marriage, sex, isHalf }: KinChain): string | undefined {
  const word = (male: string, female: string, either = `${female} or ${male}`): string =>
    sex === 'male' ? male : sex === 'female' ? female : either;
  const greats = (generations: number): string => 'great-'.repeat(Math.max(0, generations - 2));
  const grand = (generations: number): string => (generations > 1 ? `${greats(generations)}grand` : '');
  const byMarriage = marriage ? ' by marriage' : '';
  const inLaw = marriage ? '-in-law' : '';

  // A father's wife may be a mother whom the book has not called so, and a wife's son likewise.
  if (down === 0) return marriage === 'end' ? undefined : grand(up) + word('father', 'mother', 'parent') + inLaw;
  if (up === 0) return marriage === 'start' ? undefined : grand(down) + word('son', 'daughter', 'child') + inLaw;
  if (up === 1 && down === 1)
    return (isHalf && !marriage ? 'half-' : '') + word('brother', 'sister', 'sibling') + inLaw;
  if (down === 1) return word(`${greats(up)}uncle`, `${greats(up)}aunt`) + byMarriage;
  if (up === 1) return word(`${greats(down)}nephew`, `${greats(down)}niece`) + byMarriage;
  return marriage ? undefined : `${ORDINALS[Math.min(up, down) - 2]} cousin${REMOVES[Math.abs(up - down)]}`;
}

export function enKinship(chain: KinChain): KinshipName | undefined {
  const role = roleOf(chain);
  return role ? { role } : undefined;
}
