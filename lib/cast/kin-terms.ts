export type Sex = 'male' | 'female';

/** A cousin has no line in a family tree, but 表妹 tells who is the elder. */
export type KinRole = 'parent' | 'child' | 'partner' | 'sibling' | 'cousin';

/**
 * How a tie differs from one of birth or of marriage. `step` includes a father's other wives, such as the 嫡母.
 * `informal` is a union other than marriage, such as a concubine's.
 */
export type Variety = 'step' | 'adoptive' | 'half' | 'informal' | 'former';

/** What a word says of the person whom it describes. */
export interface KinTerm {
  role: KinRole;
  sex?: Sex;
  variety?: Variety;
  isElder?: boolean;
}

const [male, female] = [{ sex: 'male' }, { sex: 'female' }] as const;
const [step, adoptive, half, informal, former] = (['step', 'adoptive', 'half', 'informal', 'former'] as const).map(
  (variety) => ({ variety }),
);
const [elder, younger] = [{ isElder: true }, { isElder: false }];

type Row = [words: string, role: KinRole, ...details: (Partial<KinTerm> | undefined)[]];

const toTerms = (rows: Row[]): Map<string, KinTerm> =>
  new Map(
    rows.flatMap(([words, role, ...details]) =>
      words.split(' ').map((word): [string, KinTerm] => [word, Object.assign({ role }, ...details)]),
    ),
  );

const ENGLISH = toTerms([
  ['father dad papa fathered begat', 'parent', male],
  ['mother mum mom mama mamma', 'parent', female],
  ['parent parents', 'parent'],
  ['son sons', 'child', male],
  ['daughter daughters', 'child', female],
  ['child children', 'child'],
  ['husband widower', 'partner', male],
  ['wife widow', 'partner', female],
  ['spouse spouses married marries wed weds', 'partner'],
  ['concubine', 'partner', female, informal],
  ['divorced', 'partner', former],
  ['brother brothers', 'sibling', male],
  ['sister sisters', 'sibling', female],
  ['sibling siblings twin twins', 'sibling'],
]);

/** The words that may stand beside those. Any other, such as "law", "supposed" or "figure", leaves a label in doubt. */
const QUALIFIERS = new Map(
  (
    [
      ['is was the a an his her their of to late only first second third fourth fifth twin full', {}],
      ['biological birth natural real true legitimate illegitimate bastard eldest oldest youngest', {}],
      ['elder older big', elder],
      ['younger little', younger],
      ['step', step],
      ['adoptive adopted foster', adoptive],
      ['half', half],
      ['ex former', former],
    ] as const
  ).flatMap(([words, details]) => words.split(' ').map((word): [string, Partial<KinTerm>] => [word, details ?? {}])),
);

const PHRASES = new Map<string, KinTerm>([
  ['adopted by', { role: 'child', ...adoptive }],
  ['adopts', { role: 'parent', ...adoptive }],
  ['born to', { role: 'child' }],
  ['gave birth to', { role: 'parent', ...female }],
  ['husband and wife', { role: 'partner' }],
  ['married couple', { role: 'partner' }],
  ['brother and sister', { role: 'sibling' }],
]);

const CHINESE = toTerms([
  ['父 父亲 爸 爸爸 爹 爹爹 生父 亲父 亲生父亲 先父 亡父', 'parent', male],
  ['母 母亲 妈 妈妈 娘 娘亲 生母 亲母 亲娘 亲生母亲 先母 亡母', 'parent', female],
  ['父母 双亲', 'parent'],
  ['继父 后父 后爹', 'parent', male, step],
  ['继母 后母 后妈 后娘 嫡母 庶母', 'parent', female, step],
  ['养父 嗣父', 'parent', male, adoptive],
  ['养母 嗣母', 'parent', female, adoptive],
  ['子 儿 儿子 长子 次子 三子 四子 幼子 独子 嫡子 庶子 嫡长子 大儿子 二儿子 小儿子 私生子 亲生儿子', 'child', male],
  ['女 女儿 长女 次女 三女 四女 幼女 独女 嫡女 庶女 闺女 大女儿 二女儿 小女儿 私生女 亲生女儿', 'child', female],
  ['子女 孩子', 'child'],
  ['继子', 'child', male, step],
  ['继女', 'child', female, step],
  ['养子 嗣子', 'child', male, adoptive],
  ['养女', 'child', female, adoptive],
  ['夫 丈夫 夫君 夫婿 老公 夫主 亡夫 先夫', 'partner', male],
  ['妻 妻子 老婆 正妻 正室 嫡妻 发妻 原配 元配 继室 继妻 续弦 填房 亡妻 遗孀', 'partner', female],
  ['配偶 夫妻 夫妇', 'partner'],
  ['妾 妾室 侍妾 小妾 爱妾 侧室 偏房 二房 姨太太 二夫人 通房 通房丫头', 'partner', female, informal],
  ['前夫', 'partner', male, former],
  ['前妻', 'partner', female, former],
  ['兄 哥 哥哥 兄长 长兄 胞兄 亲哥哥', 'sibling', male, elder],
  ['弟 弟弟 胞弟 幼弟 亲弟弟', 'sibling', male, younger],
  ['姐 姊 姐姐 姊姊 长姐 胞姐 亲姐姐', 'sibling', female, elder],
  ['妹 妹妹 妹子 胞妹 幼妹 亲妹妹', 'sibling', female, younger],
  ['兄弟 亲兄弟', 'sibling', male],
  ['姐妹 亲姐妹', 'sibling', female],
  ['兄妹 姐弟 姊妹 兄弟姐妹 双胞胎', 'sibling'],
]);

/** What may come before a word for a sibling. */
const CHINESE_PREFIXES: [RegExp, Partial<KinTerm> | undefined][] = [
  [/^(同父异母|同母异父|异母|异父|庶)的?/, half],
  [/^继/, step],
  [/^养/, adoptive],
  [/^(孪生|双胞胎)/, {}],
  [/^(堂|族|[姑姨舅]?表)/, { role: 'cousin' }],
];

const [TRADITIONAL, SIMPLIFIED] = ['親兒媽繼養側後長異獨閨愛續遺髮孿雙婦頭', '亲儿妈继养侧后长异独闺爱续遗发孪双妇头'];

function chineseTerm(label: string): KinTerm | undefined {
  const word = label.replace(/./g, (glyph) => SIMPLIFIED[TRADITIONAL.indexOf(glyph)] ?? glyph).replace(/^之/, '');
  const [prefix, details] = CHINESE_PREFIXES.find(([pattern]) => pattern.test(word)) ?? [];
  const sibling = prefix && CHINESE.get(word.replace(prefix, ''));
  return CHINESE.get(word) ?? (sibling?.role === 'sibling' ? { ...sibling, ...details } : undefined);
}

function englishTerm(label: string): KinTerm | undefined {
  const words = label
    .replace(/\b(step|half)(?=[a-z])/g, '$1 ')
    .split(/[\s\-‐_,()]+/)
    .filter(Boolean);
  const phrase = PHRASES.get(words.join(' '));
  if (phrase) return phrase;
  const head = words.findLastIndex((word) => ENGLISH.has(word));
  const details = words.map((word, index) => (index === head ? ENGLISH : QUALIFIERS).get(word));
  return head < 0 || details.includes(undefined) ? undefined : Object.assign({}, ...details);
}

/** Whole labels only: a "father-in-law" is no father, nor is a 干娘 a mother. */
export function kinTermOf(label = ''): KinTerm | undefined {
  const text = label.trim().toLowerCase();
  return /^\p{Script=Han}+$/u.test(text) ? chineseTerm(text) : englishTerm(text);
}

/** Whether a label speaks of family in some way, as "godfather" and "supposed son" do. */
export const soundsLikeKin = (label = ''): boolean =>
  /father|mother|parent|son\b|daughter|child|brother|sister|husband|wife|fianc|[父母爹娘妈儿女兄弟姐妹嫂夫妻]/i.test(
    label,
  );
