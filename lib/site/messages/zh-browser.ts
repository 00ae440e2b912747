import type { BrowserMessages } from './en-browser';

export const zhBrowser: BrowserMessages = {
  language: 'zh-Hans',

  noMatches: (query) => `没有找到“${query}”。`,
  close: '关闭',

  bookTitle: (book) => `《${book}》人物关系图`,

  characterTitle: (name, book) => `${name} · ${book}`,
  noRelations: '暂无已知的关系',
  kinds: { family: '亲属', love: '情缘', friend: '朋友', rival: '对头', other: '其他' },
  roleTowards: (label) => `是其${label}`,
  formerRole: (label) => `昔日${label}`,
  formerly: (label) => `曾${label}`,
  until: (chapter) => `至第 ${chapter} 回`,
  isNew: '新',
  through: (name) => `经由${name}`,

  diagram: '人物关系图',
  skipDiagram: '跳过关系图',
  more: (n) => `还有 ${n} 位`,
  turnBack: '向后转动外圈',
  turnOn: '向前转动外圈',
  pause: '暂停动画',
  play: '播放动画',
  selected: (name, n) => `已选中${name}，与 ${n} 位人物有关系。`,
  offline: '网络已断开，恢复后页面会自动更新。',
  openOn: (site) => `在 ${site} 打开`,

  readUpTo: '读到',
  chapter: (n) => `第 ${n} 回`,
  chapterBrief: (n) => `第 ${n} 回`,
  chapterNumber: '回数',
  ofChapters: (n) => `共 ${n} 回`,
  notStarted: '尚未开始',
  wholeBook: '全书',
  chapterBack: '上一回',
  chapterOn: '下一回',
  setPlace: '确定',
  showWholeBook: '显示全书',
  placeHint: '此回之后的内容一概不显示。',
  keptAt: (chapter) => `这个链接超出了你的阅读进度，已停在第 ${chapter} 回。`,
  goOnTo: (chapter) => `前往第 ${chapter} 回`,
  stay: '留在这里',
  unmetTitle: '你还没有读到这位人物',

  searchCharacters: '搜索人物',
  searchHint: '姓名、别名或拼音',
  pageFailed: '加载失败，请重试',
  searchFailed: '暂时无法搜索，稍后会自动重试。',
  resultCount: (n) => `${n} 个结果`,
  alsoCalled: (alias) => `又称${alias}`,

  connected: (a, b) => `${a}与${b}有关联`,

  share: '分享',
  shareMore: '二维码、图片与嵌入',
  linkCopied: '链接已复制',
};
