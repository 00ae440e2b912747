import { mkdirSync, symlinkSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import sharp from 'sharp';
import { expect, it } from 'vitest';
import { importBook } from '../import-book';
import { importFiles, scratchFolder, sentencesOf } from '../import.fixture';

const png = await sharp({ create: { width: 8, height: 8, channels: 3, background: 'teal' } })
  .png()
  .toBuffer();

function vault(files) {
  const folder = scratchFolder();
  for (const [name, content] of Object.entries(files)) {
    mkdirSync(path.dirname(path.join(folder, name)), { recursive: true });
    writeFileSync(path.join(folder, name), content);
  }
  return folder;
}

it('reads a vault: front matter, inline fields, lists, links and pictures', async () => {
  const { bundle, warnings } = await importBook(
    vault({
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
  await expect(importBook(vault({ 'Ada.md': '---\nage: 3\nage: 4\n---', 'Tom.md': '' }))).rejects.toThrow(
    /Ada.md, line 3: broken YAML/,
  );
});

it('follows no link out of a vault, to a note or to a picture', async () => {
  const elsewhere = vault({ 'Spy.md': 'A spy.', 'face.png': png });
  const folder = vault({
    'Ada.md': `---\nimage: ${path.join(elsewhere, 'face.png')}\n---`,
    'Tom.md': '![](more/face.png)',
  });
  symlinkSync(elsewhere, path.join(folder, 'more'));
  symlinkSync(path.join(elsewhere, 'Spy.md'), path.join(folder, 'Spy.md'));
  const { bundle, warnings } = await importBook(folder, { confineTo: folder });
  expect([bundle.book.characters.length, bundle.images.size]).toEqual([2, 0]);
  expect(warnings.filter((warning) => warning.includes('lies outside'))).toHaveLength(2);
});
