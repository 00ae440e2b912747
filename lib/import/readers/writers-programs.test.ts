import { expect, it } from 'vitest';
import { importBook } from '../import-book';
import { folderOf, importFiles, sentencesOf } from '../import.fixture';

const item = (handle, parent, type, kind, name, more = '') =>
  `<item handle="${handle}" parent="${parent}" type="${type}" class="${kind}" layout="${kind === 'NOVEL' ? 'DOCUMENT' : 'NOTE'}"><name ${more}>${name}</name></item>`;

it('reads a novelWriter project: tagged notes, their folders, and who is in which scene', async () => {
  const items = [
    item('n', 'None', 'ROOT', 'NOVEL', 'Novel'),
    item('n1', 'n', 'FILE', 'NOVEL', 'Start'),
    item('n2', 'n', 'FILE', 'NOVEL', 'Cut', 'active="no"'),
    item('c', 'None', 'ROOT', 'CHARACTER', 'Characters'),
    item('c1', 'c', 'FOLDER', 'CHARACTER', 'Keepers'),
    item('c2', 'c1', 'FILE', 'CHARACTER', 'The Corms'),
    item('c3', 'c', 'FILE', 'CHARACTER', 'Others'),
    item('c4', 'c', 'FILE', 'CHARACTER', 'Ideas'),
    item('t', 'None', 'ROOT', 'TRASH', 'Trash'),
    item('t1', 't', 'FILE', 'CHARACTER', 'Dropped'),
  ];
  const { bundle, warnings } = await importBook(
    folderOf({
      'nwProject.nwx': `<?xml version="1.0"?>\n<novelWriterXML><project><name>The Tide</name><author>A. Writer</author></project><content>${items.join('')}</content></novelWriterXML>`,
      'content/n1.nwd':
        '## Ebb\n### Dawn\n@pov: Brida\nShe woke.\n## Flood\nOswin Thale rowed.\n## Slack\n### Dusk\n@pov: brida\n@char: Oz',
      'content/n2.nwd': '## Cut\n@char: Brida, Marro',
      'content/c2.nwd':
        '%%~name: The Corms\n# Brida Corm\n@tag: Brida | The Keeper\n% short: Keeps the light.\n\nShe drowns.\n# Pell Corm\n@tag: Pell\n@char: Brida\n\nHer [i]son[/i].',
      'content/c3.nwd': '# Oswin Thale\n@tag: Oz\n\n% He did it.\nA ferryman.\n## Secrets\nHe sank it.',
      'content/c4.nwd': '# Ideas\nMore gulls.',
      'content/t1.nwd': '# Marro\n@tag: Marro',
    }),
  );
  expect(bundle.book).toMatchObject({
    title: 'The Tide',
    author: 'A. Writer',
    chapters: ['Ebb', 'Flood', 'Slack'],
    characters: [
      {
        name: 'Brida Corm',
        group: 'keepers',
        from: 1,
        aliases: [{ text: 'The Keeper' }],
        description: [{ text: 'Keeps the light.' }],
      },
      { name: 'Pell Corm', from: 3, description: [{ text: 'Her son.' }] },
      { name: 'Oswin Thale', from: 2, description: [{ text: 'A ferryman.' }] },
    ],
    relations: [
      { source: 'brida-corm', target: 'pell-corm' },
      { source: 'brida-corm', target: 'oswin-thale', from: 3 },
    ],
  });
  expect(warnings).toEqual([
    expect.stringContaining('left out: Ideas'),
    expect.stringContaining('last chapter: Pell Corm'),
  ]);
});

const plottr = (cards) => ({
  file: { version: '2023.3.29' },
  series: { name: 'The Sea' },
  books: { allIds: [1], 1: { id: 1, title: 'The Tide' } },
  beats: {
    1: {
      heap: { 7: null, 8: null },
      index: {
        7: { id: 7, bookId: 1, position: 1, title: 'Flood' },
        8: { id: 8, bookId: 1, position: 0, title: 'Ebb' },
      },
    },
  },
  cards,
  lines: [{ id: 1, title: 'Main plot' }],
  categories: { characters: [{ id: 1, name: 'Main' }] },
  customAttributes: { characters: [{ name: 'Mother' }] },
  attributes: { characters: [{ id: 4, name: 'shortDescription' }] },
  characters: [
    {
      id: 1,
      name: 'Brida',
      description: 'The keeper',
      categoryId: '1',
      notes: [{ children: [{ text: 'She drowns.' }] }],
    },
    { id: 2, name: 'Pell', Mother: 'Brida', attributes: [{ id: 4, value: 'A boy' }] },
  ],
});

it("reads a Plottr file, without the writer's notes or plotlines", async () => {
  const { book } = await importFiles(
    JSON.stringify(
      plottr([
        { beatId: 7, characters: [1, 2] },
        { beatId: 8, characters: [1] },
      ]),
    ),
  );
  expect(book).toMatchObject({
    title: 'The Tide',
    chapters: ['Ebb', 'Flood'],
    characters: [
      { name: 'Brida', group: 'main', from: 1, description: [{ text: 'The keeper' }] },
      { name: 'Pell', from: 2, description: [{ text: 'A boy' }] },
    ],
  });
  expect(sentencesOf(book)).toEqual(["Brida is Pell's mother / child", 'Brida - Pell']);
});

it('says so when an outline places too few people to hide any', async () => {
  const { book, warnings } = await importFiles(JSON.stringify(plottr([{ beatId: 7, characters: [1] }, { beatId: 8 }])));
  expect([book.characters.map(({ from }) => from), warnings]).toEqual([
    [undefined, undefined],
    [expect.stringContaining('nothing is hidden')],
  ]);
});
