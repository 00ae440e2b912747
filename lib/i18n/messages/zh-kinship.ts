import type { KinChain } from '@/lib/cast/kin-chain';
import type { KinshipName } from './en-kinship';

/**
 * Keyed by the line, a letter a person: m or f for their sex, ^ for the common ancestor, and a dot where either will
 * do. Two names are for an elder and a younger branch, and a third for when that is not known.
 */
const BY_BIRTH = `.^m=父亲 .^f=母亲 .m^m=祖父 .m^f=祖母 .f^m=外祖父 .f^f=外祖母 .mm^m=曾祖父 .mm^f=曾祖母
  .fm^m=外曾祖父 .fm^f=外曾祖母 .mmm^m=高祖父 .mmm^f=高祖母
  ^.m=儿子 ^.f=女儿 ^.mm=孙子 ^.mf=孙女 ^.fm=外孙 ^.ff=外孙女 ^.mmm=曾孙 ^.mmf=曾孙女 ^.mmmm=玄孙 ^.mmmf=玄孙女
  .^.m=哥哥/弟弟/兄弟 .^.f=姐姐/妹妹/姐妹 .m^.m=伯父/叔父/叔伯 .m^.f=姑母 .f^.m=舅舅 .f^.f=姨母
  .^.mm=侄子 .^.mf=侄女 .^.fm=外甥 .^.ff=外甥女 .^.mmm=侄孙 .^.mmf=侄孙女
  .mm^.m=伯祖父/叔祖父 .mm^.f=姑祖母 .mf^.m=舅祖父 .mf^.f=姨祖母 .mmm^.m=曾伯祖父/曾叔祖父
  .mm^.mm=堂叔伯 .mm^.mf=堂姑 .m^.mmm=堂侄 .m^.mmf=堂侄女`;
/** The line ends at the second character's spouse. */
const MARRIED_IN = `^.m=儿媳 ^.f=女婿 ^.mm=孙媳 ^.mf=孙女婿 .^.m=嫂子/弟媳 .^.f=姐夫/妹夫
  .m^.m=伯母/婶母 .m^.f=姑父 .f^.m=舅母 .f^.f=姨父 .^.mm=侄媳 .^.mf=侄女婿 .^.fm=外甥媳妇 .^.ff=外甥女婿`;
/** The line starts at the first character's spouse. */
const IN_LAWS = `m^m=公公 m^f=婆婆 f^m=岳父 f^f=岳母 mm^m=太公公 mm^f=太婆婆
  m^.m=大伯子/小叔子 m^.f=大姑子/小姑子 f^.m=内兄/内弟 f^.f=大姨子/小姨子 f^.mm=内侄 f^.mf=内侄女`;

function lookUp(table: string, { up, sexes, isBranchElder }: KinChain): string | undefined {
  const line = sexes.map((sex, index) => (index === up ? '^' : '') + (sex?.[0] ?? '?')).join('');
  const [, names] =
    table
      .split(/\s+/)
      .map((entry) => entry.split('='))
      .find(([key = '']) => new RegExp(`^${key.replace('^', '\\^').replaceAll('.', '[mf?]')}$`).test(line)) ?? [];
  const choices = names?.split('/') ?? [];
  return choices[choices.length === 1 || isBranchElder ? 0 : isBranchElder === false ? 1 : 2];
}

/** 堂 where the line runs through men alone, and otherwise 表, which for first cousins also says through whom. */
function cousins({ up, sexes, sex, isElder }: KinChain): KinshipName | undefined {
  const between = sexes.slice(1, -1).filter((_, index) => index + 1 !== up);
  const women = between.filter((each) => each === 'female').length;
  if (women === 0 && between.includes(undefined)) return undefined;
  const side = women > 0 ? '表' : up === 2 ? '堂' : '族';
  const through = up > 2 || women === 0 || between.includes(undefined) ? '' : women === 2 ? '姨' : '姑';
  const [older, younger] = isElder === false ? [sexes[0], sex] : [sex, sexes[0]];
  const isTold = older && younger && (isElder !== undefined || older === younger);
  const both = isTold ? (older === 'male' ? '兄' : '姐') + (younger === 'male' ? '弟' : '妹') : '亲';
  const one = sex && (sex === 'male' ? '兄弟' : '姐妹');
  const role = !one ? '亲' : isElder === undefined ? one : one.charAt(isElder ? 0 : 1);
  return { role: side + role, pair: through + side + both, isFromFirst: !isElder };
}

export function zhKinship(chain: KinChain): KinshipName | undefined {
  const { up, down, marriage, sexes, sex } = chain;
  if (!marriage && up === down && up > 1) return cousins(chain);
  // The words for those who marry in take a husband and a wife for granted.
  if (marriage === 'end' && sex === sexes.at(-1)) return undefined;
  const role = lookUp(marriage === 'end' ? MARRIED_IN : marriage ? IN_LAWS : BY_BIRTH, chain);
  return role ? { role } : undefined;
}
