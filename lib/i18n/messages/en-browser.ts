// The first use of a locale is slow, and a small number needs none.
const number = (n: number): string => (n < 1000 ? `${n}` : n.toLocaleString('en'));
export const count = (n: number, noun: string): string => `${number(n)} ${noun}${n === 1 ? '' : 's'}`;

/** The words that a page's first scripts need. All others belong in ./en, which they do not carry. */
export const enBrowser = {
  language: 'en',

  noRelations: 'No known relationships',
  noneOfKind: 'None of this kind',
  filterByKind: 'Show one kind of relationship',
  kinds: { family: 'Family', love: 'Love', friend: 'Friend', rival: 'Rival', other: 'Other' },
  /** On a line whose arrow points from the centre to the neighbour. */
  roleTowards: (label: string) => (label.endsWith(' of') ? label : `${label} of`),
  formerRole: (label: string) => `former ${label}`,
  formerly: (label: string) => `${label} (past)`,
  until: (chapter: number) => `until chapter ${chapter}`,
  since: (chapter: number) => `from ch. ${chapter}`,
  span: (from: number, until: number) => `ch. ${from < until ? `${from}–` : ''}${until}`,
  isNew: 'new',
  justEnded: 'just ended',
  changesIn: (chapter: number) => `Changes in ch. ${chapter}`,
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

  readTo: (n: number) => `Read to ch. ${n}`,
  showing: (n: number) => `Up to ch. ${n}`,
  chapterNumber: 'Chapter',
  notStarted: 'Not started',
  wholeBook: 'Whole book',
  setPlace: 'Set',
  unmetTitle: 'You have not met this character yet',

  searchCharacters: 'Search characters',
  pageFailed: 'This did not load. Try again',

  connected: (a: string, b: string) => `${a} and ${b} are connected`,
};

export type BrowserMessages = typeof enBrowser;
