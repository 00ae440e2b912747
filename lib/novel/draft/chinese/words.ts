import { setOf, wordsOf } from '../lists';

/** Every list is in simplified characters. A traditional text is simplified before it meets them. */
const lettersOf = (list: string): Set<string> => new Set(list.replace(/\s/g, ''));

export const SURNAMES = lettersOf(`
  赵钱孙李周吴郑王冯陈褚卫蒋沈韩杨朱秦尤许何吕施张孔曹严华金魏陶姜戚谢邹喻柏窦章云苏潘葛奚范彭郎鲁韦昌马苗凤花方俞任袁柳鲍史唐
  费廉岑薛雷贺倪汤滕殷罗毕郝邬安常乐于时傅皮卞齐康伍余元卜顾孟黄穆萧尹姚邵湛汪祁毛禹狄米贝臧伏戴宋茅庞熊纪舒屈项祝董梁杜阮蓝闵
  席季麻贾路娄江童颜郭梅盛林刁钟徐邱骆高夏蔡田樊胡凌霍虞万柯管卢莫房裘缪解应宗丁宣邓郁单杭洪包诸左石崔吉龚程嵇邢裴陆荣翁荀羊惠
  甄封芮储靳段巫乌焦巴牧谷车侯全班秋仲伊宫宁仇栾甘厉戎祖武符刘景詹龙叶幸司韶黎薄白怀蒲鄂索赖卓蔺屠蒙池乔闻翟谭贡劳姬申冉雍桑桂
  牛扈燕浦尚农温庄晏柴瞿阎慕连茹习艾鱼容向古易戈廖耿满匡文寇欧沃越师巩聂晁敖冷辛阚简饶曾沙鞠丰关查荆游竺权盖桓楚岳肖闫涂佟商
  海牟苟覃兰邝郜迟麦展`);

export const DOUBLE_SURNAMES = setOf(`
  司马 上官 欧阳 夏侯 诸葛 闻人 东方 赫连 皇甫 尉迟 公羊 澹台 公冶 濮阳 淳于 单于 太叔 申屠 公孙 仲孙 轩辕 令狐 钟离 宇文 长孙 慕容 鲜于
  闾丘 司徒 司空 端木 拓跋 百里 东郭 呼延 西门 南宫 独孤 太史 完颜 耶律 纳兰 北堂`);

/** Surnames that begin hardly any other word. */
export const PLAIN_SURNAMES = lettersOf('赵李吴冯蒋沈韩秦吕张曹魏邹潘彭袁薛倪邵姚贾郭徐邱蔡卢邓崔龚邢裴刘詹谭廖聂');

/** Surnames that more often stand before a name as ordinary words: 向宝山 is "towards 宝山". */
export const WEAK_SURNAMES = lettersOf(
  '向顾权满于时方连常应任管容全满曾何许万高安怀单解劳谢闻盖越包封查习易幸盛别冷云白花风路房车师祖',
);

/** Particles, pronouns and the commonest verbs, none of which is likely in a name. */
export const FUNCTION_LETTERS = lettersOf(`
  的了着过是在不也又便就都还却才把被给让与跟说道曰问答笑听看见叫喊想走去到这那哪你我他她它咱俺您吾汝们么吗呢吧啊呀哩罢很太最更没
  个些等及或且而但因为以所此其每各已将要会能可请引领率遣令命使出入上下里内外前后边处自从往对只皆俱亦乃即遂既若则矣耳乎哉忙急再正
  吃喝打杀死战骂哭拿带做坐站回起来两几多有无今当欲足于写呵哈嗯啥谁怎甚`);

/** Those of them that no name has, however much else speaks for it. */
export const GRAMMAR_LETTERS = lettersOf('的了着是不这那哪你我他她它咱俺您吾汝们么吗呢吧啊呀哩很没个些就都把被说曰问');

/** Those of them with which a name may yet begin or, more rarely, end. */
export const MAY_BEGIN = lettersOf('上太自从可正无有多来道若令后入于哪');
export const MAY_END = lettersOf('正为道可若来出都前会能起从无多遂令处自有');

/** What opens a clause before its subject. */
export const LEADS = wordsOf(`
  只见 但见 忽见 却见 却说 且说 话说 再说 原来 于是 当下 此时 这时 那时 一时 彼时 此刻 随后 然后 可是 但是 不过 所以 因为 如今 次日 当时 只听 忽听 只有
  谁知 不想 这里 那里 这边 那边 一面 便是 正是 却是 就是 乃是 还是 那 这 而 但 又 便 却 见 是 有 连 和 与 同 因 后 时`);

export const SPEECH_VERBS = wordsOf('道 曰 说 问 答 喊 叫 骂 云 想');

/** What stands between a speaker and the verb of speaking. */
export const MANNERS = wordsOf(`
  笑 冷笑 大笑 微笑 苦笑 陪笑 笑着 忙 连忙 急忙 便 又 也 因 却 就 才 乃 遂 亦 方 只得 还 则 都 说 问 答 叹 喝 骂 叫 喊 哭 啐 劝 回 应 怒 惊 喜 大 奏 谏 告 禀 启 进 出 谢 泣 叱
  回答 点头 摇头 低声 轻声 高声 大声 小声 厉声 沉声 淡淡 冷冷 缓缓 开口 解释 继续 接着 忽然 突然 吩咐 寻思 心 暗 听了 见了 听 闻言 地 的 一面 上前 起身 含笑`);

/** What follows a person far more often than a place or a thing. */
export const HUMAN_VERBS = wordsOf(`
  道 曰 说 问 答 笑 听 闻 看 见 想 叹 哭 忙 便 急 引 领 率 大喜 大怒 大惊 大笑 大叫 大喝 点头 点了 摇头 摇了 心中 心里 心下 知道 觉得 只得 连忙 冷笑 低声 轻声 抬头 抬起 转身 起身
  皱 愣 盯 望着 站 坐 走 伸 沉默 二人 等 告诉 以为 晓得 明白 决定 喜欢 愿意 不敢 不肯 不愿 赶紧 自己 心 脸 眼`);

/** What a person is the object of. */
export const TAKE_PERSONS = wordsOf('与 和 跟 同 对 向 见 叫 命 令 请 问 给 被 把 让 替 唤 使 遣 谓 教 将');
export const TAKE_PLACES = wordsOf('至 到 往 在 于 守 取 回 入 进 出 据 屯 投 奔 离 攻 赴 过');
export const COUNTERS = lettersOf('个位名些众群各每几两诸');
export const PLACE_ENDINGS = lettersOf(
  '州郡县城府寺庙院园宫殿楼阁馆寨营镇村庄街路巷桥关口门河湖岭洞国家军兵氏人朝派帮宗室房会号店厂局市省山江',
);

/** Common nouns that speak, and forms of address that belong to no one person. */
export const COMMON_NOUNS = setOf(`
  众人 大家 有人 那人 此人 二人 两人 三人 一人 众将 诸将 众官 群臣 百官 左右 军士 军人 士兵 小军 探马 细作 使者 来人 从人 家人 下人 门人 旁人 别人 对方 自己
  小厮 丫头 丫鬟 丫环 婆子 媳妇 小丫头 老婆子 奴才 仆人 侍女 伙计 小二 店小二 店家 酒保 掌柜 庄客 公人 差人 门子 小校 喽罗 小喽罗 管家 主人 客人
  老人 老者 老头 老汉 老头子 老太婆 老头儿 老儿 少年 少女 青年 男人 女人 男子 女子 妇人 汉子 大汉 孩子 小孩 女孩 男孩 童子 姑娘 小姐 公子 先生 太太 夫人 娘子
  老爷 少爷 奶奶 老太太 大爷 二爷 大人 官人 相公 父亲 母亲 爸爸 妈妈 爷爷 哥哥 姐姐 弟弟 妹妹 兄弟 大哥 大姐 儿子 女儿 妻子 丈夫 老婆 婆婆 叔叔 嫂子 嫂嫂 舅舅
  和尚 道士 道人 道长 僧人 长老 师父 师傅 师兄 师弟 师姐 师妹 徒弟 弟子 老师 学生 医生 大夫 太医 护士 警察 司机 老板 经理 队长 秘书 记者
  皇帝 皇上 天子 陛下 太后 皇后 太子 公主 王爷 大王 国王 将军 丞相 军师 都督 太守 知府 知县 太尉 主公 太监 近臣 菩萨 妖精 妖怪 小妖 老妖 魔王 土地
  祖父 祖母 外公 外婆 岳父 岳母 老伴 太公 大嫂 大娘 大妈 老弟 老兄 老子 老娘 老爹 老大 老二 老三 老四 娘儿 爷儿 车夫 店伙 茶房 老妈子 小子 人家 大伙 大伙儿
  张罗 张望 哥儿 婶子 奶子 百姓 老天 老天爷 兄长 头领 太医 使君 小将军 常言 俗话 古人 于是 方才 连忙 马上 高声 高兴 许多 何况 何必 何不 何如 何故 任何 时候 方向 安排 常常 万一 曾经 应该 容易 明白 周围 白日 金银 王法 一面 一边`);

/** After a surname these make a name that is somebody's only one: 王夫人 is no other 王. */
export const OWN_TITLES = wordsOf(
  '夫人 太太 老太太 少奶奶 大嫂 姨妈 姨娘 姥姥 嬷嬷 妈妈 奶奶 婆婆 婆子 大娘 大妈 阿姨 太后 皇后 贵妃 贵人 国太 太公 老太 娘子 家的 母 氏 婆 妈 嫂 婶 妃',
);

/** Offices and callings, which follow a surname, or go before a whole name: 周厅长, 厅长周青禾. */
export const OFFICES = wordsOf(`
  厅长 局长 处长 科长 部长 省长 市长 县长 区长 乡长 镇长 村长 厂长 校长 院长 所长 社长 会长 站长 行长 组长 班长 队长 排长 连长 营长 团长 旅长 师长 军长 巡长 探长 船长
  董事长 主任 主席 书记 秘书 经理 总监 司令 政委 参谋 副官 委员 老板 掌柜 管家 老师 教授 博士 医生 大夫 律师 警官 师傅 掌门 长老
  丞相 太师 太尉 司徒 尚书 侍郎 御史 翰林 将军 都督 军师 先锋 太守 刺史 知府 知州 知县 府尹 县令 总兵 举人 秀才 员外`);

/** After a surname or a part of a given name, these are one more way to call somebody. */
export const COURTESY_TITLES = {
  male: wordsOf(`
    公 某 郎 兄 爷 叔 哥 伯 大哥 二哥 哥哥 兄弟 大爷 二爷 三爷 老爷 少爷 大叔 伯伯 叔叔 老爹 老汉 公子 相公 官人 大官人 先生 教头 师兄 师弟 大侠 道长`),
  female: wordsOf('姐 姐儿 姐姐 妹妹 大姐 姑娘 丫头 小姐 女士 师姐 师妹 二奶奶 大奶奶'),
  either: [...OFFICES, ...wordsOf('总 大人 老人 同学 同志')],
};

/** Before a surname or a part of a given name: 老周, 小满, 阿秋. */
export const FAMILIAR_PREFIXES = wordsOf('老 小 阿');
