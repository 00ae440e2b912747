import type { BrowserMessages } from './en-browser';

export const zhBrowser: BrowserMessages = {
  language: 'zh-Hans',

  noRelations: '暂无已知的关系',
  noneOfKind: '没有这一类关系',
  filterByKind: '只看一类关系',
  kinds: { family: '亲属', love: '情缘', friend: '朋友', rival: '对头', other: '其他' },
  roleTowards: (label) => `是其${label}`,
  formerRole: (label) => `昔日${label}`,
  formerly: (label) => `曾${label}`,
  until: (chapter) => `至第 ${chapter} 回`,
  since: (chapter) => `第 ${chapter} 回起`,
  span: (from, until) => `第 ${from < until ? `${from}–` : ''}${until} 回`,
  isNew: '新',
  justEnded: '刚结束',
  changesIn: (chapter) => `第 ${chapter} 回有变化`,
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

  readTo: (n) => `读到第 ${n} 回`,
  showing: (n) => `显示至第 ${n} 回`,
  chapterNumber: '回数',
  notStarted: '尚未开始',
  wholeBook: '全书',
  setPlace: '确定',
  unmetTitle: '你还没有读到这位人物',

  searchCharacters: '搜索人物',
  pageFailed: '加载失败，请重试',

  connected: (a, b) => `${a}与${b}有关联`,
};
