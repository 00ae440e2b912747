// The first use of a locale is slow, and a small number needs none.
const number = (n: number): string => (n < 1000 ? `${n}` : n.toLocaleString('en'));
export const count = (n: number, noun: string): string => `${number(n)} ${noun}${n === 1 ? '' : 's'}`;

/** The words that a page's first scripts need. All others belong in ./en, which they do not carry. */
export const enBrowser = {
  language: 'en',

  noMatches: (query: string) => `Nothing matches “${query}”.`,
  close: 'Close',

  bookTitle: (book: string) => `${book}: character map`,

  characterTitle: (name: string, book: string) => `${name} · ${book}`,
  noRelations: 'No known relationships',
  kinds: { family: 'Family', love: 'Love', friend: 'Friend', rival: 'Rival', other: 'Other' },
  /** On a line whose arrow points from the centre to the neighbour. */
  roleTowards: (label: string) => (label.endsWith(' of') ? label : `${label} of`),
  formerRole: (label: string) => `former ${label}`,
  formerly: (label: string) => `${label} (past)`,
  until: (chapter: number) => `until chapter ${chapter}`,
  isNew: 'new',
  through: (name: string) => `through ${name}`,

  diagram: 'Relationship diagram',
  skipDiagram: 'Skip the diagram',
  more: (n: number) => `${number(n)} more`,
  turnBack: 'Turn the outer ring back',
  turnOn: 'Turn the outer ring on',
  pause: 'Pause motion',
  play: 'Play motion',
  selected: (name: string, n: number) => `${name} is in the centre, with ${count(n, 'relationship')}.`,
  offline: 'You are offline. The page will catch up when you are back.',
  openOn: (site: string) => `Open on ${site}`,

  readUpTo: 'Read up to',
  chapter: (n: number) => `Chapter ${n}`,
  chapterBrief: (n: number) => `Ch. ${n}`,
  chapterNumber: 'Chapter',
  ofChapters: (n: number) => `of ${n}`,
  notStarted: 'Not started',
  wholeBook: 'Whole book',
  chapterBack: 'One chapter back',
  chapterOn: 'One chapter on',
  setPlace: 'Set',
  showWholeBook: 'Show the whole book',
  placeHint: 'Nothing after this chapter is shown.',
  keptAt: (chapter: number) => `This link goes further than you have read, so it stops at chapter ${chapter}.`,
  goOnTo: (chapter: number) => `Go on to chapter ${chapter}`,
  stay: 'Stay here',
  unmetTitle: 'You have not met this character yet',

  searchCharacters: 'Search characters',
  searchHint: 'A name, a nickname or part of one',
  pageFailed: 'This did not load. Try again',
  searchFailed: 'The search could not be reached. It will try again.',
  resultCount: (n: number) => count(n, 'result'),
  alsoCalled: (alias: string) => `also called ${alias}`,

  connected: (a: string, b: string) => `${a} and ${b} are connected`,

  share: 'Share',
  shareMore: 'QR code, image and embed',
  linkCopied: 'Link copied',
};

export type BrowserMessages = typeof enBrowser;
