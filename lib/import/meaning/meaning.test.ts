import { describe, expect, it } from 'vitest';
import { importFiles } from '../import.fixture';
import { guessTitle } from './guesses';
import { nameTidier } from './names';

const importRows = (rows, options?, more = '') => importFiles(`Source,Target,Label${more}\n${rows}`, options);

describe('a label', () => {
  it.each([
    ['father', "Tom is Ada's father / child", 'family'],
    ['Half-Brother', "Tom is Ada's Half-Brother / half-sibling", 'family'],
    ['mother-in-law', "Tom is Ada's mother-in-law", 'family'],
    ['adopted son', "Tom is Ada's adopted son", 'family'],
    ['cousin', "Tom is Ada's cousin / cousin", 'family'],
    ['killedBy', 'Tom is killed by Ada', 'rival'],
    ['FATHER_OF', 'Tom is father of Ada / child', 'family'],
    ['married to', 'Tom is married to Ada', 'love'],
    ['is in love with', 'Tom is in love with Ada', 'love'],
    ['works for', 'Tom works for Ada', undefined],
    ['loves', 'Tom loves Ada', 'love'],
    ['blackmailed', 'Tom blackmailed Ada', undefined],
    ['siblings', 'Tom and Ada: siblings', 'family'],
    ['father-daughter', 'Tom and Ada: father-daughter', 'family'],
    ['teacher/student', 'Tom and Ada: teacher/student', undefined],
    ['jealous of', 'Tom is jealous of Ada', undefined],
    ['friendship', 'Tom and Ada: friendship', 'friend'],
    ['landlord', "Tom is Ada's landlord", undefined],
    ['great-grandson', "Tom is Ada's great-grandson / great-grandparent", 'family'],
    ['wife', "Tom is Ada's wife / spouse", 'love'],
    ['father (rumoured)', "Tom is Ada's father (rumoured)", 'family'],
    ['parents', 'Tom → Ada: parents', 'family'],
    ['secretly poisons', 'Tom secretly poisons Ada', undefined],
    ['overthrew', 'Tom overthrew Ada', undefined],
    ['spies on', 'Tom spies on Ada', undefined],
    ['creditor', "Tom is Ada's creditor", undefined],
    ['betrayal', 'Tom → Ada: betrayal', 'rival'],
    ['hostile', 'Tom and Ada: hostile', 'rival'],
    ['negative', 'Tom → Ada: negative', undefined],
    ['killed father', 'Tom → Ada: killed father', 'rival'],
    ['kill father', 'Tom → Ada: kill father', 'rival'],
    ['strained', 'Tom and Ada: strained', undefined],
    ['hasFather', 'Tom → Ada: has father', 'family'],
    ['not a friend', 'Tom → Ada: not a friend', undefined],
    ['friend of the king', 'Tom → Ada: friend of the king', 'friend'],
    ['death of', 'Tom → Ada: death of', undefined],
    ['Vater', "Tom is Ada's Vater / Kind", 'family'],
    ['frère aîné', "Tom is Ada's frère aîné", 'family'],
    ['padre de', 'Tom padre de Ada', 'family'],
    ['мать', "Tom is Ada's мать / ребёнок", 'family'],
    ['아버지', "Tom is Ada's 아버지 / 자녀", 'family'],
    ['kind', 'Tom → Ada: kind', undefined],
    ['Undirected', 'Tom - Ada', undefined],
    ['Chapter 3', 'Tom - Ada', undefined],
    ['12', 'Tom - Ada', undefined],
  ])('%s reads "%s"', async (label, sentence, kind) => {
    const { sentences, book } = await importRows(`Tom,Ada,${label}`);
    expect([sentences, book.relations[0].kind]).toEqual([[sentence], kind]);
  });

  it.each([
    ['父亲', '阿明是阿芳的父亲 / 孩子', 'family'],
    ['父女', '阿明与阿芳：父女', 'family'],
    ['表兄妹', '阿明与阿芳：表兄妹', 'family'],
    ['師徒關係', '阿明与阿芳：師徒關係', undefined],
    ['暗恋', '阿明暗恋阿芳', 'love'],
    ['被杀', '阿明被阿芳杀', 'rival'],
    ['效力于', '阿明效力于阿芳', undefined],
    ['杀死父亲', '阿明 → 阿芳：杀死父亲', undefined],
    ['休妻', '阿明 → 阿芳：休妻', undefined],
    ['不是朋友', '阿明 → 阿芳：不是朋友', undefined],
    ['车夫', '阿明是阿芳的车夫', undefined],
  ])('%s reads "%s"', async (label, sentence, kind) => {
    const { sentences, book } = await importRows(`阿明,阿芳,${label}`);
    expect([sentences, book.relations[0].kind]).toEqual([[sentence], kind]);
  });

  it('is flipped by the reading, and a doubtful reading is pointed out', async () => {
    const rows = 'Ada,Tom,father\nBen,Tom,father';
    expect(await importRows(rows)).toMatchObject({
      sentences: ['Ada → Tom: father', 'Ben → Tom: father'],
      doubts: [{ flag: '--reading target-is' }],
    });
    const flipped = await importRows(rows, { reading: 'target-is' });
    expect([flipped.sentences, flipped.warnings]).toEqual([
      ["Tom is Ada's father / child", "Tom is Ben's father / child"],
      [],
    ]);
  });

  it('is doubted where it gives someone three parents', async () => {
    expect((await importRows('Tom,Ada,child\nTom,Ben,child\nTom,Cy,child')).sentences[0]).toBe('Tom → Ada: child');
    expect((await importRows('Ada,Tom,child\nAda,Meg,child\nBen,Tom,child')).warnings).toEqual([]);
  });

  it('that is unknown has an arrow and a warning, until the owner says that it is a role', async () => {
    expect(await importRows('Tom,Ada,Padawan')).toMatchObject({
      sentences: ['Tom → Ada: Padawan'],
      doubts: [{ flag: '--role' }],
    });
    expect(await importRows('Tom,Ada,Padawan', { role: ['padawan'] })).toMatchObject({
      sentences: ["Tom is Ada's Padawan"],
      doubts: [],
    });
    expect((await importRows('Tom,Ada,Padawan,role', {}, ',Form')).sentences).toEqual(["Tom is Ada's Padawan"]);
  });

  it('claims no direction where a program has sorted the ends of undirected edges', async () => {
    const nodes = [...'ABCDEFGHI'].map((id) => ({ id }));
    const links = nodes.slice(1).map(({ id }) => ({ source: 'A', target: id, label: 'mentor' }));
    const read = async (directed, options?) =>
      (await importFiles(JSON.stringify({ directed, nodes, links }), options)).sentences[0];
    expect([await read(false), await read(true), await read(false, { reading: 'source-is' })]).toEqual([
      'A and B: mentor',
      "A is B's mentor",
      "A is B's mentor",
    ]);
  });

  it('is split from others in its cell, but a phrase stays whole', async () => {
    expect(
      (await importRows('Tom,Ada,father|mentor\nAda,Ben,friend/rival\nBen,Cy,on/off guest')).book.relations.map(
        ({ label }) => label,
      ),
    ).toEqual(['father', 'mentor', 'friend', 'rival', 'on/off guest']);
  });

  it('that is a sentence becomes a note, and a label only where it is plainly about the two', async () => {
    const { book, sentences } = await importRows(
      'Ada Quill,Tom Quill,Tom is the father of Ada\nAda Quill,Ben,Ada is the niece of his captain\nBen,Tom Quill,Ben is not the son of Tom',
    );
    expect(sentences).toEqual(["Tom Quill is Ada Quill's father / child", 'Ada Quill - Ben', 'Ben - Tom Quill']);
    expect(book.relations.map(({ note }) => note)).toEqual([
      'Tom is the father of Ada',
      'Ada is the niece of his captain',
      'Ben is not the son of Tom',
    ]);
  });
});

describe('rows', () => {
  it('each way become one relation where each is the other’s inverse', async () => {
    const { sentences } = await importRows('Tom,Ben,killer\nTom,Ben,father\nBen,Tom,son\nBen,Tom,killed by');
    expect(sentences).toEqual(["Tom is Ben's killer / killed by", "Tom is Ben's father / son"]);
  });

  it.each([
    ['mentor', 'pupil', ["Tom is Ada's mentor / pupil"]],
    ['serves', 'served by', ['Tom serves Ada / served by']],
    ['brother', 'brother', ["Tom is Ada's brother / brother"]],
    ['father', 'father', ['Tom and Ada: father']],
    ['killed', 'killed', ['Tom killed Ada', 'Ada killed Tom']],
    ['loves', 'hates', ['Tom loves Ada', 'Ada hates Tom']],
    ['uncle', 'heir', ["Tom is Ada's uncle", "Ada is Tom's heir"]],
    ['grandfather', 'daughter', ["Tom is Ada's grandfather / grandchild", "Ada is Tom's daughter / parent"]],
    ['fought by', 'captor', ['Tom is fought by Ada', "Ada is Tom's captor"]],
  ])('%s one way and %s the other give %j', async (one, other, sentences) => {
    expect((await importRows(`Tom,Ada,${one}\nAda,Tom,${other}`)).sentences).toEqual(sentences);
  });

  it('that repeat across chapters weigh only what they have so far', async () => {
    const { book } = await importRows('Tom,Ada,,9,5\nAda,Tom,,2,1\nTom,Ada,,2,2\nTom,Ada,,4,', {}, ',Chapter,Weight');
    expect(book.relations).toMatchObject([
      {
        from: 2,
        weight: 3,
        weights: [
          { from: 4, weight: 4 },
          { from: 9, weight: 9 },
        ],
      },
    ]);
  });

  it('that repeat add up', async () => {
    const { book } = await importRows('Tom,Ada,,2\nAda,Tom,,3\nAda,Ben,friend,\nBen,Ada,Friend,', {}, ',Weight');
    expect(book.relations.map(({ weight }) => weight)).toEqual([5, 2]);
  });

  it('of different chapters do not give each other away', async () => {
    const { book } = await importRows(
      'Tom,Ada,uncle,1,\nAda,Tom,niece,9,\nTom,Ada,uncle,7,He lied.',
      {},
      ',Chapter,Note',
    );
    expect(book.relations.map(({ label, inverse, from, note }) => [label, inverse, from, note])).toEqual([
      ['uncle', undefined, 1, undefined],
      ['niece', undefined, 9, undefined],
      ['uncle', undefined, 7, 'He lied.'],
    ]);
  });

  it('with part and chapter numbers are dated in order', async () => {
    const { book } = await importRows('Tom,Ada,1.1.2\nAda,Ben,1.1.10\nBen,Cy,2.1.1');
    expect(book.chapters).toEqual(['1.1.2', '1.1.10', '2.1.1']);
    expect(book.characters.map(({ from }) => from)).toEqual([1, 1, 2, 3]);
  });

  it('that join nobody are skipped, by number', async () => {
    const { book, warnings } = await importRows('Tom,Ada,father\nTom,Tom,critic\nBen,,friend');
    expect(book.relations).toHaveLength(1);
    expect(warnings).toEqual([
      expect.stringMatching(/^data, row 3: joins Tom to itself/),
      expect.stringMatching(/^data, row 4: lacks one/),
    ]);
  });
});

describe('characters', () => {
  it('who share a name stay apart, at URLs that do not depend on the order of rows', async () => {
    const rows = ['Ann_1,Ann', 'Ann_2,Ann', ',Jo Lee', ',jo lee'];
    const idsOf = async (lines) =>
      (await importFiles(`ID,Name\n${lines.join('\n')}`)).book.characters.map(({ id }) => id);
    const ids = await idsOf(rows);
    expect(new Set(ids).size).toBe(4);
    expect(await idsOf(rows.toReversed())).toEqual(ids.toReversed());
  });

  it('who may be the same are reported, not merged', async () => {
    const { book, warnings } = await importRows('Ada Quill,Tom Marsh,\nMarsh,Ben,\nBen,Ben Junior,');
    expect(book.characters).toHaveLength(5);
    expect(warnings).toEqual(['"Marsh" and "Tom Marsh" may be the same character. They were kept apart.']);
  });

  it('keep their groups, colours, aliases and dated passages', async () => {
    const { book } = await importFiles(
      '姓名,家族,颜色,别名,简介,出场章节\n阿明,陈家,red,"明哥、[5] 船长","船夫。\n[9] 他走了。\n再没回来。",第二回',
    );
    expect(book).toMatchObject({ language: 'zh', groups: [{ name: '陈家', color: '#ff0000' }] });
    expect(book.characters[0]).toMatchObject({
      from: 2,
      aliases: [{ text: '明哥' }, { text: '船长', from: 5 }],
      description: [
        { text: '船夫。', from: undefined },
        { text: '他走了。', from: 9 },
        { text: '再没回来。', from: 9 },
      ],
    });
  });

  it.each([
    [
      ['JON_MARSH', 'ada_quill', 'Tom Lee'],
      ['Jon Marsh', 'Ada Quill', 'Tom Lee'],
    ],
    [
      ["O'HARA", 'MCKAY OF THE HILL', 'K9-B', 'OTTO III'],
      ["O'Hara", 'McKay of the Hill', 'K9-B', 'Otto III'],
    ],
    [
      ['MmeDuval', 'McKay', 'OldWoman1'],
      ['Mme Duval', 'McKay', 'Old Woman1'],
    ],
    [
      ['HAL', 'LaToya Lee', 'JoAnn', 'Tom Lee'],
      ['HAL', 'LaToya Lee', 'JoAnn', 'Tom Lee'],
    ],
  ])('%j are shown as %j', (names, tidy) => {
    expect(names.map(nameTidier(names))).toEqual(tidy);
  });

  it('give the book its protagonist, unless a flag does', async () => {
    const rows = 'Tom,Ada,\nAda,Ben,';
    expect((await importRows(rows)).book.protagonist).toBe('ada');
    expect((await importRows(rows, { protagonist: 'Ben' })).book.protagonist).toBe('ben');
  });
});

it.each([
  [['/a/the-salt-road_edges.csv', '/a/the-salt-road_nodes.csv'], 'The Salt Road'],
  [['/salt_road/data/relations.csv'], 'Salt Road'],
  [['/salt_road/my-vault'], 'Salt Road'],
  [['/my-vault'], 'Untitled'],
  [['/a/my-antonia-vault'], 'My Antonia'],
  [['/a/《盐路》人物关系.csv'], '盐路'],
])('the title of %j is %s', (files, title) => {
  expect(guessTitle(files)).toBe(title);
});

it.each([
  ['de', 'Figur,Beschreibung\nTom,Er ist der Lotse und kennt die Küste.\nAda,Sie ist die Tochter des Lotsen.'],
  ['es', 'Origen,Destino,Relación\nTom,Ada,padre\nAda,Ben,hermana'],
  ['ru', 'Источник,Цель,Связь\nТом,Ада,отец'],
  ['ko', '인물1,인물2,관계\n도현,윤하,아버지'],
  ['ja', '名前,説明\n霧原澪,灯台を守っている。'],
  ['zh', 'Source,Target,Label\nTom,Ada,父亲'],
  ['en', 'Name,Description\nJean du Lac,Son of the Comte de la Fère.'],
])('the language is %s for %j', async (language, text) => {
  const { book, tables } = await importFiles(text);
  expect([book.language, tables[0].hasHeader, tables[0].columns.filter(({ field }) => !field)]).toEqual([
    language,
    true,
    [],
  ]);
});

it('knows 娘 for a mother in Chinese and a daughter in Japanese', async () => {
  const inverseIn = async (language) => (await importRows('澪,灯,娘', { language })).book.relations[0].inverse;
  expect([await inverseIn('zh'), await inverseIn('ja')]).toEqual(['孩子', '親']);
});
