import type { KinWord, LabelOf, Role } from '../kinship';
import { wordsOf } from '../lists';
import type { Gender } from '../person';

/** The first word of each list is the label. */
const LISTS: [Role, Gender | undefined, string][] = [
  ['parent', 'male', '父亲 父 爸爸 爹 生父'],
  ['parent', 'female', '母亲 母 妈妈 生母'],
  ['child', 'male', '儿子 子 长子 次子 三子 四子 幼子 少子 嫡子 庶子 独子 大儿子 小儿子 第三子'],
  ['child', 'female', '女儿 女 长女 次女 幼女 独女 大女儿 小女儿'],
  ['sibling', 'male', '哥哥 兄 兄长 胞兄 亲哥哥'],
  ['sibling', 'male', '弟弟 弟 胞弟 亲弟 亲弟弟'],
  ['sibling', 'female', '姐姐 姊 胞姐 亲姐姐'],
  ['sibling', 'female', '妹妹 妹 妹子 胞妹 亲妹妹'],
  ['spouse', 'male', '丈夫 夫 老公'],
  ['spouse', 'female', '妻子 妻 嫡妻 正妻 后妻 夫人 老婆 浑家'],
  ['spouse', 'female', '妾 爱妾 侍妾'],
  ['uncle', 'male', '叔父 叔 叔叔'],
  ['uncle', 'male', '伯父'],
  ['uncle', 'male', '舅舅 母舅 舅父'],
  ['uncle', 'female', '姑母 姑妈 姑姑'],
  ['nephew', 'male', '侄子 侄 侄儿 兄子'],
  ['nephew', 'female', '侄女 侄女儿'],
  ['nephew', 'male', '外甥'],
  ['nephew', 'female', '外甥女'],
  ['cousin', 'male', '堂弟 从弟'],
  ['cousin', 'male', '族弟'],
  ['cousin', 'male', '表哥 表兄'],
  ['cousin', 'male', '表弟'],
  ['cousin', 'female', '表姐'],
  ['cousin', 'female', '表妹'],
  ['grandparent', 'male', '祖父 爷爷'],
  ['grandparent', 'female', '祖母'],
  ['grandchild', 'male', '孙子 孙 长孙 嫡孙'],
  ['grandchild', 'female', '孙女 孙女儿'],
  ['grandchild', 'female', '外孙女'],
  ['in-law', 'male', '女婿 婿'],
  ['in-law', 'male', '岳父 丈人'],
  ['in-law', 'male', '妻弟'],
  ['in-law', 'female', '嫂子 嫂'],
  ['in-law', 'female', '儿媳 儿媳妇'],
];

export const KIN_WORDS = new Map<string, KinWord>(
  LISTS.flatMap(([role, gender, list]) =>
    wordsOf(list).map((word, _, [label = word]) => [word, { label, role, gender }] as const),
  ),
);

/** After two names, these say what the second is to the first. */
export const PAIR_WORDS = new Map<string, KinWord>([
  ['父子', { label: '儿子', role: 'child', gender: 'male' }],
  ['兄弟', { label: '兄弟', role: 'sibling', gender: 'male' }],
  ['夫妻', { label: '妻子', role: 'spouse', gender: 'female' }],
  ['夫妇', { label: '妻子', role: 'spouse', gender: 'female' }],
]);

const LABELS: Partial<Record<Role, [male: string, female: string, either?: string]>> = {
  parent: ['父亲', '母亲'],
  child: ['儿子', '女儿', '子女'],
  spouse: ['丈夫', '妻子', '配偶'],
  sibling: ['兄弟', '姐妹'],
};

export const labelOf: LabelOf = (role, gender) => LABELS[role]?.[gender === 'male' ? 0 : gender === 'female' ? 1 : 2];
