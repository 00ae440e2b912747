import { describe, expect, it } from 'vitest';
import { importFiles } from '../import.fixture';
import { guessTitle } from './guesses';
import { nameTidier } from './names';

const importRows = (rows, options?, more = '') => importFiles(`Source,Target,Label${more}\n${rows}`, options);

describe('a label', () => {
  it.each([
    ['father', "Tom is Ada's father", 'family'],
    ['Half-Brother', "Tom is Ada's Half-Brother", 'family'],
    ['mother-in-law', "Tom is Ada's mother-in-law", 'family'],
    ['adopted son', "Tom is Ada's adopted son", 'family'],
    ['cousin', "Tom is Ada's cousin / cousin", 'family'],
    ['killedBy', 'Tom is killed by Ada', 'rival'],
    ['FATHER_OF', 'Tom is father of Ada', 'family'],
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
    ['Undirected', 'Tom - Ada', undefined],
    ['Chapter 3', 'Tom - Ada', undefined],
    ['12', 'Tom - Ada', undefined],
  ])('%s reads "%s"', async (label, sentence, kind) => {
    const { sentences, book } = await importRows(`Tom,Ada,${label}`);
    expect([sentences, book.relations[0].kind]).toEqual([[sentence], kind]);
  });

  it.each([
    ['父亲', '阿明是阿芳的父亲', 'family'],
    ['父女', '阿明与阿芳：父女', 'family'],
    ['表兄妹', '阿明与阿芳：表兄妹', 'family'],
    ['師徒關係', '阿明与阿芳：師徒關係', undefined],
    ['暗恋', '阿明暗恋阿芳', 'love'],
    ['被杀', '阿明被阿芳杀', 'rival'],
    ['效力于', '阿明效力于阿芳', undefined],
    ['车夫', '阿明是阿芳的车夫', undefined],
  ])('%s reads "%s"', async (label, sentence, kind) => {
    const { sentences, book } = await importRows(`阿明,阿芳,${label}`);
    expect([sentences, book.relations[0].kind]).toEqual([[sentence], kind]);
  });

  it('is flipped by the reading, and a doubtful reading is pointed out', async () => {
    const rows = 'Ada,Tom,father\nBen,Tom,father';
    expect((await importRows(rows)).warnings.join()).toContain('--reading target-is');
    const flipped = await importRows(rows, { reading: 'target-is' });
    expect([flipped.sentences, flipped.warnings]).toEqual([["Tom is Ada's father", "Tom is Ben's father"], []]);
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
    expect(sentences).toEqual(["Tom Quill is Ada Quill's father", 'Ada Quill - Ben', 'Ben - Tom Quill']);
    expect(book.relations.map(({ note }) => note)).toEqual([
      'Tom is the father of Ada',
      'Ada is the niece of his captain',
      'Ben is not the son of Tom',
    ]);
  });
});

describe('rows', () => {
  it('each way become one relation, matched by kind', async () => {
    const { sentences } = await importRows('Tom,Ben,killer\nTom,Ben,father\nBen,Tom,son\nBen,Tom,killed by');
    expect(sentences).toEqual(["Tom is Ben's killer / killed by", "Tom is Ben's father / son"]);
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
  [['/a/《盐路》人物关系.csv'], '盐路'],
])('the title of %j is %s', (files, title) => {
  expect(guessTitle(files)).toBe(title);
});

it.each(['by', 'against'])('joins a role to an inverse that ends in "%s"', async (preposition) => {
  const { sentences } = await importFiles(`Source,Target,Label\nTom,Ada,fought ${preposition}\nAda,Tom,captor`);
  expect(sentences).toEqual([expect.stringMatching(/ Ada \/ captor$/)]);
});
