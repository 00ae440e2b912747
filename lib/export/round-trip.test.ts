import { readFileSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import Ajv from 'ajv/dist/2020';
import fc from 'fast-check';
import { strFromU8, unzipSync } from 'fflate';
import { describe, expect, it } from 'vitest';
import { FORMS, KINDS, KINSHIPS } from '@/lib/book/book';
import { InputError } from '@/lib/book/input-error';
import { parseBook } from '@/lib/book/parse-book';
import { toJsonSchema } from '@/lib/book/schema';
import { importBook } from '@/lib/import/import-book';
import { importFiles, scratchFolder } from '@/lib/import/import.fixture';
import { toBookFile } from './book-file';
import { exampleWorkbook } from './example';
import { exportBook } from './export-book';

const AWKWARD = [
  '=1+1',
  '@x',
  '-',
  '---',
  'N/A',
  '[3] ',
  '[',
  '[quote] ',
  '\\',
  '\n',
  '\t',
  ', ',
  '|',
  '"',
  "'",
  '<b>',
  '&amp;',
  '_x0041_',
  '1.2.3',
  '007',
  'Name',
  'father',
  'a_b',
  'AB',
  '宝玉',
  'é',
  '😀',
  'שלום',
  '  ',
];
const text = fc
  .array(fc.constantFrom(...AWKWARD), { minLength: 1, maxLength: 3 })
  .map((parts) => parts.join(''))
  .filter((value) => value.trim() !== '');
const chapter = fc.integer({ min: 1, max: 3 });
const color = fc.constantFrom('#123456', '#c9b48a');
const passages = fc.array(fc.record({ text, from: chapter, quote: fc.constant(true) }, { requiredKeys: ['text'] }), {
  maxLength: 3,
});
const member = fc.record(
  {
    name: text,
    shortName: text,
    group: fc.constantFrom('g0', 'g1'),
    color,
    monogram: fc.constantFrom('A', '='),
    aliases: passages,
    description: passages,
    from: chapter,
    changes: fc.array(
      fc.record(
        { from: chapter, name: text, shortName: text, group: fc.constantFrom('g0', 'g1') },
        { requiredKeys: ['from'] },
      ),
      { minLength: 1, maxLength: 2 },
    ),
    mentions: fc.array(fc.nat(9), { minLength: 1, maxLength: 3 }),
  },
  { requiredKeys: ['name'] },
);
const end = fc.constantFrom('1', 'ada', '宝玉');
const weight = fc.constantFrom(0, 1.234, 1e-7, 1000);
const relation = fc.record(
  {
    source: end,
    target: end,
    label: text,
    inverse: text,
    note: text,
    form: fc.constantFrom(...FORMS),
    kind: fc.constantFrom(...KINDS),
    kin: fc.constantFrom(...KINSHIPS),
    weight,
    weights: fc.array(fc.record({ from: chapter, weight }), { minLength: 1, maxLength: 3 }),
    from: chapter,
    until: fc.constant(3),
  },
  { requiredKeys: ['source', 'target'] },
);
const books = fc
  .record(
    {
      title: text,
      author: text,
      synopsis: text,
      credit: text,
      protagonist: end,
      opening: chapter,
      chapters: fc.oneof(fc.constant(7), fc.array(fc.oneof(text, fc.constant('')), { minLength: 3, maxLength: 4 })),
      groups: fc.array(fc.record({ name: fc.oneof(text, fc.constant('G1')), color }, { requiredKeys: ['name'] }), {
        minLength: 2,
        maxLength: 3,
      }),
      characters: fc.array(member, { minLength: 3, maxLength: 3 }),
      relations: fc.array(relation, { maxLength: 5 }),
    },
    { requiredKeys: ['title', 'groups', 'characters'] },
  )
  .map(({ groups, characters, ...rest }) => ({
    ...rest,
    groups: groups.map((group, at) => ({ ...group, id: `g${at}` })),
    characters: characters.map((each, at) => ({
      ...each,
      id: ['1', 'ada', '宝玉'][at],
      formerIds: at ? [] : ['old-1', '2'],
    })),
  }))
  .map((file) => parseBook(file).book!);

const exported = (book, name, images = new Map()) => exportBook({ book, images }, path.join(scratchFolder(), name));
const sample = (await importBook('books/pride-and-prejudice')).bundle;

describe('any book', () => {
  it.each(['my.book', 'book.xlsx'])('comes back the same from %s', async (name) => {
    await fc.assert(
      fc.asyncProperty(books, async (book) => {
        expect((await importBook(await exported(book, name))).bundle.book).toEqual(book);
      }),
      { seed: 3, numRuns: 120 },
    );
  });

  it.each(['book.gexf', 'book.graphml'])('keeps its cast, relations and dates in %s', async (name) => {
    const essence = ({ characters, relations }) => [
      characters.map(({ id, name, from, aliases, description, changes }) => ({
        id,
        name,
        from,
        aliases,
        description,
        changes: changes?.map(({ group, ...change }) => ({ ...change, hasGroup: !!group })),
      })),
      relations,
    ];
    await fc.assert(
      fc.asyncProperty(books, async (book) => {
        expect(essence((await importBook(await exported(book, name), { asWritten: true })).bundle.book)).toEqual(
          essence(book),
        );
      }),
      { seed: 4, numRuns: 120 },
    );
  });

  it('fits the published JSON Schema, which is up to date and refuses a mistyped field', () => {
    const schema = JSON.parse(readFileSync('public/book.schema.json', 'utf8'));
    expect(schema).toEqual(toJsonSchema());
    const fits = new Ajv({ allowUnionTypes: true }).compile(schema);
    fc.assert(
      fc.property(books, (book) => fits(JSON.parse(toBookFile(book)))),
      { seed: 5 },
    );
    expect(fits({ title: 'A', characters: [{ name: 'B', description: 'C' }] })).toBe(true);
    expect(fits({ title: 'A', characters: [{ name: 'B', frm: 2 }] })).toBe(false);
  });
});

it('carries portraits and the cover inside the workbook', async () => {
  const { bundle, warnings } = await importFiles(readFileSync(await exported(sample.book, 'a.xlsx', sample.images)));
  expect(warnings).toEqual([]);
  expect(bundle.book).toEqual(sample.book);
  expect([...bundle.images.keys()].sort()).toEqual([...sample.images.keys()].sort());
});

it.each(['a.xlsx', 'folder'])('carries a portrait that only a change has in %s', async (name) => {
  const key = sample.book.characters[0].portrait;
  const { book } = parseBook({ title: 'A', characters: [{ name: 'B', changes: [{ from: 2, portrait: key }] }] });
  const images = new Map([[key, sample.images.get(key)]]);
  expect((await importBook(await exported(book, name, images))).bundle).toMatchObject({
    book: { characters: [{ changes: [{ portrait: key }] }] },
    images: { size: 1 },
  });
});

it('writes a cell that starts with = as text', async () => {
  const parts = unzipSync(readFileSync(await exported(parseBook({ title: '=1+1' }).book, 'a.xlsx')));
  expect(strFromU8(parts['xl/sharedStrings.xml'])).toContain('<t>=1+1</t>');
  expect(strFromU8(parts['xl/worksheets/sheet1.xml'])).not.toContain('<f>');
});

it('has an example workbook that imports without a warning', async () => {
  const { book, warnings, sentences } = await importFiles(await exampleWorkbook());
  expect(warnings).toEqual([]);
  expect(book).toMatchObject({
    slug: 'the-lighthouse',
    protagonist: 'nell-marsh',
    chapters: { length: 5 },
    groups: { length: 2 },
  });
  expect(book.characters[2]).toMatchObject({
    group: 'the-mainland',
    aliases: [{ text: 'The stranger' }, { text: 'Young Vane', from: 4 }],
    changes: [{ from: 4, name: 'Jory Vane' }],
  });
  expect(sentences).toContain('Nell Marsh rescued Jory / rescued by');
});

it('answers any damage to a file with a book or a plain message', async () => {
  const small = (await importFiles(await exampleWorkbook())).book;
  const originals = [
    ...(await Promise.all(
      ['a.xlsx', 'a.gexf', 'a.graphml', 'a.json'].map(async (name) => readFileSync(await exported(small, name))),
    )),
    ...[
      'Source,Target,Label,Weight\nTom,"Ada",father,1.5\nAda,Ben,sister|friend,2',
      'graph [ node [ id 1 label "A" ] node [ id 2 ] edge [ source 1 target 2 ] ]',
      'digraph { a [label="Tom"]; a -> Ada [label=father] }',
      '0 HEAD\n0 @a@ INDI\n1 NAME Tom /Quill/\n0 @b@ INDI\n1 NAME Ada\n0 @f@ FAM\n1 HUSB @a@\n1 CHIL @b@\n0 TRLR',
      'cast:\n  - name: Ada\n    father: Tom',
      'graph TD\nsubgraph S\nA[Tom] -->|father| B(Ada)\nend',
      '{"nodes":[{"name":"A","relations":[{"name":"B"}]},{"name":"B"}],"links":[{"source":0,"target":1}]}',
    ].map((content) => Buffer.from(content)),
  ];
  const file = path.join(scratchFolder(), 'damaged');
  const damage = fc.record({
    which: fc.nat(originals.length - 1),
    at: fc.nat(),
    cut: fc.constantFrom(0, 1, 5, 40, 1e6),
    put: fc.oneof(
      fc.uint8Array({ maxLength: 2 }),
      fc.constantFrom('null', '[', '"', ',', '\n', '<').map((each) => Buffer.from(each)),
    ),
  });
  await fc.assert(
    fc.asyncProperty(damage, async ({ which, at, cut, put }) => {
      const start = at % originals[which].length;
      writeFileSync(
        file,
        Buffer.concat([originals[which].subarray(0, start), put, originals[which].subarray(start + cut)]),
      );
      const outcome = await importBook(file).catch((error) => error);
      if (outcome instanceof InputError) expect(outcome.message).toContain(file);
      else if (outcome instanceof Error) throw outcome;
      else expect(parseBook(JSON.parse(toBookFile(outcome.bundle.book))).faults).toEqual([]);
    }),
    { seed: 6, numRuns: 800 },
  );
});
