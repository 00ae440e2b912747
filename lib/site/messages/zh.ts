import type { Messages } from './en';
import { zhBrowser } from './zh-browser';

export const zh: Messages = {
  ...zhBrowser,

  library: '书库',
  tagline: '这个人是谁来着？',
  about: '人物关系图，只画到你读过的那一回。',
  searchBooks: '按书名或作者搜索',
  noBooks: '这里还没有书。添加一本：',
  byAuthor: (author) => `${author} 著`,
  characterCount: (n) => `${n} 位人物`,
  chapterCount: (n) => `${n} 回`,
  breadcrumbs: '当前位置',
  pages: '分页',
  pageOf: (page, pages) => `第 ${page} 页，共 ${pages} 页`,
  previous: '上一页',
  next: '下一页',

  bookSummary: (book) => `《${book}》里谁是谁，彼此是什么关系。`,
  principals: '主要人物',
  wholeCast: '全部人物',
  castTitle: (book) => `《${book}》人物表`,
  castSummary: (book) => `《${book}》的全部人物，分组列出。`,
  ungrouped: '其他',
  nobodyYet: '还没有人物登场。',

  characterSummary: (name, book) => `《${book}》中的${name}是谁，与其他人物是什么关系。`,
  relationships: '人物关系',
  mentions: '各回提及次数',
  lastSeen: (chapter) => `最近见于第 ${chapter} 回`,

  wholeStory: '后来的故事（含剧透）',
  storySoFar: '至今的故事',
  unmetText: '此人在后文才登场，所以本页不作任何透露。往下读之后，再调整阅读进度吧。',
  relationshipsOf: (name) => `了解${name}`,
  castSoFar: '已登场的人物',

  search: '搜索',

  relatedTo: (name) => `${name}和谁有什么关系…`,
  pathTitle: (from, to) => `${from}和${to}是什么关系？`,
  pathStart: '两位人物是什么关系？',
  steps: (n) => `相隔 ${n} 步`,
  noPath: '两人之间没有已知的联系。',
  noPathYet: '读到这里，两人之间还没有联系。',
  pathUnknown: '链接里的人物不在你已读到的人物之中。',
  swap: '反过来看',
  chooseAnother: '换一位人物',

  link: '链接',
  copyLink: '复制链接',
  copied: '已复制',
  copyFailed: '请选中文字后复制。',
  qrCode: '扫码在手机上打开本页',
  saveImage: '保存图片',
  embed: '嵌入你的网站',
  copyCode: '复制代码',
  cardAlt: (name) => `${name}的人物关系图`,

  missingTitle: '没有这个页面',
  missingText: '链接可能有误，或者页面已被移除。',
  missingCharacter: (book) => `《${book}》里没有这一页`,
  perhaps: '你要找的也许是',
};
