import type { Kind } from '@/lib/book/book';
import { formOf } from '@/lib/book/sentence';
import { simplify } from '../columns/fields';

/**
 * `role`: what one is to another ("father"). `mutual`: what each is to the other ("cousin").
 * `pair`: what two are together ("父子", "marriage"). `verb`: what one does to another.
 */
type Usage = 'role' | 'mutual' | 'pair' | 'verb';

export interface Term {
  kind?: Kind;
  usage: Usage;
  /** False for a label that only ends or starts with a known word, such as "foster father". */
  isExact: boolean;
  /** The known word, for a plural: "child" for "children". */
  singular?: string;
}

const WORDS: Record<Kind, Record<Usage, string>> = {
  family: {
    role: `father mother parent dad mum mom son daughter child brother sister uncle aunt nephew niece ancestor descendant heir
      offspring progenitor 父 母 父亲 母亲 爸 爸爸 妈 妈妈 爹 娘 父母 儿 子 儿子 女 女儿 儿女 子女 孩子 兄 哥 哥哥 兄长 弟 弟弟 姐 姊 姐姐 妹
      妹妹 爷爷 奶奶 外公 外婆 姥姥 姥爷 孙 孙子 孙女 重孙 叔 叔叔 伯 伯伯 舅 舅舅 姑 姑姑 姨 婶 婶婶 侄 侄子 侄儿 甥 外甥 嫂 嫂子 姐夫 妹夫 姑夫 姨夫
      公公 婆婆 媳 儿媳 媳妇 婿 女婿 祖先 祖宗 后代 后裔 养子 义子 继子 长子 次子 独子 私生子`,
    mutual: 'sibling cousin twin relative kin 亲戚 亲属 亲人 家人 妯娌 连襟 亲家 族人',
    pair: `family kinship related blood 父子 父女 母子 母女 兄弟 兄妹 姐弟 姐妹 姊妹 哥弟 兄弟姐妹 祖孙 爷孙 叔侄 侄叔 姑侄 舅甥 婆媳 翁婿 姑嫂 叔嫂
      同父异母 同母异父 双胞胎 家族 家庭 亲情 血缘 姻亲 表亲`,
    verb: 'adopted adopts raised raises begat fathered born 收养 抚养 生育 生',
  },
  love: {
    role: `husband wife fiance fiancé fiancee fiancée boyfriend girlfriend suitor admirer concubine bride widow widower crush beloved
      夫 丈夫 老公 妻 妻子 夫人 老婆 妾 二房 妃 皇后 王后 未婚夫 未婚妻 男友 女友 男朋友 女朋友 情妇 情夫 心上人 心仪对象 男宠`,
    mutual: 'spouse lover sweetheart consort 配偶 恋人 情人 爱人 相好 伴侣',
    pair: 'love romance romantic marriage married engaged engagement betrothed couple affair dating divorced 夫妻 夫妇 情侣 爱情 恋爱 婚姻 暧昧 婚约',
    verb: 'loves loved marries weds wed courts courted kisses kissed dates dated seduces seduced 爱 爱慕 喜欢 暗恋 单恋 追求 娶 嫁 嫁给 爱上',
  },
  friend: {
    role: 'confidant confidante protector benefactor patron supporter 恩人',
    mutual: 'friend ally companion comrade 友 朋友 好友 挚友 知己 闺蜜 盟友 战友 伙伴 同伴 好朋友',
    pair: 'friendship alliance allied friendly 友情 友谊 结拜 结义 同盟 联盟 好兄弟',
    verb: 'befriends befriended helps helped saves saved rescues rescued protects protected supports supported likes trusts 帮助 救 救助 保护 资助 支持 信任',
  },
  rival: {
    role: 'killer murderer victim traitor betrayer bully captor antagonist 凶手 叛徒',
    mutual: 'enemy rival foe nemesis adversary opponent 敌人 仇人 对手 宿敌 死敌 情敌 政敌 仇敌',
    pair: 'rivalry enmity conflict feud hostile hostility hate betrayal 有仇 敌对 仇恨 竞争 冲突 对立 夺位',
    verb: `killed kills kill murdered murders slew slain betrayed betrays hates hated dislikes fights fought defeated defeats attacked attacks
      abducted kidnapped opposes 杀 杀死 杀害 杀了 刺杀 击杀 背叛 陷害 打败 击败 讨厌 恨`,
  },
  other: {
    role: `master mistress servant maid mentor teacher tutor student pupil apprentice disciple employer employee boss leader follower
      guardian ward owner lord king queen subordinate guard bodyguard advisor adviser creator successor predecessor 主人 主公 仆 仆人 奴 丫环 丫鬟 丫头 小厮 侍女 随从 师父 师傅
      老师 徒弟 弟子 学生 师兄 师弟 师姐 师妹 手下 下属 部下 上司 上级 臣 门客 保镖 坐骑 前世`,
    mutual:
      'colleague classmate neighbour neighbor acquaintance partner teammate coworker roommate associate 同学 同事 同僚 邻居 同门 同乡 搭档',
    pair: 'work professional business 君臣 主仆 师徒 师生 师兄弟 师姐妹 师兄妹 上下级 主从 团队 合作 继承 接班',
    verb: `knows knew meets met serves served teaches taught mentors guards guarded employs leads led follows owns works worked lives
      visits talks speaks interacts appears has is was 认识 服侍 侍奉 教导 效忠 拜访 属于 隶属 师从 辅佐`,
  },
};

const TERMS = new Map<string, Omit<Term, 'isExact'>>();
for (const [kind, usages] of Object.entries(WORDS) as [Kind, Record<Usage, string>][])
  for (const [usage, words] of Object.entries(usages) as [Usage, string][])
    for (const word of words.split(/\s+/)) TERMS.set(word, { kind: kind === 'other' ? undefined : kind, usage });

const IRREGULAR = new Map(Object.entries({ children: 'child', wives: 'wife', mentors: 'mentor', guards: 'guard' }));

/** `killedBy` and `KILLED_BY` as "killed by". Anything else stays as it is. */
export const toWords = (label: string): string =>
  /^[a-z]+([A-Z][a-z]+)+$|^([A-Z][a-z]+){2,}$|^\w+_\w+$|^[A-Z][A-Z -]{3,}\d*$/.test(label)
    ? label
        .replace(/([a-z])([A-Z])/g, '$1 $2')
        .replaceAll('_', ' ')
        .trim()
        .toLowerCase()
    : label;

function english(word: string): Omit<Term, 'isExact'> | undefined {
  const [, prefix = '', root = ''] = /^((?:great|grand|step|half|god|ex|arch)*)(.*)$/.exec(word) ?? [];
  const singular = IRREGULAR.get(root) ?? (TERMS.has(root) ? undefined : root.replace(/ies$/, 'y').replace(/s$/, ''));
  const term = TERMS.get(singular ?? root);
  return term && singular ? (term.usage === 'verb' ? undefined : { ...term, singular: prefix + singular }) : term;
}

function chinese(label: string): Term | undefined {
  const word = simplify(label).replace(/(?<=.)关系$/, '');
  for (let start = 0; start < word.length && word.length <= 8; start++) {
    const term = TERMS.get(word.slice(start));
    // Alone at the end of a word, these are no kin: 君子, 才女, 农夫.
    if (
      term &&
      (start === 0 ||
        !/^[子儿女夫娘爱孙生]$/.test(word.slice(start)) ||
        /[孙甥侄养义继长次幼独干]./.test(word.slice(start - 1)))
    )
      return { ...term, isExact: start === 0, ...(word !== simplify(label) && { usage: 'pair' }) };
  }
  return undefined;
}

/** What is known of a label, in English or Chinese. */
export function termOf(written: string): Term | undefined {
  if (written.length > 40) return undefined;
  const label = written.replace(/(?<=\S) ?[(（].*[)）]$/, '');
  if (/\p{Script=Han}/u.test(label)) return chinese(label);
  const words = toWords(label)
    .toLowerCase()
    .replace(/[- ]in[- ]law/, '')
    .split(/[\s-]+/);
  const [first = '', ...rest] = words;
  const isExact = words.length === 1;
  const lead = english(first);
  const isPhrase = !isExact && (lead?.usage === 'verb' || formOf(words.join(' ')) === 'verb');
  if (isPhrase && !(/ed$/.test(first) && english(words.at(-1) ?? '')?.usage === 'role' && rest.length === 1)) {
    const known = words.flatMap((word) => english(word) ?? []);
    return known.length > 0
      ? { kind: known.find(({ kind }) => kind)?.kind, usage: 'verb', isExact: words.length === 2 }
      : undefined;
  }
  const head = english(words.at(-1) ?? '') ?? (words.includes('love') ? { kind: 'love', usage: 'role' } : undefined);
  return head && { ...head, isExact, singular: head.singular && toWords(label).replace(/[a-z]+$/i, head.singular) };
}
