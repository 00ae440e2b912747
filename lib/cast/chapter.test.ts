import { expect, it } from 'vitest';
import { parseBook } from '@/lib/book/parse-book';
import { chapterOf, parseChapter } from './chapter';
import { snapshotOf } from './snapshot';

const file = {
  title: 'The Harbour',
  chapters: 6,
  characters: [
    { name: 'Ada', mentions: [9, 1, 1, 1, 1, 2], description: ['A pilot.', { text: 'She sails.', from: 6 }] },
    { name: 'Tom', mentions: [3, 0, 0, 0, 0, 5], changes: [{ from: 6, name: 'Sir Thomas' }] },
    { name: 'Gull', from: 6, mentions: [0, 4, 0, 0, 0, 1] },
    { name: 'Ben', mentions: [0, 0, 2, 0, 0, 0] },
  ],
  relations: [
    { source: 'Tom', target: 'Ada', label: 'suitor', until: 5 },
    { source: 'Ada', target: 'Tom', label: 'wife', inverse: 'husband', from: 6 },
    { source: 'Gull', target: 'Ada', label: 'rival' },
    { source: 'Ben', target: 'Ada', label: 'debtor', until: 5 },
  ],
};
const chapterAt = (number, book = file) => chapterOf(snapshotOf(parseBook(book).book), number);
const tiesOf = ({ ties }) =>
  ties
    .map(
      ({ one, change, begun, ended }) =>
        `${one.id} ${change} +${begun.map(({ label }) => label)} -${ended.map(({ label }) => label)}`,
    )
    .sort();

it('lists the most mentioned first, and says who is new, back, renamed or better known', async () => {
  expect((await chapterAt(6)).people).toMatchObject([
    { name: 'Sir Thomas', mentions: 5, lastMentioned: 1, formerName: 'Tom' },
    { name: 'Ada', summary: 'A pilot.', news: ['She sails.'] },
    { name: 'Gull', isNew: true },
  ]);
  expect((await chapterAt(3)).people.map(({ id, isNew }) => [id, isNew])).toEqual([
    ['ben', true],
    ['ada', undefined],
  ]);
});

it('tells of a tie’s end only in the chapter after its last, and of nobody before they are met', async () => {
  expect(tiesOf(await chapterAt(5))).toEqual([]);
  expect(tiesOf(await chapterAt(6))).toEqual([
    'ben ends + -debtor',
    'gull begins +rival -',
    'tom changes +husband -suitor',
  ]);
  expect(JSON.stringify(await chapterAt(2))).not.toMatch(/Gull|Sir|sails/);
});

it('has arrivals and changes for a book without mention counts', async () => {
  const chapter = await chapterAt(6, {
    ...file,
    characters: file.characters.map((each) => ({ ...each, mentions: undefined })),
  });
  expect(chapter.people.filter(({ isNew }) => isNew).map(({ id }) => id)).toEqual(['gull']);
  expect(chapter.ties).toHaveLength(3);
});

it('has one URL for each chapter', () => {
  expect(['6', '7', '0', '06', '1.0', '-1', ''].map((segment) => parseChapter(segment, 6)).filter(Boolean)).toEqual([
    6,
  ]);
});
