import { symlinkSync } from 'node:fs';
import path from 'node:path';
import sharp from 'sharp';
import { expect, it } from 'vitest';
import { importBook } from '../import-book';
import { folderOf, importFiles, sentencesOf } from '../import.fixture';

const png = await sharp({ create: { width: 8, height: 8, channels: 3, background: 'teal' } })
  .png()
  .toBuffer();

it('reads a vault: front matter, inline fields, lists, links and pictures', async () => {
  const { bundle, warnings } = await importBook(
    folderOf({
      '.obsidian/app.json': '{}',
      'README.md': 'About these notes.',
      'Templates/Person.md': '---\nname: {{title}\n---',
      'People/Nell Marsh.md':
        '---\naliases: [Nellie]\nfather: "[[People/Abel Marsh|Abel]]"\nhouse: "[[Keepers]]"\nimage: "[[nell.png]]"\nlover: "[[Secret]]"\n---\n' +
        '# Nell\n\nThe **keeper’s** daughter, born at [[Harrowby|the harbour]]. %%She did it.%%\n\nShe drowns.',
      'People/Abel Marsh.md':
        '![[abel.png|200]]\n\nKeeps the light.\n\nbrother:: [[Wren]]\n\n## Relationships\n- [[Jory]] — employer',
      'People/Wren.md': '---\nmentor: [[Jory]]\nfirst chapter: 4\n---\n| Age | 9 |\n|---|---|\n| Eyes | grey |',
      'People/Jory.md':
        '# Jory\n\n## Secrets\nHe sank the ferry.\n\n## Notable relationships\n- [[Nell Marsh]] — She pulled him out, half dead.',
      'People/Secret.md': '---\npublish: false\n---',
      'Places/Harrowby.md': 'A town.',
      'Attachments/nell.png': png,
      'Attachments/abel.png': png,
    }),
  );
  const { book } = bundle;
  expect(book.title).toBe('Harbour');
  expect(sentencesOf(book).sort()).toEqual([
    "Abel Marsh is Nell Marsh's father / child",
    "Jory is Abel Marsh's employer",
    "Jory is Wren's mentor",
    'Nell Marsh - Jory',
    "Wren is Abel Marsh's brother / sibling",
  ]);
  expect(book.characters).toMatchObject([
    { name: 'Abel Marsh', portrait: expect.any(String), description: [{ text: 'Keeps the light.' }] },
    { name: 'Jory', description: [] },
    {
      aliases: [{ text: 'Nellie' }],
      group: 'keepers',
      portrait: expect.any(String),
      description: [{ text: 'The keeper’s daughter, born at the harbour.' }],
    },
    { name: 'Wren', from: 4, description: [] },
  ]);
  expect(warnings).toEqual([expect.stringContaining('Harrowby.md'), expect.stringMatching(/private.*Secret.md/)]);
});

it('joins notes by their links where none states a relation, also when they are given one by one', async () => {
  const { sentences } = await importFiles({
    'Ada.md': 'She sails with [[Tom]] to [[Harrowby]].',
    'Tom.md': 'A pilot.',
  });
  expect(sentences).toEqual(['Tom - Ada']);
});

it('reads two documents that each hold a table as tables', async () => {
  const { sentences } = await importFiles({
    'cast.md': '| ID | Name |\n|-|-|\n| t | Tom |\n| a | Ada |',
    'ties.md': 'Source | Target | Label\n:-:|:-:|:-:\nt | a | mentor',
  });
  expect(sentences).toEqual(["Tom is Ada's mentor"]);
});

it('names the note and the line whose front matter is broken', async () => {
  await expect(importBook(folderOf({ 'Ada.md': '---\nage: 3\nage: 4\n---', 'Tom.md': '' }))).rejects.toThrow(
    /Ada.md, line 3: broken YAML/,
  );
});

it('follows no link out of a vault, to a note or to a picture', async () => {
  const elsewhere = folderOf({ 'Spy.md': 'A spy.', 'face.png': png });
  const folder = folderOf({
    'Ada.md': `---\nimage: ${path.join(elsewhere, 'face.png')}\n---`,
    'Tom.md': '![](more/face.png)',
  });
  symlinkSync(elsewhere, path.join(folder, 'more'));
  symlinkSync(path.join(elsewhere, 'Spy.md'), path.join(folder, 'Spy.md'));
  const { bundle, warnings } = await importBook(folder, { confineTo: folder });
  expect([bundle.book.characters.length, bundle.images.size]).toEqual([2, 0]);
  expect(warnings.filter((warning) => warning.includes('lies outside'))).toHaveLength(2);
});

const read = async (files) => (await importBook(folderOf(files))).bundle.book;

it('leaves out the notes that list others, and names a lone index after its folder', async () => {
  const { characters } = await read({
    'Characters/index.md': '---\ntitle: Everyone\n---',
    'Characters/NPC list.md': '[[Ada]]',
    'Characters/Crew/index.md': '---\ntitle: The crew\n---',
    'Characters/Crew/Ada.md': 'A pilot.',
    'Characters/Tom/index.md': 'Her father.',
    'Characters/nell-marsh.md': '# Captain Nell Marsh ⚓\nA keeper.',
    'Rules/Elves.md': '---\ntags: [character-creation]\n---',
  });
  expect(characters.map(({ name }) => name)).toEqual(['Ada', 'Tom', 'Captain Nell Marsh']);
});

it('finds roles under an item, beside a remark and without a link, and takes no byline or infobox for a description', async () => {
  const byline = '*Harbour census*\n\n';
  const book = await read({
    'Ada.md': `${byline}## Facts\n- Relationships:\n\t- [[Tom]]: Father\n\t- [[Spy]]: Lover\n- Home:\n\t- [[Harrowby]]: since May`,
    'Tom.md': `${byline}<block>\n- **Friend**: [[Ben]]: they fish, and quarrel\n</block>\n\nA pilot.`,
    'Ben.md': `${byline}## Relationships\n- **Ada** — mentor; stern\n- **The crew** — wary`,
    'Spy.md': '---\npublish: false\n---',
  });
  expect(sentencesOf(book).sort()).toEqual([
    "Ada is Ben's mentor",
    "Ben is Tom's friend / friend",
    "Tom is Ada's father / child",
  ]);
  expect(book.characters.map(({ description }) => description[0]?.text)).toEqual([undefined, undefined, 'A pilot.']);
});

it('reads front matter below a stray line, and a relative by their alias', async () => {
  const book = await read({
    'Brida.md': '[Brida.md](files/Brida.md)\n---\ntags: [npc]\nenemy: Oz\n---\nThe keeper.',
    'Oswin.md': '---\ntags: [npc]\naliases: [Oz]\n---',
  });
  expect([sentencesOf(book), book.characters[0].description]).toEqual([
    ["Oswin is Brida's enemy / enemy"],
    [{ text: 'The keeper.' }],
  ]);
});
