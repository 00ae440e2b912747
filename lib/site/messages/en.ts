import { count, enBrowser } from './en-browser';

export const en = {
  ...enBrowser,

  library: 'Library',
  tagline: 'Who is this again?',
  about: 'Character maps that stop at the chapter you have reached.',
  searchBooks: 'Search by title or author',
  noBooks: 'There are no books here yet. Add one with',
  byAuthor: (author: string) => `by ${author}`,
  characterCount: (n: number) => count(n, 'character'),
  chapterCount: (n: number) => count(n, 'chapter'),
  breadcrumbs: 'Breadcrumbs',
  pages: 'Pages',
  pageOf: (page: number, pages: number) => `Page ${page} of ${pages}`,
  previous: 'Previous',
  next: 'Next',

  bookSummary: (book: string) => `Who is who in ${book}, and what they are to each other.`,
  principals: 'Principal characters',
  wholeCast: 'The whole cast',
  castTitle: (book: string) => `Characters in ${book}`,
  castSummary: (book: string) => `Every character in ${book}, group by group.`,
  ungrouped: 'Others',
  nobodyYet: 'No one has appeared yet.',

  characterSummary: (name: string, book: string) =>
    `Who ${name} is in ${book}, and how they are related to the others.`,
  relationships: 'Relationships',
  mentions: 'Mentions by chapter',
  lastSeen: (chapter: number) => `Last seen in chapter ${chapter}`,

  wholeStory: 'The rest of the story (spoilers)',
  storySoFar: 'The story so far',
  unmetText:
    'They come later in the book, so this page says nothing about them. Move your place when you have read on.',
  relationshipsOf: (name: string) => `More about ${name}`,
  castSoFar: 'Everyone met so far',

  search: 'Search',

  relatedTo: (name: string) => `How is ${name} related to…`,
  pathTitle: (from: string, to: string) => `How is ${from} related to ${to}?`,
  pathStart: 'How are two characters related?',
  steps: (n: number) => count(n, 'step'),
  noPath: 'No connection between them is known.',
  noPathYet: 'No connection between them is known yet.',
  pathUnknown: 'That link names someone who is not among the characters you have met.',
  swap: 'The other way round',
  chooseAnother: 'Choose someone else',

  link: 'Link',
  copyLink: 'Copy link',
  copied: 'Copied',
  copyFailed: 'Select the text to copy it.',
  qrCode: 'Scan to open this page on a phone',
  saveImage: 'Save image',
  embed: 'Embed on your site',
  copyCode: 'Copy code',
  cardAlt: (name: string) => `The relationships of ${name}, as a diagram`,

  missingTitle: 'There is no such page',
  missingText: 'The link may be mistyped, or the page may have been removed.',
  missingCharacter: (book: string) => `${book} has no such page`,
  perhaps: 'Perhaps you meant',
};

export type Messages = typeof en;
