import { formsOf } from '../draft/chinese/simplify';
import { anyOf, wordsOf } from '../draft/lists';
import { NAME, SURE, type Cues } from './cues';

/** Matches either script. The letters of a class in brackets stay as they are written. */
const pattern = (source: string, flags = 'u'): RegExp =>
  new RegExp(
    source.replace(/\[[^\]]*\]|\p{sc=Han}/gu, (found) => (found.length > 1 ? found : `[${formsOf(found)}]`)),
    flags,
  );

const RELATIVE = anyOf(
  wordsOf(`
  父亲 母亲 爸爸 妈妈 儿子 女儿 长子 次子 幼子 独子 长女 次女 哥哥 姐姐 弟弟 妹妹 兄弟 大哥 胞弟 胞妹 堂兄 堂弟 表哥 表姐 表弟 表妹
  丈夫 妻子 老婆 媳妇 嫡妻 夫人 太太 女婿 岳父 岳母 嫂子 姐夫 妹夫 祖父 祖母 爷爷 奶奶 外公 外婆 孙子 孙女 叔叔 叔父 伯父 婶婶 姑姑
  姑妈 舅舅 姨妈 侄子 侄儿 侄女 外甥 外甥女 养子 养女 养父 义子 义父 继母 继父 前妻 前夫 未婚妻 未婚夫 情人 恋人 男友 女友 朋友
  好友 同学 同事 战友 邻居 师父 师傅 师兄 师姐 师弟 师妹 徒弟 弟子 学生 部下 部将 手下 上司 助手 搭档 心腹 对手 敌人
  之子 之女 之妻 之夫 之父 之母 之兄 之弟 之妹 之孙 之侄 之后`),
);
const CALLING = anyOf([
  ...wordsOf(`
  皇帝 皇后 太后 太子 公主 国王 丞相 宰相 尚书 侍郎 御史 太守 刺史 知府 知县 县令 都督 提督 总督 巡抚 将军 大将 校尉 都尉 军师 谋士
  教头 都头 捕头 统领 首领 头领 掌门 帮主 长老 秀才 举人 进士 和尚 道士 尼姑 丫头 丫鬟 侍女 仆人 小厮 管家 奶娘 乳母 掌柜 伙计
  老板 商人 农民 工人 木匠 铁匠 裁缝 车夫 司机 保姆 保镖 警察 刑警 侦探 医生 大夫 护士 教授 博士 作家 诗人 画家 记者 编辑 秘书 书记
  主任 经理 总裁 主席 总统 司令 政委 参谋 顾问 助理 会计 导演 检察官 法官 军官 警官 学家 专家 老师 教师 律师 工程师 厨师 法师`),
  ...[...'省市县镇乡村厅局处科部院校厂所队组班排连营团师军族会社馆船站'].map((unit) => `${unit}长`),
  '董事长',
  '检察长',
  String.raw`\p{sc=Han}(?<![人官动])员`,
]);
const ROLE = `(?:${RELATIVE}|${CALLING})`;
const CLAUSE = `[^，,。．；：！？“”「」${NAME}]`;
const ENDS = '(?=[，,。．；、！])';
const IS = '(?:乃是?|(?:本来|原来|本|原|便|就|正|现在)?(?:是|系)|现任|时任|担任|现为|官拜)';
const NAMED = '(?:名叫|名唤|叫做|叫作|唤作|唤做|名曰|名为|(?:小|乳|学|本)名(?:叫|唤)?)';
/** Where the name opens its clause, so that it is not the object of something else. */
const SUBJECT = `(?<=(?:^|[，,。．；：“「\\s]|这|那|原来|叫|唤)${NAME})`;

const cue = (weight: number, source: string): Cues['who'][number] => ({ weight, pattern: pattern(source) });

const IN_PIECES = pattern(
  String.raw`复?姓(\p{sc=Han}{1,2}?)[，,]?(?:单|双)?名(?:唤|叫)?(?:一个)?(\p{sc=Han}{1,2}?)字?(?=[，,。．；]|表?字)`,
  'gu',
);
const EVENTS =
  '(?:死了|已死|身亡|而亡|而死|去世|病逝|病故|殁|薨|牺牲|遇害|被杀|自杀|自尽|自缢|自刎|被捕|入狱|出家|嫁|娶|成亲|结婚|订婚|离婚|升任|调任|免职|辞职|即位|投降|失踪)';

export const CHINESE: Cues = {
  who: [
    cue(SURE + 2, `${NAME}${SUBJECT}[，,]?${IS}(?<words>(?![不在因为怕要想说被让从把])${CLAUSE}{0,22}${ROLE})${ENDS}`),
    cue(SURE + 2, `(?:${NAMED}|(?:位|个)叫)${NAME}的?[，,]${IS}(?<words>${CLAUSE}{3,22})${ENDS}`),
    cue(SURE + 1, `${ROLE}[^。．；]{0,12}${NAMED}${NAME}|${NAMED}${NAME}[^。．；]{0,24}${ROLE}${ENDS}`),
    cue(
      SURE + 1,
      `(?<words>${CLAUSE}{2,12}(?:的${ROLE}|之[子女妻夫父母兄弟妹孙孫侄]))[，,、]?${NAME}(?=[，,。．；、])`,
    ),
    cue(
      SURE,
      `(?:人也?|人氏)[，,]${NAMED}${NAME}|${NAME}[，,]?表?字${CLAUSE}{2}[，,]${CLAUSE}{2,12}人(?:氏|也)?${ENDS}`,
    ),
    cue(
      SURE,
      `(?<=^|[，,。．；：“「\\s、])(?<words>(?:(?![了着过见问对和与给向让叫请是他她])${CLAUSE}){2,10}${ROLE})${NAME}`,
    ),
    cue(4, `${ROLE}${NAME}|${NAMED}${NAME}|${NAME}[，,]?表?字|(?:我叫|我是|这是|这位是)${NAME}`),
    cue(3, `${NAME}${SUBJECT}[，,]?(?:${IS}|今年|年方|生得|自幼|出身|从小)`),
  ],
  sequel: pattern(`^\\P{L}*(?:他|她|此人|这人)${IS}${CLAUSE}{0,22}(?:${ROLE}|人)`),
  change: pattern(`${NAME}${CLAUSE}{0,6}${EVENTS}|(?:杀了|杀死|斩了|嫁给|娶了|逮捕|封|立)${NAME}`),
  roles: pattern(`${ROLE}|爱上|喜欢|夫妻|夫妇|结婚|结拜|嫁|娶`, 'gu'),
  leansOnOther: pattern('^(?:他|她|其|你|自己)'),
  length: 120,
  joinNames: (sentence) => sentence.replace(IN_PIECES, '名叫$1$2'),
  toLine: (words) => `${words}。`,
};
