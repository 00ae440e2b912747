import type { Holds } from '../table';
import { LEXICONS } from '../words';
import { split } from '../words/lexicon';

/** Each field with the headers that it commonly goes by, the surest first. Those after a `?` need fitting values too. Other languages are in words/. */
const HEADERS = {
  characters: {
    id: 'id key uid uuid identifier slug 编号 序号 标识 代码 ? url uri item',
    name: 'name fullname displayname 姓名 名字 名称 人名 名 sharedname label 标签 text caption character person people node entity who 人物 角色 节点 实体 title characters',
    firstName: 'firstname givenname forename',
    lastName: 'lastname surname familyname 姓 姓氏',
    shortName: 'shortname short 简称 简名',
    monogram: 'monogram initials 字母 头像文字',
    group:
      'group house family faction clan tribe affiliation allegiance team party dynasty camp side organization organisation 分组 组别 组 家族 阵营 势力 门派 派别 所属 国家 category categories cat community cluster modularityclass modularity louvain leiden partition 类别 分类 社区 ? type class label role 类型 标签 universe universelabel',
    color: 'color colour fill hex background backgroundcolor 颜色',
    portrait:
      'portrait imagefull image photo picture avatar img pic imagethumb thumbnail thumb headshot 头像 肖像 图片 照片 图像',
    aliases:
      'aliases alias nickname nicknames aka alsoknownas othernames alternatenames alternativenames knownas 别名 别称 昵称 外号 绰号 称号 字号 字 号',
    description:
      'description desc des bio biography about summary intro introduction profile details info notes note comment comments 简介 介绍 描述 生平 说明 备注',
    from: 'firstchapter fromchapter from firstappearance firstseen firstmention introduced appears debut chapter 首次出场 出场章节 出场回目 出场回 出场 登场 起始章节 章节 回目',
    mentions: 'mentionsbychapter ? mentions 各章提及',
    formerIds: 'formerids formerid oldids oldid 曾用编号',
    changes: '? changes',
    relatives: '',
  },
  relations: {
    source: '',
    target: '',
    sourceName: '',
    targetName: '',
    sourceGroup: '',
    targetGroup: '',
    label:
      'label relation relationship rel predicate 关系 关系类型 关系名称 关系名 称谓 谓语 谓词 标签 role interaction verb ? type text name title caption labelformatter value 类型 名称 kind category',
    inverse: 'inverse inverselabel reverse reverselabel opposite reciprocal 反向关系 逆关系 反向 反称',
    form: '? form 句式',
    kind: 'kind category 类别 种类 分类 ? type 类型',
    weight:
      'weight weights strength 权重 强度 亲密度 intensity closeness ? value count frequency freq times interactions cooccurrences cooccurrence occurrences n score w width size 次数 频次 频率 共现次数 值',
    note: 'note notes comment comments description desc des details detail subtype summary context evidence 原文依据 原文 remark remarks explanation 备注 说明 描述 注释',
    from: 'firstchapter fromchapter startchapter chapter chapters from revealed 起始章节 开始章节 章节 回目 章回 回数 出现章节 出现在第几回 章 回',
    until: 'lastchapter untilchapter endchapter tochapter until 结束章节 截止章节 终止章节',
    kin: 'infamilytree 家谱关系',
    weights: 'weightsbychapter 各章权重',
    direction: '? direction type directed 类型',
    arrows: '',
  },
  changes: {
    id: 'id character who 编号 人物 角色',
    from: 'firstchapter fromchapter from chapter 起始章节 章节 回目',
    name: 'name newname 姓名 名字 新名',
    shortName: 'shortname short 简称',
    group: 'group house 分组',
    portrait: 'portrait image picture 头像',
  },
  groups: { id: 'id key 编号', name: 'name group label title 名称 分组', color: 'color colour 颜色' },
  chapters: { number: 'chapter number no id 章节 序号 回 章', title: 'title name 标题 回目 名称' },
  book: {
    format: 'format',
    asWritten: 'aswritten 原样',
    title: 'book booktitle 书名 title 标题 name',
    slug: 'slug',
    author: 'author 作者',
    language: 'language lang 语言',
    synopsis: 'synopsis description summary 简介 内容简介',
    credit: 'credit credits license licence 来源 致谢',
    cover: 'cover 封面',
    chapters: 'chapters 章节数 回数',
    opening: 'opening 开篇',
    protagonist: 'protagonist maincharacter rootid 主角 主人公',
  },
} satisfies Record<Holds, Record<string, string>>;

export type FieldOf<Of extends Holds> = keyof (typeof HEADERS)[Of] & string;
export type Field = { [Of in Holds]: FieldOf<Of> }[Holds];

export const fieldsOf = (holds: Holds): Field[] => Object.keys(HEADERS[holds]) as Field[];

const TRADITIONAL =
  '關係稱謂標籤簽類權節編號別組陣營勢門顏頭圖紹備註說場結書語來體實對點終兒孫媽爺親師僕敵戀愛屬義養繼嬸婦殺夥爭導學長從隨護衛嶽姪鬟聯';
const SIMPLIFIED =
  '关系称谓标签签类权节编号别组阵营势门颜头图绍备注说场结书语来体实对点终儿孙妈爷亲师仆敌恋爱属义养继婶妇杀伙争导学长从随护卫岳侄鬟联';

/** For the glyphs of known headers and terms, which are listed in their simplified forms only. */
export const simplify = (text: string): string =>
  text.replace(/\p{Script=Han}/gu, (glyph) => SIMPLIFIED[TRADITIONAL.indexOf(glyph)] ?? glyph);

/** A header without its case, spacing or any remark in brackets. */
export const keyOf = (header: string): string =>
  simplify(header.slice(0, 200).normalize('NFKC').toLowerCase())
    .replace(/(?<=\S\s*)[([].*[)\]]/, '')
    .replace(/[^\p{L}\p{N}]/gu, '');

const PREFIX: Partial<Record<Holds, RegExp>> = {
  characters:
    /^(character|char|person|people|node|entity|element|item(?!style)|itemstyle|style|v(?=name$)|人物|角色|节点)/,
  relations: /^(relationship|relation|rel|edge|link|connection|关系|人物)/,
  groups: /^(group|itemstyle|分组)/,
  chapters: /^(chapter|章节)/,
};

const BEGINNING = '(first|entry|start|intro|debut|appear|reveal|since|begin)[a-z]*';
/** `entry_chapter`, `first_section` and `chapter introduced`. */
const FIRST_CHAPTER = new RegExp(
  `^${BEGINNING}(chapter|section|episode)(number|no|index)?$|^(chapter|episode)(of)?${BEGINNING}$|^(首次|初次|初)?(登场|出场|出现)(章节?|回目?|回数)$`,
);

/** The ways to read a header: `person_name` is also "name", and Neo4j's `name:ID` also "id". */
function readingsOf(header: string, holds: Holds): string[] {
  if (FIRST_CHAPTER.test(keyOf(header))) return ['firstchapter'];
  const keys = [header, ...(header.includes(':') ? header.split(':') : [])].map(keyOf);
  return keys.flatMap((key) => {
    const bare = key.replace(PREFIX[holds] ?? /^$/, '');
    return [key, bare, bare.replace(/(?<=.{3})(name|url|id|file|path)$|(?<=.)(名称|链接)$/, '')];
  });
}

export interface Match {
  /** Lower is surer. */
  rank: number;
  isSure: boolean;
}

const knownHeaders = new Map<string, string[]>();

function headersOf(holds: Holds, field: Field): string[] {
  let words = knownHeaders.get(holds + field);
  if (!words) {
    const [sure, unsure] = (HEADERS[holds] as Record<string, string>)[field]?.split('?') ?? [];
    const isTranslated = sure !== undefined && (holds === 'characters' || holds === 'relations');
    const foreign = isTranslated
      ? Object.values(LEXICONS).flatMap(({ headers }) => split(headers?.[field]).map(keyOf))
      : [];
    knownHeaders.set(holds + field, (words = [...split(sure), ...foreign, '?', ...split(unsure)]));
  }
  return words;
}

export function matchHeader(header: string, holds: Holds, field: Field): Match | undefined {
  const words = headersOf(holds, field);
  const ranks = readingsOf(header, holds).flatMap((key, stage) => {
    const rank = key ? words.indexOf(key) : -1;
    return rank < 0 ? [] : [rank + stage / 10];
  });
  if (ranks.length === 0) return undefined;
  const rank = Math.min(...ranks);
  return { rank, isSure: !words.slice(0, Math.floor(rank)).includes('?') };
}

/** `qid`, `wiki_id` or `pageId`, but not `druid`. */
export const isIdHeader = (header: string): boolean =>
  /(^(q|uu|gu)?|[\s_.])id$/i.test(header) || /[a-z]I[Dd]$/.test(header);

export const isKnownHeader = (header: string): boolean =>
  (['characters', 'relations', 'chapters'] as const).some((holds) =>
    fieldsOf(holds).some((field) => matchHeader(header, holds, field)),
  );

/** A key or header under which a character's relations of every kind are listed. */
export const listsAnyRelation = (header: string): boolean =>
  /^(relations?|relationships?|relatives|connections|links|edges|ties|人物关系|关系|関係|관계|liens|beziehungen|relaciones|связи|отношения)$/i.test(
    header,
  );
