import { wordsOf } from '../lists';

/** Traditional and simplified forms of the letters that the rules and word lists of this folder use, the usual form first. */
const PAIRS = wordsOf(`
  寫写 來来 俠侠 個个 們们 僕仆 儲储 兒儿 內内 兩两 別别 則则 劉刘 勞劳 勸劝 卻却 厲厉 吳吴 呂吕 員员 問问 啟启 喚唤
  喬乔 單单 嗎吗 嘆叹 嘍喽 嚴严 國国 圍围 園园 塗涂 夥伙 婁娄 婦妇 媽妈 嬤嬷 嬸婶 孫孙 學学 宮宫 寧宁 審审 將将
  尋寻 對对 嶺岭 嶽岳 師师 帶带 幫帮 幾几 廝厮 廟庙 張张 後后 從从 愛爱 應应 懷怀 戰战 搖摇 據据 於于 時时 書书
  會会 東东 楊杨 榮荣 槍枪 樂乐 樓楼 橋桥 機机 櫃柜 權权 欒栾 歐欧 殺杀 沒没 況况 渾浑 湯汤 溫温 滿满 漢汉 為为
  烏乌 無无 營营 爺爷 獨独 環环 畢毕 當当 皺皱 監监 盧卢 眾众 稟禀 竇窦 範范 簡简 紀纪 納纳 細细 給给 經经 緩缓
  縣县 縱纵 總总 繆缪 繼继 續续 罵骂 罷罢 羅罗 習习 聞闻 聲声 聶聂 聽听 臺台 與与 興兴 荊荆 莊庄 華华 萬万 葉叶
  著着 蓋盖 蔣蒋 蕭萧 薩萨 藍蓝 藺蔺 蘇苏 蘭兰 處处 衛卫 裡里 見见 親亲 覺觉 計计 記记 許许 話话 該该 說说 誰谁
  請请 諫谏 諱讳 諸诸 謂谓 謝谢 譙谯 譚谭 護护 讓让 豐丰 貝贝 貢贡 貴贵 費费 賀贺 賈贾 賴赖 趙赵 車车 軍军 軒轩
  輕轻 轄辖 轅辕 轉转 農农 這这 連连 進进 遊游 過过 遲迟 還还 邊边 鄒邹 鄔邬 鄧邓 鄭郑 鄺邝 醫医 釋释 銀银 錢钱
  鍾钟 鎮镇 長长 門门 閆闫 開开 閔闵 閣阁 閭闾 閻阎 關关 闞阚 陳陈 陸陆 陽阳 隊队 隨随 雙双 離离 雲云 鞏巩 韋韦
  韓韩 項项 領领 頭头 顏颜 顧顾 風风 餘余 館馆 饒饶 馬马 馮冯 駱骆 驚惊 鬱郁 魚鱼 魯鲁 鮑鲍 鮮鲜 鳳凤 麥麦 麼么
  姪侄 義义 養养 鄰邻 廳厅 廠厂 編编 輯辑 導导 戀恋 敵敌 現现 複复 歿殁 斬斩 縊缢 盡尽 訂订 職职 獄狱 結结 團团
  檢检 組组 鄉乡 謀谋 統统 調调 擔担 舉举
  黃黄 點点 齊齐 龍龙 龐庞 龔龚 侷局 係系 倖幸 傢家 卽即 啓启 喫吃 噹当 嚮向 囌苏 孃娘 彆别 慼戚 懞蒙 擡抬 敎教
  旣既 曏向 査查 樑梁 檯台 歎叹 淩凌 濛蒙 瀋沈 爲为 矇蒙 硃朱 祕秘 穀谷 箇个 繫系 纔才 羣群 舘馆 蓆席 蔔卜 薑姜
  衆众 衕同 衚胡 裏里 説说 迴回 週周 鈡钟 錶表 鎭镇 鐘钟 闆板 闇暗 隻只 鞦秋 顔颜 颱台 駡骂 鬍胡 麪面 麫面 麵面
  麽么 齣出`);

const SIMPLIFIED = new Map(PAIRS.map((pair) => [pair.charAt(0), pair.charAt(1)]));
const TRADITIONAL = new Map(PAIRS.toReversed().map((pair) => [pair.charAt(1), pair.charAt(0)]));
const ANY_TRADITIONAL = new RegExp(`[${[...SIMPLIFIED.keys()].join('')}]`, 'g');

/** Letter for letter, so that positions stay the same. */
export function simplify(text: string): string {
  return text.replace(ANY_TRADITIONAL, (letter) => SIMPLIFIED.get(letter) ?? letter);
}

/** A simplified letter, with its traditional forms. */
export const formsOf = (letter: string): string =>
  letter + PAIRS.flatMap(([traditional, simplified]) => (simplified === letter ? [traditional] : [])).join('');

/** Good enough for the family labels, and not for any text. */
export function toTraditional(label: string): string {
  return label.replace(/[亲儿孙]/g, (letter) => TRADITIONAL.get(letter) ?? letter);
}

export function isTraditional(text: string): boolean {
  return (text.match(ANY_TRADITIONAL)?.length ?? 0) > text.length / 40;
}
