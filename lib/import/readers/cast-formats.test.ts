import { describe, expect, it } from 'vitest';
import { importFiles } from '../import.fixture';

it('reads DOT: clusters, lines of a label, junctions and arrowheads, but no legend or invisible edge', async () => {
  const { book, sentences, warnings } = await importFiles(`digraph { label="The Harbour"
    subgraph cluster_0 { label=Quills; t [label="Tom\\nA pilot"]; m [label=<<b>Meg</b>>] }
    subgraph cluster_1 { label=Legend; x -> y [label=kin] }
    j [shape=point]; t, m -> j; j -> Ada
    Ben -> Ada [label=mentor, dir=back]; Ben -> t [style=invis]; Ben -> m [label=father, dir=both] }`);
  expect(sentences.sort()).toEqual([
    "Ada is Ben's mentor",
    'Ben and Meg: father',
    'Meg - Ada',
    'Tom - Ada',
    'Tom - Meg',
  ]);
  expect(book).toMatchObject({
    title: 'The Harbour',
    characters: { length: 4, 0: { group: 'quills', description: [{ text: 'A pilot' }] } },
  });
  expect(warnings).toEqual([expect.stringContaining('legend')]);
});

describe('GEDCOM', () => {
  const person = (id, name, more = '') => `0 @${id}@ INDI\n1 NAME ${name}\n${more}`;
  const file = (records, encoding = 'UTF-8') => `0 HEAD\n1 CHAR ${encoding}\n${records.join('')}0 TRLR\n`;

  it('says of a family only what its record does', async () => {
    const { sentences, warnings } = await importFiles(
      file([
        person('a', 'Tom //', '\n  1 SEX M\n'),
        person('b', 'Meg'),
        person('c', 'Ada', '1 SEX F\n1 FAMC @f@\n2 PEDI adopted\n'),
        person('d', 'Spy', '1 RESN confidential\n'),
        person('e', 'Ben'),
        '0 @f@ FAM\n1 HUSB @a@\n1 WIFE @b@\n1 DIV Y\n1 CHIL @c@\n1 CHIL @d@\n0 @g@ FAM\n1 HUSB @e@\n1 WIFE @b@\n1 CHIL @z@\n',
      ]),
    );
    expect(sentences).toEqual([
      "Tom is Meg's former husband / former wife",
      "Tom is Ada's adoptive father / adopted daughter",
      "Meg is Ada's adoptive mother / adopted daughter",
      "Ben is Meg's partner / partner",
    ]);
    expect(warnings).toEqual([expect.stringContaining('@d@ is marked as private'), expect.stringContaining('@z@')]);
  });

  it('is read in ANSEL', async () => {
    const { book } = await importFiles(Buffer.from(file([person('a', 'Ren\xe2ee /Quill/')], 'ANSEL'), 'latin1'));
    expect(book.characters[0].name).toBe('Renée Quill');
  });
});

describe('a play in TEI', () => {
  const scene = (head, ...who) =>
    `<div><head>${head}</head>${who.map((id) => `<sp who="${id}"><p>Ho.</p></sp>`).join('')}</div>`;
  const play = (relations) => `<TEI xml:lang="de"><titleStmt><title>Der Hafen</title></titleStmt><listPerson>
    ${['Tom', 'Ada', 'Ben', 'Mute'].map((name) => `<person xml:id="${name}"><persName>${name}</persName></person>`).join('')}
    ${relations}</listPerson><div><head>I.</head>${scene('1', '#Tom', '#Ada')}${scene('2', '#Tom #Ada', '#Ben')}</div></TEI>`;

  it('joins those who share a scene, from that scene on', async () => {
    expect((await importFiles(play(''))).book).toMatchObject({
      title: 'Der Hafen',
      language: 'de',
      chapters: ['I · 1', 'I · 2'],
      characters: [{ from: 1 }, { from: 1 }, { from: 2 }, { from: 2 }],
      relations: [{ from: 1, weight: 1, weights: [{ from: 2, weight: 2 }] }, { from: 2 }, { from: 2 }],
    });
  });

  it('keeps to the relations that it states, unless asked', async () => {
    const text = play('<relation name="siblings" mutual="#Ada #Ben"/>');
    expect(await importFiles(text)).toMatchObject({
      sentences: ['Ada and Ben: siblings'],
      doubts: [{ flag: '--scenes' }],
    });
    expect((await importFiles(text, { scenes: true })).sentences).toHaveLength(4);
  });
});

describe('the results of a query to Wikidata', () => {
  const at = (id) => `http://example.org/entity/${id}`;
  const rows = ['Q3', 'Q4'].map((sister, nth) => ({
    item: at('Q1'),
    itemLabel: 'Ada',
    itemDescription: 'a pilot',
    father: at('Q2'),
    fatherLabel: 'Tom',
    sibling: at(sister),
    siblingLabel: ['Meg', 'Di'][nth],
    family: at('Q9'),
    familyLabel: 'Quill',
  }));
  const keys = Object.keys(rows[0]);
  const typed = (row) => Object.fromEntries(keys.map((key) => [key, { type: 'literal', value: row[key] }]));
  const marked = (value) => (value.startsWith('http') ? `<${value}>` : `"${value}"@en`);

  it.each(
    Object.entries({
      JSON: JSON.stringify(rows),
      'verbose JSON': JSON.stringify({ head: { vars: keys }, results: { bindings: rows.map(typed) } }),
      'verbose TSV': [keys.map((key) => `?${key}`), ...rows.map((row) => Object.values(row).map(marked))]
        .map((cells) => cells.join('\t'))
        .join('\n'),
    }),
  )('are read as %s, and a fact that rows repeat counts once', async (_, text) => {
    const { sentences, book } = await importFiles(text);
    expect(sentences).toEqual([
      "Tom is Ada's father / child",
      "Meg is Ada's sibling / sibling",
      "Di is Ada's sibling / sibling",
    ]);
    expect(book.characters).toMatchObject({ length: 4, 0: { group: 'quill', description: [{ text: 'a pilot' }] } });
    expect(book.relations[0].weight).toBeUndefined();
  });

  it('are read as statements', async () => {
    const text = `item,itemLabel,propLabel,value,valueLabel\n${at('Q1')},Ada,father,${at('Q2')},Tom\n${at('Q2')},Tom,killed by,${at('Q3')},Ben`;
    expect((await importFiles(text)).sentences).toEqual(["Tom is Ada's father / child", 'Tom is killed by Ben']);
  });
});

describe('GEXF', () => {
  const gexf = (nodes) => `<gexf><graph><attributes class="node"><attribute id="0" title="aliases" type="liststring"/>
    <attribute id="1" title="description"/></attributes>${nodes}</graph></gexf>`;

  it('has lists without their brackets, and no value before its time', async () => {
    const values = '<attvalue for="0" value="[Addie, The Gull]"/><attvalue for="1" value="The killer." start="9"/>';
    expect(await importFiles(gexf(`<node id="Ada"><spells><spell start="2"/></spells>${values}</node>`))).toMatchObject(
      {
        book: { characters: [{ from: 2, aliases: [{ text: 'Addie' }, { text: 'The Gull' }], description: [] }] },
        warnings: expect.arrayContaining([expect.stringContaining('later values were left out')]),
      },
    );
  });

  it.each(['2009-03-01', '1984'])('warns that %s is no chapter', async (start) => {
    const { book, warnings } = await importFiles(gexf(`<node id="Ada" start="${start}"/>`));
    expect([book.characters[0].from, warnings[0]]).toEqual([
      undefined,
      expect.stringContaining('dates and not chapters'),
    ]);
  });
});
