import { LEXICONS } from '../words';
import { split } from '../words/lexicon';
import { keyOf } from './fields';

/** Two columns whose headers mirror each other, such as `from_id` and `to_id`. */
export interface HeaderPair {
  first: number;
  second: number;
  /** What is left of both without the words that tell them apart: "id". */
  stem: string;
  /** 0 for true mirrors. Higher for `character, related_to`, and highest if the first is a bare `id`. */
  doubt: number;
}

const SIDES = (
  'source:target src:dst src:dest src:tgt src:trg source:destination source:dest origin:destination from:to head:tail ' +
  'subject:object subj:obj start:end first:second left:right ' +
  '源:目标 来源:目标 起点:终点 起始:结束 起始:目标 起始:终止 开始:结束 头:尾 主体:客体 主语:宾语 主:客 从:到 ' +
  '1:2 0:1 a:b x:y u:v i:j h:t s:o one:two 一:二 甲:乙'
)
  .split(' ')
  .concat(Object.values(LEXICONS).flatMap(({ ends }) => split(ends)))
  .map((pair) => pair.split(':').map(keyOf) as [string, string]);

const FOREIGN_NAMES = Object.values(LEXICONS).flatMap(({ headers }) => split(headers?.name).map(keyOf));
const PERSON = `(characters?|char|persons?|people|individual|nodes?|vertex|entity|actor|hero|member|who|人物|角色|实体|节点|人|方|persona|${FOREIGN_NAMES.join('|')})?`;
export const STEMS = {
  id: new RegExp(`^${PERSON}(id|key|identity|编号)$`),
  name: new RegExp(`^${PERSON}(name|label|姓名|名字|名称|名)$`),
  plain: new RegExp(`^${PERSON}$|^[cnpve]$`),
  group: /(group|family|house|faction|clan|team|category|家族|阵营|势力|分组|类别|门派)$/,
};
const OTHER = new RegExp(
  `^((is)?(related|connected|linked)(to|with)?|other|relative|with|to|of|target|相关|关联|关系(?=人)|对方|对象|关系对象|亲属)${PERSON}(name|id|姓名)?$`,
);

function stemOf(first: string, second: string): string | undefined {
  if (first === second) return STEMS.name.test(first) || STEMS.plain.test(first) ? first : undefined;
  for (const [one, other] of SIDES) {
    for (let at = first.indexOf(one); at >= 0; at = first.indexOf(one, at + 1)) {
      const [before, after] = [first.slice(0, at), first.slice(at + one.length)];
      if (before + other + after === second) return before + after;
    }
  }
  return undefined;
}

/** `name, name2` and `Character, Related to`. */
const isLoosePair = (first: string, second: string): boolean =>
  first !== second &&
  [STEMS.plain, STEMS.name, STEMS.id].some((stem) => stem.test(first)) &&
  (OTHER.test(second) || second.replace(/[12]$/, '') === first);

/** Wider tables are matrices or measurements. */
const WIDEST = 100;

export function headerPairs(header: readonly string[]): HeaderPair[] {
  const keys = header.slice(0, WIDEST).map(keyOf);
  return keys.flatMap((one, first) =>
    keys.flatMap((other, second) => {
      const stem = one && other && (one === other ? first < second : true) ? stemOf(one, other) : undefined;
      if (stem !== undefined) return [{ first, second, stem, doubt: 0 }];
      return one && isLoosePair(one, other) ? [{ first, second, stem: one, doubt: one === 'id' ? 2 : 1 }] : [];
    }),
  );
}

export const namesPeople = ({ stem }: HeaderPair): boolean =>
  [STEMS.id, STEMS.name, STEMS.plain].some((each) => each.test(stem));
