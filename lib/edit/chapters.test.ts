import { expect, test } from 'vitest';
import { parseBook } from '@/lib/book/parse-book';
import { countAfter, shorten } from './chapters';
import { draftOf } from './draft';
import { takeIn } from './take-in';
import { toBook } from './to-book';

const TIDES = parseBook({
  title: 'Tides',
  chapters: ['Ebb', 'Slack', 'Flood', '', 'Storm'],
  opening: 4,
  characters: [
    {
      name: 'Ada',
      aliases: [{ text: 'The Gull', from: 5 }],
      changes: [
        { from: 5, name: 'Captain' },
        { from: 4, name: 'Mate' },
      ],
      mentions: [1, 2, 3, 4, 5],
    },
    { name: 'Tom', from: 2 },
    { name: 'Ben', from: 4 },
  ],
  relations: [
    { source: 'Tom', target: 'Ada', until: 4 },
    { source: 'Ben', target: 'Ada', from: 4, weights: [{ from: 5, weight: 2 }] },
  ],
}).book!;

test('what a lower count of chapters would cost is counted first', () => {
  expect([3, 4, 5].map((last) => countAfter(draftOf(TIDES), last))).toEqual([
    { titles: 1, characters: 2, relations: 2 },
    { titles: 1, characters: 1, relations: 1 },
    { titles: 0, characters: 0, relations: 0 },
  ]);
});

test('a shortened book keeps its earlier titles, and all that was dated later is in its last chapter', () => {
  const draft = shorten(3)(draftOf(TIDES));
  expect(countAfter(draft, 3)).toEqual({ titles: 0, characters: 0, relations: 0 });
  expect(parseBook(toBook(draft, 'tides')).book).toMatchObject({
    chapters: ['Ebb', 'Slack', 'Flood'],
    opening: 3,
    characters: [
      {
        aliases: [{ text: 'The Gull', from: 3 }],
        changes: [
          { from: 3, name: 'Mate' },
          { from: 3, name: 'Captain' },
        ],
        mentions: [1, 2, 12],
      },
      { from: 2 },
      { from: 3 },
    ],
    relations: [{ until: 3 }, { from: 3, weights: [{ from: 3, weight: 2 }] }],
  });
});

test('a file that gives only another count of chapters leaves the titles', () => {
  const { details } = takeIn({ ...TIDES, chapters: 6 }, 'edits')(draftOf(TIDES));
  expect(details.chapters).toEqual(['Ebb', 'Slack', 'Flood', '', 'Storm', '']);
});
