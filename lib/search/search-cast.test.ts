import { expect, it } from 'vitest';
import { parseBook } from '@/lib/book/parse-book';
import { snapshotOf } from '@/lib/cast/snapshot';
import { toSearchEntries } from './entries';
import { searchCast } from './search-cast';
import { SearchIndex } from './search-index';

const book = parseBook({
  title: 'The Road',
  chapters: 20,
  characters: [
    { id: 'liz', name: 'Elizabeth', aliases: ['Lizzy'], description: 'A friend of the Ranger.' },
    {
      id: 'ranger',
      name: 'The Ranger',
      description: ['A weathered guide.', { text: 'The heir to the throne.', from: 12 }],
      changes: [{ from: 12, name: 'King Aldous', shortName: 'Aldous' }],
    },
    { id: 'hill', name: 'Mrs Hill' },
    { id: 'late', name: 'Osric', from: 9, description: 'A spy.', aliases: [{ text: 'The Crow', from: 15 }] },
    { id: 'xi', name: '袭人', description: '宝玉房里的大丫鬟。' },
  ],
  relations: [{ source: 'hill', target: 'liz', label: 'housekeeper', inverse: 'mistress', from: 3, until: 8 }],
}).book!;
const plain = snapshotOf(book);
const snapshot = { ...plain, searchIndex: async () => new SearchIndex(toSearchEntries(book), plain.graph) };
const search = async (query, upto, findsUnmet?) =>
  (await searchCast(snapshot, query, { upto, limit: 10, findsUnmet })).map(({ name, alias, role, excerpt }) =>
    [name, alias, role, excerpt].filter(Boolean).join(' / '),
  );

it.each([
  ['Lizzie', 1, ['Elizabeth / Lizzy']],
  ['aldous', 11, []],
  ['aldous', 12, ['King Aldous']],
  ['ranger', 11, ['The Ranger']],
  ['ranger', 12, ['King Aldous / The Ranger', 'Elizabeth']],
  ['housekeeper', 2, []],
  ['the housekeep', 3, ['Mrs Hill / housekeeper']],
  ['housekeeper', 9, []],
  ['weathered guide', 1, ['The Ranger']],
  ['weathered friend', 1, []],
  ['throne', 11, []],
  ['throne', 12, ['King Aldous / The heir to the throne.']],
  ['spy', 8, []],
  ['丫鬟', 1, ['袭人']],
])('finds for %s at chapter %i: %j', async (query, upto, found) => expect(await search(query, upto)).toEqual(found));

it('finds those who come later by their first name alone, and says nothing of them', async () => {
  expect([await search('osric', 2), await search('crow', 2, true), await search('spy', 2, true)]).toEqual([[], [], []]);
  const [found] = await searchCast(snapshot, 'osric', { upto: 2, limit: 10, findsUnmet: true });
  expect(found.name).toBe('Osric');
  expect(found.summary).toBeUndefined();
});
