import type { Lexicon } from './lexicon';

/** In simplified forms only: see `simplify`. */
export const zh: Lexicon = {
  roles: {
    parent: '父 母 父亲 母亲 爸 爸爸 妈 妈妈 爹 娘 父母 生父 生母 亲生父亲 亲生母亲',
    child: '儿 子 儿子 女 女儿 儿女 子女 孩子 养子 义子 继子 长子 次子 独子 私生子 私生女 亲生儿子 亲生女儿',
    grandparent: '爷爷 奶奶 外公 外婆 姥姥 姥爷 祖父 祖母 外祖父 外祖母',
    grandchild: '孙 孙子 孙女 外孙 外孙女',
    sibling: '兄 哥 哥哥 兄长 弟 弟弟 姐 姊 姐姐 妹 妹妹',
    cousin: '表哥 表兄 表弟 表姐 表妹 堂哥 堂兄 堂弟 堂姐 堂妹',
    uncle:
      '叔 叔叔 伯 伯伯 舅 舅舅 姑 姑姑 姨 婶 婶婶 叔父 伯父 伯母 舅父 舅母 舅妈 姑父 姑母 姑妈 姨父 姨母 姨妈 姑夫 姨夫',
    nephew: '侄 侄子 侄儿 侄女 甥 外甥 外甥女',
    ancestor: '祖先 祖宗 先祖',
    descendant: '后代 后裔',
    parentInLaw: '公公 婆婆 岳父 岳母 丈人',
    childInLaw: '媳 儿媳 媳妇 儿媳妇 婿 女婿',
    siblingInLaw: '嫂 嫂子 姐夫 妹夫 弟媳 弟妹 小叔子 小姑子 小舅子 小姨子',
    spouse: '配偶 夫 丈夫 老公 妻 妻子 夫人 老婆',
    betrothed: '未婚夫 未婚妻',
    lover: '恋人 情人 男友 女友 男朋友 女朋友 情妇 情夫',
    friend: '友 朋友 好友 挚友 好朋友',
    enemy: '敌人 仇人',
    killer: '凶手',
    victim: '受害者 被害人',
    teacher: '师父 师傅 老师 师尊 导师 恩师 师母',
    student: '徒弟 弟子 学生 徒儿',
    fellowStudent: '师兄 师弟 师姐 师妹 学长 学姐 学弟 学妹',
    master: '主人 主子',
    servant: '仆 仆人 奴 丫环 丫鬟 丫头 小厮 侍女 随从 陪房 坐骑',
    leader: '主公 上司 上级 首领',
    follower: '手下 下属 部下 下级 部将 臣 门客',
    employer: '老板 雇主',
    employee: '员工 雇员',
  },
  neutral: { child: '孩子', spouse: '配偶', ancestor: '祖先', descendant: '后代' },
  terms: {
    family: {
      role: '重孙 曾孙 曾祖父 曾祖母',
      mutual: '亲戚 亲属 亲人 家人 妯娌 连襟 亲家 族人',
      pair: `父子 父女 母子 母女 兄弟 兄妹 姐弟 姐妹 姊妹 哥弟 兄弟姐妹 祖孙 爷孙 叔侄 侄叔 姑侄 舅甥 婆媳 翁婿 姑嫂 叔嫂 同父异母 同母异父
        双胞胎 家族 家庭 亲情 血缘 姻亲 表亲 亲子`,
      verb: '收养 抚养 生育 生',
    },
    love: {
      role: '妾 二房 妃 皇后 王后 心上人 心仪对象 暗恋对象 追求者 爱慕者 男宠',
      mutual: '配偶 恋人 情人 爱人 相好 伴侣',
      pair: '夫妻 夫妇 情侣 爱情 恋爱 婚姻 暧昧 婚约',
      verb: '爱 爱慕 喜欢 暗恋 单恋 追求 娶 嫁 嫁给 爱上',
    },
    friend: {
      role: '恩人',
      mutual: '友 朋友 好友 挚友 知己 闺蜜 盟友 战友 伙伴 同伴 好朋友',
      pair: '友情 友谊 结拜 结义 同盟 联盟 好兄弟',
      verb: '帮助 救 救助 保护 资助 支持 信任',
    },
    rival: {
      role: '叛徒',
      mutual: '敌人 仇人 对手 宿敌 死敌 情敌 政敌 仇敌',
      pair: '有仇 敌对 仇恨 竞争 冲突 对立 夺位',
      verb: '杀 杀死 杀害 杀了 刺杀 击杀 背叛 陷害 打败 击败 讨厌 恨 追杀 绑架 欺骗 囚禁',
    },
    other: {
      role: '保镖 前世 车夫 管家 买办 秘书 助手 助理 司机 护卫 侍卫 军师 谋士 房东 房客 继承人 监护人',
      mutual: '同学 同事 同僚 邻居 同门 同乡 搭档 室友 队友',
      pair: '君臣 主仆 师徒 师生 师兄弟 师姐妹 师兄妹 上下级 主从 团队 合作 继承 接班',
      verb: '认识 服侍 侍奉 教导 效忠 拜访 属于 隶属 师从 辅佐 利用 控制 雇佣 崇拜 怀疑',
    },
  },
};
