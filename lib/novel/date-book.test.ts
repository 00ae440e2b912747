import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { parseBook } from '@/lib/book/parse-book';
import { dateBook } from './date-book';

const chaptersOf = (texts) => texts.map((text) => ({ text }));
const date = (file, ...texts) => dateBook(parseBook({ title: 'The Harbour', ...file }).book!, chaptersOf(texts));
const cast = (characters, ...texts) => date({ characters }, ...texts).book.characters;

describe('a name', () => {
  it.each([
    ['Ada Quill', 'said Ada\nQuill.'],
    ['Elizabeth', 'said Eliza-\nbeth.'],
    ['Mr Quill', 'said Mr. Quill'],
    ['Mr. Quill', 'said Mr\u00a0Quill'],
    ['J. R. Quill', 'said J.R. Quill'],
    ["Tom O'Hara", 'Tom O’Hara’s boat'],
    ['Ada', 'ADA WAS LATE'],
    ['Ada', 'it was _Ada_--again'],
    ['ADA QUILL', 'said Ada Quill'],
    ['The Gull', 'said the Gull'],
    ['Thenardier', 'said The\u0301nardier'],
    ['Tom (the elder)', 'said Tom'],
    ['黛玉', '只见黛\n玉来了'],
    ['冉·阿让', '冉阿让来了'],
  ])('%s is found in %j', (name, text) => {
    expect(cast([{ name }], 'Nobody.', text)[0]).toMatchObject({ from: 2, mentions: [0, 1] });
  });

  it.each([
    ['Ada', 'Adam went to Canada.'],
    ['Rose', 'The tide rose.'],
    ['Will', '“Will you come?”'],
    ['Don', 'Don’t.'],
    ['Hara', 'O’Hara came.'],
    ['Ada Quill', 'He saw Ada. Quill was out.'],
    ['.*', 'Anything at all.'],
  ])('%s is not found in %j', (name, text) => {
    const { book, neverFound, warnings } = date({ characters: [{ name }] }, text);
    expect([neverFound, book.characters[0]!.from]).toEqual([[name], undefined]);
    expect(warnings).toEqual([expect.stringContaining(name)]);
  });

  it('gives way to a longer one that overlaps it', () => {
    const people = [{ name: 'Quill' }, { name: 'Mrs Quill' }, { name: '宝玉' }, { name: '甄宝玉' }];
    expect(cast(people, 'Mrs. Quill 甄宝玉', 'Quill 宝玉').map(({ from }) => from)).toEqual([2, 1, 2, 1]);
  });

  it('counts as a short name unless someone else has it too', () => {
    const people = [
      { name: 'Ada Quill', shortName: 'Ada' },
      { name: 'Tom Quill', shortName: 'Tom' },
      { name: 'Tom Reed', shortName: 'Tom' },
    ];
    const found = cast(people, 'Ada and Tom.', 'Tom Quill and Ada Quill.', 'Tom Reed.');
    expect(found.map(({ mentions }) => mentions!.join())).toEqual(['1,1,0', '0,1,0', '0,0,1']);
    expect(found.map(({ from }) => from)).toEqual([1, 2, 3]);
  });

  it('dates namesakes by its first use, with a warning and no counts', () => {
    const characters = ['a', 'b'].map((id) => ({ id, name: 'Doctor' }));
    const { book, warnings } = date({ characters }, 'Nobody.', 'The Doctor.');
    expect(book.characters).toMatchObject(characters.map(() => ({ from: 2, mentions: undefined })));
    expect(warnings).toEqual([expect.stringMatching(/share their names.*Doctor/)]);
  });
});

describe('dates', () => {
  it('come from the first name or alias, and each alias has its own', () => {
    const characters = [{ name: 'Ada Quill', aliases: ['Addie', 'Quill', 'The Gull', 'Skipper'] }];
    const { book, warnings } = date({ characters }, '', 'Addie.', 'Ada Quill.', 'The Gull and Addie.');
    expect(book.characters[0]).toMatchObject({ from: 2, mentions: [0, 1, 1, 2] });
    expect(book.characters[0]!.aliases.map(({ from }) => from)).toEqual([2, 3, 4, undefined]);
    expect(warnings).toEqual([expect.stringContaining('Skipper')]);
  });

  it('do not tie a secret identity to its owner before the stated chapter', () => {
    const [ada] = cast([{ name: 'Ada', aliases: [{ text: 'The Gull', from: 3 }] }], 'The Gull.', 'Ada.', 'The Gull.');
    expect(ada).toMatchObject({ from: 2, mentions: [0, 1, 1], aliases: [{ from: 3 }] });
  });

  it('put a relation no earlier than both ends, and warn that this may be too early', () => {
    const pair = { source: 'Ada', target: 'Tom' };
    const file = { characters: [{ name: 'Ada' }, { name: 'Tom' }], relations: [pair, { ...pair, from: 3 }] };
    const { book, warnings } = date(file, 'Ada.', 'Tom.', '');
    expect(book.relations.map(({ from }) => from)).toEqual([2, 3]);
    expect(warnings).toEqual([expect.stringContaining('cannot know when a relationship is revealed')]);
  });

  it('keep to the stated number of chapters, with a warning', () => {
    const { book, warnings } = date({ chapters: 2, characters: [{ name: 'Ada' }] }, '', '', 'Ada.');
    expect(book).toMatchObject({ chapters: 2, characters: [{ from: 2, mentions: [0, 1] }] });
    expect(warnings).toEqual([expect.stringContaining('2 chapters but the novel 3')]);
  });

  it('never change what is stated, count too early or make a book invalid', () => {
    const names = ['Ada', 'Tom', 'Ada Quill', 'Quill'];
    const chapter = fc.option(fc.integer({ min: 1, max: 4 }), { nil: undefined });
    const name = fc.constantFrom(...names);
    const alias = fc.record({ text: name, from: chapter });
    const person = (id) => fc.record({ id: fc.constant(id), name, from: chapter, aliases: fc.array(alias) });
    const file = fc.record({
      title: fc.constant('The Harbour'),
      chapters: fc.constantFrom(undefined, 4),
      characters: fc.tuple(person('a'), person('b')),
      relations: fc.tuple(fc.record({ source: fc.constant('a'), target: fc.constant('b'), until: chapter })),
    });
    const text = fc.subarray(names).map((some) => some.join(', '));
    fc.assert(
      fc.property(file, fc.array(text, { minLength: 1, maxLength: 6 }), (json, texts) => {
        const before = parseBook(json).book!;
        const { book } = dateBook(before, chaptersOf(texts));
        expect(parseBook(JSON.parse(JSON.stringify(book))).faults).toEqual([]);
        expect(book).toMatchObject(JSON.parse(JSON.stringify(before)));
        for (const { from = 1, mentions = [] } of book.characters) {
          expect(mentions.slice(0, from - 1).filter(Boolean)).toEqual([]);
        }
      }),
      { seed: 1, numRuns: 300 },
    );
  });
});
