import { count } from './en-browser';

/** The words of the chapter, the family tree and the map. */
export const enViews = {
  views: 'Views',
  viewNames: { rings: 'Rings', family: 'Family', map: 'Map', chapter: 'Chapter' },

  chapterPageTitle: (n: number, book: string) => `Chapter ${n} characters · ${book}`,
  chapterSummary: (n: number, book: string) =>
    `Who is in chapter ${n} of ${book}, who is new, and what changes between them. It says nothing of later chapters.`,
  chapterTagline: 'Who is in it, who is new, and what changes.',
  chapters: 'Chapters',
  readThisFar: 'I’ve read this far',
  yourPlace: 'Your place in the book',
  notReached: 'You have not reached this chapter',
  notReachedText: (place: number) =>
    `${place > 0 ? `Your place is chapter ${place}` : 'You have not started'}, so this page says nothing yet.`,
  backTo: (n: number) => `Back to chapter ${n}`,
  inChapter: 'In this chapter',
  newHere: 'New here',
  backAgain: 'Back after a while',
  learnt: 'What we learn',
  tieChanges: { begins: 'Ties that begin', changes: 'Ties that change', ends: 'Ties that end' },
  noLonger: (sentence: string) => `No longer: ${sentence}`,
  mentionCount: (n: number) => count(n, 'mention'),
  knownBefore: (name: string) => `Known until now as ${name}`,
  moreTies: (n: number) => `The characters’ own pages have ${count(n, 'more tie')}.`,
  quietChapter: 'This book’s data records nothing for this chapter.',

  familyOf: (name: string) => `The family of ${name}`,
  familySummary: (name: string, book: string) => `The family tree around ${name} in ${book}.`,
  familyTree: 'Family tree',
  noFamily: (name: string) => `No parent, child, partner or sibling of ${name} is known.`,
  noFamilyYet: (name: string) => `No parent, child, partner or sibling of ${name} is known so far.`,
  relatives: { parent: 'Parents', partner: 'Partners', sibling: 'Siblings', child: 'Children' },
  moreRelatives: (n: number) => count(n, 'more relative'),
  treeKey: {
    marriage: 'Married',
    other: 'Former, or not a marriage',
    byLaw: 'Adopted or step',
    more: 'More relatives: choose to see them',
  },
  seeTree: 'See the family tree',

  map: 'Map of the cast',
  mapTitle: (book: string) => `Everyone in ${book}: a map`,
  mapSummary: (book: string) => `The cast of ${book} at a glance, and who is close to whom.`,
  mapShows: (shown: number, more: number) =>
    `The map shows the ${shown} best connected. There ${more === 1 ? 'is' : 'are'} ${count(more, 'more character')}.`,
  mapHint: 'Drag to move. Pinch, or hold Ctrl and scroll, to zoom. With the keyboard: arrows, +, − and 0.',
  groups: 'Groups',
  mapControls: {
    zoomIn: 'Zoom in',
    zoomOut: 'Zoom out',
    fit: 'Show the whole map',
    play: 'Play',
    playHint: 'Play from chapter 1 to your place',
    stop: 'Stop',
    /** A function cannot be sent to the browser, so # stands for the number. */
    chapter: 'Chapter #',
  },
};

export type ViewMessages = typeof enViews;
