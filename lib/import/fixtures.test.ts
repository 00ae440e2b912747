// Each file in fixtures/ stands for a kind of input that is easy to misread.
import { readFileSync } from 'node:fs';
import path from 'node:path';
import { describe, expect, it } from 'vitest';
import { importFiles } from './import.fixture';

async function importFixtures(...names) {
  const files = names.map((name) => [name, readFileSync(path.join(import.meta.dirname, 'fixtures', name))]);
  const imported = await importFiles(Object.fromEntries(files));
  const { characters, relations } = imported.book;
  return { ...imported, relations, characters, names: characters.map(({ name }) => name) };
}

describe('the sentences of', () => {
  it.each(
    Object.entries({
      '04-markdown-table.md': [
        "Brida Corm is Pell Corm's mother / child",
        "Oswin Thale is Brida Corm's mentor",
        "Pell Corm is Ysolt Venn's friend / friend",
      ],
      '06-partners.json': ['Brida Corm and Oswin Thale: partners', 'Pell Corm and Ysolt Venn: partners'],
      '09-verbs.csv': [
        'Brida Corm freed Pell Corm',
        'Marro Dace hunts Brida Corm',
        'Brida Corm imprisoned Oswin Thale',
        'Oswin Thale → Ysolt Venn: blackmail',
      ],
      '09-verbs-zh.mmd': ['沈砚秋 → 陆青禾：送快递', '沈砚秋是裴照野的酒吧同事'],
      '13-wikidata.csv': [
        "Oswin Thale is Pell Corm's father / child",
        "Ysolt Venn is Pell Corm's spouse / spouse",
        "Brida Corm is Oswin Thale's spouse / spouse",
      ],
      '14-comment-first.dot': ["Brida Corm is Pell Corm's mother / child"],
      '14-family.ged': ["Brida Corm is Pell Corm's mother / son"],
      '14-play.tei.xml': ['Brida is parent of Pell / child'],
      '15-two-facts.csv': ['Brida Corm killed Oswin Thale', 'Oswin Thale is mentor of Brida Corm'],
      '15-parents-row.csv': ["Brida Corm is Pell Corm's parent / child"],
      '18-cast.json 18-ties.json': ["Brida Corm is Pell Corm's mother / child", "Oswin Thale is Brida Corm's mentor"],
      '23-hyperedge.graphml': ['Abel - Nell', 'Abel - Jory', 'Nell - Jory'],
    }),
  )('%s are true, and it has nobody else', async (files, expected) => {
    const { sentences, names } = await importFixtures(...files.split(' '));
    expect(sentences).toEqual(expected);
    expect(names.filter((name) => !expected.join().includes(name))).toEqual([]);
  });
});

it('takes the column of verbs for the label, and the remark beside it for a note', async () => {
  const { sentences, relations } = await importFixtures('01-type-and-detail.csv');
  expect(sentences.slice(0, 2)).toEqual([
    'Brida Corm killed Oswin Thale',
    'Oswin Thale is former mentor of Brida Corm',
  ]);
  expect(relations[1].note).toBe('former apprentice');
});

it('reads French headers, and a label for each way', async () => {
  const { sentences, book } = await importFixtures('03-french-cast.csv', '03-french-ties.csv');
  expect(sentences).toEqual([
    "Maëlle Torvic is Yann Querrec's maître / élève",
    'Odile Brastel → Yann Querrec: jalousie / respect',
    'Odile Brastel and Maëlle Torvic: amitié',
  ]);
  expect(book).toMatchObject({ language: 'fr', groups: [{ name: 'Phare' }, { name: 'Port' }] });
});

it('has no warning for a table in Markdown, and one for a legend', async () => {
  expect((await importFixtures('04-markdown-table.md')).warnings).toEqual([]);
  expect((await importFixtures('09-verbs-zh.mmd')).warnings.join()).toContain(
    'legend were left out: 友好关系, 敌对关系',
  );
});

it.each([
  ['05-manuskript-character.txt', /"key: value" lines/],
  ['05-script.cypher', /is a Cypher script/],
  ['19-formula-placeholder.xlsx', /cell B4: holds a formula.*spreadsheet program/],
  ['19-formula-without-value.xlsx', /cell B4: holds a formula.*spreadsheet program/],
])('refuses %s with its cause', async (file, message) => {
  await expect(importFixtures(file)).rejects.toThrow(message);
});

it.each([
  ['07-gbk-read-as-korean.csv', 6, 15, '叶澜'],
  ['07-gbk-refused.csv', 7, 16, '叶澜'],
  ['16-matrix-loner.csv', 5, 3, 'Quennell'],
])('finds in %s %i people and %i pairs', async (file, people, pairs, name) => {
  const { names, relations } = await importFixtures(file);
  expect([names.length, relations.length]).toEqual([people, pairs]);
  expect(names).toContain(name);
});

it('knows Japanese by its notes', async () => {
  expect((await importFixtures('08-kanji-names.json')).book).toMatchObject({
    language: 'ja',
    relations: [{ weight: 4, note: '澪の父として灯台を守っている。' }, { weight: 2 }],
  });
});

it('gives every verb its direction', async () => {
  const { relations } = await importFixtures('09-diagram.csv');
  expect(
    relations
      .filter(({ form }) => form === 'verb')
      .map(({ label }) => label)
      .join(),
  ).toBe('loves,loves,loves,hunts,hunts,hunts');
});

it('takes no file names for descriptions', async () => {
  expect((await importFixtures('10-audio-column.csv')).characters.flatMap(({ description }) => description)).toEqual(
    [],
  );
});

it('dates by the start and end of a dynamic GEXF', async () => {
  const { characters, relations } = await importFixtures('22-dynamic.gexf');
  expect([characters[2], relations[1]]).toMatchObject([
    { name: 'Jory', from: 9 },
    { label: 'murderer', from: 12, until: 14 },
  ]);
});

describe('a workbook', () => {
  it('from openpyxl keeps what is hidden from readers, and says so', async () => {
    const { book, warnings } = await importFixtures('20-hidden-row-and-column.xlsx');
    expect(JSON.stringify(book)).not.toMatch(/PRIVATE|murderer/);
    expect(warnings).toEqual([expect.stringMatching(/column D.*left out/), expect.stringMatching(/left out: row 3/)]);
  });

  it('from openpyxl has dates as dates', async () => {
    expect((await importFixtures('21-dates.xlsx')).characters[1].description).toEqual([{ text: '1984-04-04' }]);
  });

  it('from LibreOffice has its dates, the results of its formulas, and nothing that is hidden', async () => {
    const { relations, warnings } = await importFixtures('libreoffice.xlsx');
    expect(relations).toMatchObject([
      { note: '1984-04-04', from: 2 },
      { label: 'rival', from: 12 },
    ]);
    expect(warnings).toEqual([expect.stringContaining('column F'), expect.stringContaining('row 3')]);
  });

  it('from XlsxWriter keeps the rows that a filter hides, and a hidden column of chapters', async () => {
    const { relations, warnings } = await importFixtures('xlsxwriter-filter.xlsx');
    expect(relations).toMatchObject([
      { note: '1984-04-04' },
      { label: 'murderer', from: 3 },
      { note: 'At sea.', from: 12 },
    ]);
    expect(warnings).toEqual([
      expect.stringContaining('its chapters were read'),
      expect.stringMatching(/filter.*row 3/),
    ]);
  });
});
