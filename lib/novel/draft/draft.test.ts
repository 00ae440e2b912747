import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { strToU8, zipSync } from 'fflate';
import sharp from 'sharp';
import { afterAll, describe, expect, it } from 'vitest';
import { parseBook } from '@/lib/book/parse-book';
import { knownPartOf } from '@/lib/cast/visibility';
import { importBook } from '@/lib/import/import-book';
import { isNovel } from '../is-novel';
import { CHINESE, ENGLISH } from './stories.fixture';
import { suggestFromNovel } from './suggestions';

const folder = mkdtempSync(path.join(tmpdir(), 'draft-'));
afterAll(() => rmSync(folder, { recursive: true }));

function write(content, name = 'novel.txt') {
  writeFileSync(path.join(folder, name), content);
  return path.join(folder, name);
}
async function draft(content, options = {}) {
  const { bundle, ...rest } = await importBook(write(content), options);
  return { ...bundle, ...rest };
}
const namesAt = ({ characters }, upto) =>
  characters.filter(({ from }) => from <= upto).map((character) => knownPartOf(character, upto).name);
const find = ({ characters }, id) => characters.find((character) => character.id === id);
const labelsOf = ({ relations }) =>
  relations
    .filter(({ label }) => label)
    .map(({ source, label, target, inverse, from }) => [source, label, target, inverse, from]);

describe('a draft of an English novel', async () => {
  const { book, questions, warnings } = await draft(ENGLISH);

  it('has the people, and no place, ship or plural', () => {
    expect(namesAt(book, 4)).toEqual(['Addie Quill', 'Tom Quill', 'Mrs. Harrow', 'Mr. Harrow', 'Ilario Vance']);
    expect(book).toMatchObject({
      title: 'The Harbour',
      author: 'A. Writer',
      language: 'en',
      chapters: 4,
      protagonist: 'addie',
    });
    expect(book.credit).toMatch(/^Drafted automatically/);
    expect(warnings).toEqual([]);
  });

  it('calls each by the name that they have at the time', () => {
    expect(namesAt(book, 2)).toEqual(['Addie', 'Tom Quill', 'Miss Deborah Fenn', 'Mr. Harrow']);
    expect(find(book, 'miss-deborah-fenn').aliases).toContainEqual({ text: 'Debbie', from: 2 });
    expect(find(book, 'addie').mentions).toEqual([3, 2, 4, 2]);
  });

  it('dates a family label and a group by their evidence', () => {
    expect(labelsOf(book)).toEqual([
      ['tom-quill', 'father', 'addie', 'daughter', 3],
      ['miss-deborah-fenn', 'wife', 'mr-harrow', 'husband', 4],
    ]);
    const groupAt = (upto) => book.groups.find(({ id }) => id === knownPartOf(find(book, 'addie'), upto).group)?.name;
    expect([groupAt(2), groupAt(3)]).toEqual([undefined, 'The Quill family']);
  });

  it('starts a tie when the two first meet, and weighs it by the chapters so far', async () => {
    const tieOf = ({ relations }) =>
      relations.find(({ source, target }) => source === 'addie' && target === 'tom-quill');
    const { book: opening } = await draft(ENGLISH.slice(0, ENGLISH.indexOf('Chapter 3')));
    const { from, weights, weight } = tieOf(book);
    expect([from, weights[0]]).toEqual([1, { from: 1, weight: tieOf(opening).weight }]);
    expect(weight).toBe(weights.at(-1).weight);
    expect(weight).toBeGreaterThan(weights[0].weight);
  });

  it('tells nothing at a chapter that a later one brings', () => {
    const known = book.characters.filter(({ from }) => from <= 3).map((character) => knownPartOf(character, 3));
    expect(JSON.stringify(known)).not.toMatch(/Mrs|Vance|harrow-family/i);
  });

  it('asks about its guesses, each with its sentence', () => {
    expect(questions).toContainEqual(
      expect.objectContaining({ kind: 'alias', alias: 'Debbie', sentence: expect.stringContaining('Debbie') }),
    );
    expect(questions).toContainEqual({
      kind: 'label',
      source: { id: 'tom-quill', name: 'Tom Quill' },
      target: { id: 'addie', name: 'Addie Quill' },
      label: 'father',
      sentence: "Addie's father, Tom, was asleep in his chair.",
      chapter: 3,
    });
  });

  it('keeps none of the text, unless it is asked for quotations', async () => {
    expect(JSON.stringify(book)).not.toMatch(/asleep|schoolteacher|tide/);
    expect(find((await draft(ENGLISH, { quotes: true })).book, 'miss-deborah-fenn').description).toEqual([
      { text: expect.stringMatching(/^Miss Deborah Fenn, a schoolteacher .* Saltmarsh\.$/), from: 2, quote: true },
    ]);
  });

  it('is the same with British quotation marks and wrapped lines', async () => {
    const british = ENGLISH.replaceAll("'", '’')
      .replace(/"([^"]*)"/g, '‘$1’')
      .replace(/(.{50,70}) /g, '$1\n');
    const other = (await draft(british)).book;
    expect([namesAt(other, 4), labelsOf(other)]).toEqual([namesAt(book, 4), labelsOf(book)]);
  });
});

describe('the people of an English novel', () => {
  const castOf = async (...paragraphs) => {
    const text = `${paragraphs.join('\n\n')}\n\n`.repeat(4);
    const { book } = await draft(`Chapter 1\n\n${text}Chapter 2\n\n${text}`);
    const names = book.characters
      .map((character) => knownPartOf(character, undefined))
      .map(({ name, aliases }) => [name, ...aliases.map(({ text }) => text)].sort().join(' = '));
    return { book, names: names.sort() };
  };

  it('keep a son apart from his father, and a wife from her husband', async () => {
    const { names } = await castOf(
      'Ned Ash came in, and he sat down. Ned was wet, and he said so. Then Ned slept, and he snored.',
      'It was late when Mr. Ash spoke. Later that week Mrs. Ash answered him.',
      'Only once did Mrs. Ned Ash write, and she said little.',
    );
    expect(names).toEqual(['Mr. Ash', 'Mrs. Ash', 'Mrs. Ned Ash', 'Ned = Ned Ash']);
  });

  it('give "Miss" and the surname to the eldest sister', async () => {
    const { names } = await castOf(
      'The Miss Ashes came to tea. Nora Ash spoke first, and she was brief. Then Nora left, for she was tired.',
      'Everyone thought that Miss Ash looked ill.',
      'But Vera Ash stayed, and she ate. "More, Miss Vera?" And Vera nodded, for she was hungry.',
    );
    expect(names).toEqual(['Miss Ash = Nora = Nora Ash', 'Miss Vera = Vera = Vera Ash']);
  });

  it('do not marry the heroine to a name that is his mother’s', async () => {
    const { names } = await castOf(
      'Nora hoped to marry Mr. Ash, and she said so. Nora smiled, for she thought of the wedding.',
      'It was known that Mrs. Ash said nothing at all.',
    );
    expect(names).toEqual(['Mr. Ash', 'Mrs. Ash', 'Nora']);
  });

  it('include a narrator whom others name, with the ties of "I"', async () => {
    const { book } = await castOf(
      '"Get up, Wren," said Oskar.',
      '"No," I said. I pulled the blanket over my head.',
      `${'It rained and it rained. '.repeat(12)}`,
      'I met Priya at the shop. Priya laughed at me.',
      `${'It rained and it rained. '.repeat(12)}`,
    );
    expect(book.protagonist).toBe('wren');
    expect(book.relations).toContainEqual(expect.objectContaining({ source: 'wren', target: 'priya' }));
  });

  it.each([
    "If Vera were Nora's sister, things would be different.",
    'Nora brought her sister, Vera, and Oskar.',
    'Nora met her future sister Vera.',
    "Nora met her sister's friend Vera.",
  ])('get no label from: %s', async (sentence) => {
    const { book } = await castOf(
      'Nora smiled, and she left.',
      'Then Vera nodded, and she stayed.',
      'So Oskar laughed.',
      sentence,
    );
    expect(book.characters).toHaveLength(3);
    expect(labelsOf(book)).toEqual([]);
  });
});

describe('a draft of a Chinese novel', () => {
  it('has the people by the names that they have at the time, and no place or common noun', async () => {
    const { book } = await draft(CHINESE);
    expect(book).toMatchObject({ title: '潮汐', author: '林间', language: 'zh', chapters: ['灯塔', '来客', '旧事'] });
    expect([namesAt(book, 1), namesAt(book, 3)]).toEqual([
      ['砚秋', '陆青禾'],
      ['沈砚秋', '陆青禾', '裴照野', '沈伯远'],
    ]);
    expect(find(book, '陆青禾').aliases).toEqual([{ text: '青禾', from: 1 }]);
    expect(labelsOf(book)).toEqual([['砚秋', '儿子', '沈伯远', undefined, 3]]);
  });

  it.each([
    ['裴照野娶了陆青禾为妻。', ['陆青禾', '妻子', '裴照野']],
    ['这时沈伯远、沈砚秋父子来了。', ['砚秋', '儿子', '沈伯远']],
    ['沈伯远便与其子沈砚秋商议。', ['砚秋', '儿子', '沈伯远']],
    ['来的是裴照野，陆青禾，沈伯远之妻。', undefined],
    ['有人说：“裴照野要娶陆青禾为妻。”', undefined],
  ])('reads %s', async (sentence, label) => {
    const { book } = await draft(CHINESE.replace(/裴照野这才知道.*/, sentence));
    expect(labelsOf(book).map((each) => each.slice(0, 3))).toEqual(label ? [label] : []);
  });

  it('keeps the script of a traditional text', async () => {
    const [simple, full] = [
      '砚陆远儿说问这们个来见听对点头着众灯临县里风门么没为还边',
      '硯陸遠兒說問這們個來見聽對點頭著眾燈臨縣裡風門麼沒為還邊',
    ];
    const { book } = await draft(CHINESE.replace(/./g, (letter) => full[simple.indexOf(letter)] ?? letter));
    expect([book.language, namesAt(book, 3)]).toEqual(['zh-Hant', ['沈硯秋', '陸青禾', '裴照野', '沈伯遠']]);
    expect(labelsOf(book)[0][1]).toBe('兒子');
  });

  it('joins a courtesy name, and takes no sworn brother for a real one', async () => {
    const { book } = await draft(
      '第一回 夜渡\n有一人姓裴，名照，字明远。明远曰：“渡江。”陆青问明远曰：“何往？”\n' +
        '第二回 晨归\n裴照与陆青同行。陆青曰：“诺。”裴照弟陆青大喜。裴照之子裴安曰：“善。”明远谓裴安曰：“行。”裴安曰：“诺。”\n',
    );
    expect(namesAt(book, 1)).toEqual(['裴照', '陆青']);
    expect(find(book, '裴照').aliases).toEqual([{ text: '明远', from: 1 }]);
    expect(labelsOf(book)).toEqual([['裴安', '儿子', '裴照', undefined, 2]]);
  });
});

describe('a novel’s file', () => {
  it('gives its title, author, language and cover, if it is an EPUB', async () => {
    const page = ENGLISH.split('\n\n').map((paragraph) => `<p>${paragraph}</p>`);
    const files = {
      mimetype: 'application/epub+zip',
      'META-INF/container.xml': '<container><rootfile full-path="book.opf"/></container>',
      'book.opf': `<package><metadata><dc:title>Salt &amp; Ice</dc:title><dc:creator>B. Writer</dc:creator>
        <dc:language>en-GB</dc:language><meta name="cover" content="c"/></metadata>
        <item id="c" href="cover.png"/><item id="p" href="page.html"/><itemref idref="p"/></package>`,
      'page.html': page.join(''),
    };
    const cover = await sharp({ create: { width: 20, height: 30, channels: 3, background: 'navy' } })
      .png()
      .toBuffer();
    const entries = Object.fromEntries(Object.entries(files).map(([name, text]) => [name, strToU8(text)]));
    const { book, images } = await draft(zipSync({ ...entries, 'cover.png': cover }));
    expect(book).toMatchObject({ title: 'Salt & Ice', slug: 'salt-ice', author: 'B. Writer', language: 'en-GB' });
    expect(await sharp(images.get(book.cover!)).metadata()).toMatchObject({ width: 20, height: 30 });

    const damaged = await draft(zipSync({ ...entries, 'cover.png': strToU8('no picture') }));
    expect([damaged.book.cover, damaged.warnings]).toEqual([undefined, [expect.stringContaining('cover')]]);
  });

  it('gets the general rules and a warning in another language', async () => {
    const text =
      '— Il est tard, dit Margot. Elle est dans le port et il pleut.\n\n— Non, répondit Lucien. Il regarde Margot et les bateaux.\n\n'.repeat(
        3,
      );
    const { book, warnings } = await draft(`Chapitre 1\n\n${text}Chapitre 2\n\n${text}`);
    expect([book.language, namesAt(book, 2)]).toEqual(['fr', ['Margot', 'Lucien']]);
    expect(warnings).toEqual([expect.stringContaining('neither English nor Chinese')]);
  });

  it('is one chapter, with a warning, if it has no headings', async () => {
    const { book, warnings } = await draft(ENGLISH.replace(/Chapter \d/g, '').repeat(8));
    expect([book.chapters, warnings]).toEqual([1, [expect.stringContaining('hides nothing')]]);
  });

  it('is refused if it has nobody in it', async () => {
    await expect(draft('Chapter 1\n\nIt rained.\n\nChapter 2\n\nIt stopped.')).rejects.toThrow(
      /novel\.txt: no people were found/,
    );
  });

  it.each([
    ['a table', 'Tom,Ada,She is his daughter.\n'],
    ['a table of chapters', 'Chapter 1\tAda sails.\nChapter 2\tTom drowns.\n'],
    ['a list of people', 'Ada Quill: The pilot’s daughter. She takes the helm.\n'],
    ['a list in Chinese', '沈砚秋：守灯塔的人。他住在海边。\n'],
  ])('is not %s, however long', async (_, rows) => {
    expect(await isNovel(write(rows.repeat(700)))).toBe(false);
  });
});

describe('a cast that exists', () => {
  const characters = [
    { id: 'addie', name: 'Adeline Quill', aliases: ['Addie', 'Addie Quill'] },
    { id: 'ilario-vance', name: 'Tom Quill', shortName: 'Tom' },
    { id: 'deborah', name: 'Deborah Fenn', from: 3 },
    { id: 'harrow', name: 'Mr Harrow' },
  ];

  it('is told of the people and names that it lacks, dated', async () => {
    const suggestions = await suggestFromNovel(parseBook({ title: 'The Harbour', characters }).book!, write(ENGLISH));
    expect(suggestions.filter(({ kind }) => kind === 'missing')).toMatchObject([
      {
        character: { id: 'ilario-vance-2', name: 'Ilario Vance', from: 4 },
        sentence: expect.stringContaining('a stranger'),
      },
    ]);
    const aliases = suggestions.flatMap((each) =>
      each.kind === 'newAlias' ? [`${each.character.id} ${each.alias} ${each.from}`] : [],
    );
    expect(aliases).toEqual(expect.arrayContaining(['deborah Debbie 3', 'deborah Mrs. Harrow 4']));
    expect(aliases.filter((alias) => !alias.startsWith('deborah'))).toEqual([]);
  });

  it('is given no date past its last chapter', async () => {
    const book = parseBook({ title: 'The Harbour', chapters: 3, characters }).book!;
    const missing = (await suggestFromNovel(book, write(ENGLISH))).find(({ kind }) => kind === 'missing');
    expect(missing.character).toMatchObject({ from: 3, mentions: [0, 0, 3] });
  });
});
