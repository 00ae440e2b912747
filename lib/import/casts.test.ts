// Ways in which people keep a cast, each of which can be taken for something else.
import { strToU8, zipSync } from 'fflate';
import path from 'node:path';
import { describe, expect, it } from 'vitest';
import { importBookOrZip } from './import-zip';
import { folderOf, importFiles } from './import.fixture';
import { countEdges } from './readers/dot-edges';

const namesOf = ({ book }) => book.characters.map(({ name }) => name);
const json = JSON.stringify;
const times = (length, toItem) => Array.from({ length }, (_, at) => toItem(at));

it.each([
  [
    'lists of parents',
    json(
      [{ id: 'Pell', parentIds: ['Oswin', 'Brida'] }, { id: 'Oswin' }, { id: 'Brida' }].flatMap((each, at) =>
        at ? each : [each, { ...each, id: 'Nin' }, { ...each, id: 'Cy' }],
      ),
    ),
    ['Pell', 'Nin', 'Cy'].flatMap((child) =>
      ['Oswin', 'Brida'].map((parent) => `${parent} is ${child}'s parent / child`),
    ),
  ],
  [
    'several graphs that count places',
    json(
      [
        ['Ada', 'Tom'],
        ['Ben', 'Cy'],
      ].map((names) => ({ nodes: names.map((name) => ({ name })), links: [{ source: 0, target: 1 }] })),
    ),
    ['Ada - Tom', 'Ben - Cy'],
  ],
  [
    'several graphs that use the same ids',
    json(
      [
        ['Ada', 'Tom'],
        ['Ben', 'Ada'],
      ].map((names) => ({ nodes: names.map((name, id) => ({ id, name })), links: [{ source: 0, target: 1 }] })),
    ),
    ['Ada - Tom', 'Ben - Ada'],
  ],
  ["Gephi's French", 'Source,Destination,Type\nAda,Tom,Orienté\nTom,Ben,Non orienté', ['Ada - Tom', 'Tom - Ben']],
  ['counts under a plural', 'id,name,alliances\n1,Ada,2\n2,Tom,1\n3,Ben,1', []],
  [
    'lists of other names',
    json([
      { name: 'Ada', called: ['Ada', 'Gull'] },
      { name: 'Tom', called: ['Tom', 'Pilot'] },
    ]),
    [],
  ],
  [
    'a remark in place of a relative',
    'Name,Father\nAda,Tom\nBen,was never told to anyone',
    ["Tom is Ada's father / child"],
  ],
  ['an alias that is a secret', 'Name,Aliases,Enemy\nAda,[9] Gull,\nTom,,Gull', ["Gull is Tom's enemy / enemy"]],
])('reads the relations in %s', async (_, content, sentences) => {
  expect((await importFiles(content)).sentences).toEqual(sentences);
});

it.each([
  [
    'categories',
    'Category:North,Ada\nCategory:North,Tom\nCategory:South,Ben',
    ['Ada', 'Tom', 'Ben'],
    ['North', 'South'],
  ],
  [
    'houses with their members',
    json([
      { name: 'North', members: [{ name: 'Ada' }, { name: 'Tom' }] },
      { name: 'South', members: [] },
    ]),
    ['Ada', 'Tom'],
    ['North'],
  ],
  [
    'a universe',
    'itemLabel,universeLabel\nAda,Tide\nTom,Tide\nBen,Lamp\nCy,Lamp',
    ['Ada', 'Tom', 'Ben', 'Cy'],
    ['Tide', 'Lamp'],
  ],
  [
    'a row for each book',
    `Book,character\n${times(8, (at) => `Book ${at >> 1},${at % 2 ? 'Tom' : 'Ada'}`).join('\n')}`,
    ['Ada', 'Tom'],
    [],
  ],
  ['a column beside row numbers', ';Characters\n0;Ada\n7;Tom', ['Ada', 'Tom'], []],
  ['numbered aliases', 'Id,Name,Aliases/0\n1,Ada,Gull\n2,,The Pilot\n3,Ben,', ['Ada', 'The Pilot', 'Ben'], []],
])('reads the cast in %s', async (_, content, names, groups) => {
  const imported = await importFiles(content);
  expect([namesOf(imported), imported.book.groups.map(({ name }) => name)]).toEqual([names, groups]);
});

it('keeps namesakes in a tree apart, and knows Japanese by a few kana', async () => {
  const person = (name, qid, ...children) => ({ name, attributes: { qid }, children });
  const { book } = await importFiles(
    json(person('霧原宗徳', 'Q1', person('霧原澪', 'Q2'), person('霧原広継の娘', 'Q3', person('霧原澪', 'Q4')))),
  );
  expect([book.characters.length, new Set(book.relations.map(({ source }) => source)).size, book.language]).toEqual([
    4,
    3,
    'ja',
  ]);
});

it('reads Portuguese, and leaves out the years that are a key to colours', async () => {
  const imported = await importFiles(
    'digraph { "1901" [color=red]; Brida -> Pelágio [label="mãe"]; Osvaldo -> Pelágio [label="pai"] }',
  );
  expect(namesOf(imported)).toEqual(['Brida', 'Pelágio', 'Osvaldo']);
  expect(imported.book).toMatchObject({ language: 'pt', relations: [{ kin: 'parent' }, { kin: 'parent' }] });
});

it('skips a relation with an id that nobody has', async () => {
  const imported = await importFiles({
    'nodes.csv': `Id,Label\n${times(20, (at) => `${at * 2},Keeper ${at}`).join('\n')}`,
    'edges.csv': `Source,Target\n${times(19, (at) => `${at * 2},${at * 2 + 2}`).join('\n')}\n0,77`,
  });
  expect([imported.book.characters.length, imported.warnings]).toEqual([
    20,
    [expect.stringContaining('nobody has the id 77')],
  ]);
});

it('reads a key that GML gives again as a list', async () => {
  const { book } = await importFiles('graph [ node [ id 0 name "Ada" aliases "Gull" aliases "Addie" ] ]');
  expect(book.characters[0].aliases).toEqual([{ text: 'Gull' }, { text: 'Addie' }]);
});

it('takes a text file of long cells for a table, and parts each name from its description', async () => {
  const cell = (at) =>
    `"Keeper ${'ABCDEFGHIJKL'[at]}ron. Tends the north light, and mends the nets. Friend of the pilot, whom he follows to sea"`;
  const rows = times(12, (one) => times(one, (other) => `${cell(one)},${cell(other)},1`)).flat();
  const { book } = await importFiles({ 'ties.txt': ['"from","to","weight"', ...rows].join('\n') });
  expect([book.characters.length, book.relations.length]).toEqual([12, 66]);
  expect(book.characters[0]).toMatchObject({
    name: 'Keeper Bron',
    description: [{ text: expect.stringMatching(/^Tends/) }],
  });
});

it('refuses a log', async () => {
  await expect(importFiles('Name: weekly export\nqueued at 03:10\nfetched 14 files')).rejects.toThrow('which are descriptions');
});

describe('in GEDCOM', () => {
  const family = (ofChild, ofFamily = '') =>
    `0 HEAD\n0 @H@ INDI\n1 NAME Oswin\n0 @W@ INDI\n1 NAME Brida\n0 @C@ INDI\n1 NAME Pell\n${ofChild}\n0 @F@ FAM\n1 HUSB @H@\n1 WIFE @W@\n1 CHIL @C@\n${ofFamily}\n0 TRLR`;
  it.each([
    ['1 ADOP\n2 FAMC @F@\n3 ADOP HUSB', '', ['adoptive father', 'mother']],
    ['1 FAMC @F@\n2 PEDI adopted\n1 ADOP\n2 FAMC @F@\n3 ADOP WIFE', '', ['father', 'adoptive mother']],
    ['1 ADOP\n2 FAMC @F@', '', ['adoptive father', 'adoptive mother']],
    ['1 ADOP\n2 FAMC @OTHER@', '', ['father', 'mother']],
    ['', '2 _FREL Step\n2 _MREL Natural', ['stepfather', 'mother']],
    ['1 FAMC @F@\n2 _FREL Guardian\n2 _MREL Foster', '', ['guardian', 'foster mother']],
    ['1 FAMC @F@\n2 PEDI sealing', '', ['relative', 'relative']],
  ])('%j and %j make %j', async (ofChild, ofFamily, labels) => {
    const { book } = await importFiles(family(ofChild, ofFamily));
    expect(book.relations.filter(({ target }) => target === 'c').map(({ label }) => label)).toEqual(labels);
  });

  it('a letter may be cut in two', async () => {
    const text = Buffer.from(family('1 NOTE Kameň')).toString('latin1').replace('\xc5', '\xc5\r\n2 CONC ');
    const { book, warnings } = await importFiles(Buffer.from(text, 'latin1'));
    expect([book.characters[2].description, warnings]).toEqual([[{ text: 'Kameň' }], []]);
  });
});

describe('in YAML', () => {
  it('an anchor may be used often, and merged', async () => {
    const cousins = times(120, (at) => `  - { <<: *ada, name: Cousin ${at} }`).join('\n');
    const { book } = await importFiles(`characters:\n  - &ada { name: Ada, group: Quills }\n${cousins}`);
    expect(book.characters.filter(({ group }) => group === 'quills')).toHaveLength(121);
    expect(book.characters.at(-1).name).toBe('Cousin 119');
  });

  it('aliases may not multiply without end', async () => {
    const levels = times(12, (at) => `l${at + 1}: &l${at + 1} [${times(9, () => `*l${at}`)}]`);
    await expect(importFiles({ 'a.yaml': ['l0: &l0 Ada', ...levels].join('\n') })).rejects.toThrow(
      /line 9: its aliases repeat more than/,
    );
  });
});

describe('the edges of a drawing', () => {
  it.each([
    ['a -> b -> c; d', 2],
    ['{a b c} -> {d e} -> f [label="x -> {y z}"]', 8],
    ['a, b -- c:port, d // e -- f', 4],
    ['subgraph s {a b} x -> subgraph s {c -> d}', 5],
  ])('%s are %i', (body, count) => expect(countEdges(`digraph G { ${body} }`)).toBe(count));

  const [tails, heads] = ['a', 'b'].map((letter) => times(1001, (at) => letter + at));
  it.each([
    `digraph { {${tails.join(' ')}} -> {${heads.join(' ')}} }`,
    `graph TD\n${tails.join(' & ')} --> ${heads.join(' & ')}`,
  ])('%# are counted before they are made', (text) =>
    expect(importFiles(text)).rejects.toThrow('has more than 1000000 relations'),
  );
});

it('reads a zipped folder, and names the zip in what it says', async () => {
  const zip = (files) => {
    const bytes = zipSync(Object.fromEntries(Object.entries(files).map(([name, text]) => [name, strToU8(text)])));
    return path.join(folderOf({ 'tide.zip': bytes }), 'tide.zip');
  };
  const book = zip({
    'book.json': json({ format: 1, title: 'The Tide', characters: [{ name: 'Ada' }] }),
    'notes.txt': '',
  });
  expect(await importBookOrZip([book], {})).toMatchObject({
    bundle: { book: { title: 'The Tide' } },
    accounts: [{ file: path.join(book, 'book.json') }],
  });
  const broken = zip({ 'inner/cast.csv': 'Source,Target,Weight\nAda,Tom,1\nAda,Ben,2\nAda,Cy,many' });
  await expect(importBookOrZip([broken], {})).rejects.toThrow(`${path.join(broken, 'cast.csv')}, row 4`);
  await expect(importBookOrZip([zip({ '../out.csv': 'A,B' })], {})).rejects.toThrow(
    'is not a name that a file may have',
  );
});
