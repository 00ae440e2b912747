import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { parseBook } from '@/lib/book/parse-book';
import { CastGraph } from '@/lib/cast/graph';
import { toSkeleton } from '@/lib/cast/skeleton';
import { isKnown, knownPartOf } from '@/lib/cast/visibility';
import { toSearchEntries } from './entries';
import { SearchIndex } from './search-index';

const bookOf = (characters, relations = []) => parseBook({ title: 'The Harbour', characters, relations }).book!;

function searchIn(book) {
  const stored = JSON.parse(JSON.stringify(toSearchEntries(book)));
  const index = new SearchIndex(stored, new CastGraph(toSkeleton(book)));
  return (query, upto?, limit = 10) =>
    index
      .search(query, upto, limit)
      .map(({ character, alias }) => book.characters[character].id + (alias ? ` as ${alias}` : ''));
}

describe('search', () => {
  const search = searchIn(
    bookOf(
      [
        { id: 'ada', name: 'Adeline Quill', shortName: 'Ada', aliases: ['Miss Addie', { text: 'The Gull', from: 9 }] },
        { id: 'tom', name: 'Tom Quill' },
        { id: 'zoe', name: 'Zoë O’Hara-Strauß' },
        { id: 'gill', name: 'Gill', from: 2 },
        { id: 'who', name: '???' },
        { id: 'jia', name: '贾宝玉', shortName: '宝玉', aliases: ['怡红公子'] },
        { id: 'zhen', name: '甄宝玉' },
        { id: 'shan', name: '单聘仁' },
        { id: 'lv', name: '吕布' },
      ],
      [{ source: 'tom', target: 'zoe', from: 5 }],
    ),
  );

  it.each([
    ['quill ade', ['ada']],
    ['ＴＯＭ', ['tom']],
    ['ada', ['ada as Ada']],
    ['addie quill', ['ada as Miss Addie']],
    ['zoe strauss', ['zoe']],
    ['ohara', ['zoe']],
    ['tom qiull', ['tom']],
    ['adelinne', ['ada']],
    ['???', ['who']],
    ['宝', ['jia', 'zhen']],
    ['红公', ['jia as 怡红公子']],
    ['贾保玉', ['jia']],
    ['遗红公子', ['jia as 怡红公子']],
    ['jiabaoyv', ['jia']],
    ['baoyu', ['jia', 'zhen']],
    ['jia baoyu', ['jia']],
    ['jby', ['jia']],
    ['yihong', ['jia as 怡红公子']],
    ['shanpin', ['shan']],
    ['danpin', ['shan']],
    ['lvbu', ['lv']],
    ['lubu', ['lv']],
    ['lü bu', ['lv']],
  ])('for %s finds %j', (query, found) => expect(search(query)).toEqual(found));

  it.each(['', '  ', '🙂', '.*', '([\\', '\ud800', 'x'.repeat(100_000)])('finds nothing for odd query %#', (query) => {
    expect(search(query)).toEqual([]);
  });

  it('ranks by the connections known so far, then by id', () => {
    expect([search('quill', 4), search('quill', 5)]).toEqual([
      ['ada', 'tom'],
      ['tom', 'ada'],
    ]);
  });

  it('treats a hidden alias as a typo, like any word that nobody has', () => {
    expect([search('gull', 1), search('gull', 8), search('gull', 9)]).toEqual([[], ['gill'], ['ada as The Gull']]);
  });

  it('answers as if the book ended at the chapter, whatever the limit', () => {
    const text = fc.stringMatching(/^[ab]{2,5}( [ab]{2,5})?$/);
    const from = fc.integer({ min: 1, max: 4 });
    const person = fc.record({ name: text, from, aliases: fc.array(fc.record({ text, from }), { maxLength: 2 }) });
    const people = fc.array(person, { minLength: 8, maxLength: 12 });
    const ties = fc.array(fc.tuple(fc.nat(7), fc.nat(7), from));
    fc.assert(
      fc.property(people, ties, text, from, fc.integer({ min: 1, max: 3 }), (cast, pairs, query, upto, limit) => {
        const book = bookOf(
          cast.map((one, at) => ({ ...one, id: `c${at}` })),
          pairs.map(([a, b, from]) => ({ source: `c${a}`, target: `c${b}`, from })),
        );
        const characters = book.characters.filter((c) => isKnown(c.from, upto)).map((c) => knownPartOf(c, upto));
        const isMet = (id) => characters.some((one) => one.id === id);
        const relations = book.relations.filter((r) => isKnown(r.from, upto) && isMet(r.source) && isMet(r.target));
        const expected = searchIn({ ...book, characters, relations })(query, undefined, 100).slice(0, limit);
        expect(searchIn(book)(query, upto, limit)).toEqual(expected);
      }),
      { seed: 1, numRuns: 300 },
    );
  });
});
