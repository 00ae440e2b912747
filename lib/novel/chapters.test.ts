import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { findChapters } from './chapters';
import { parseHeadings } from './headings';
import { readPlainText } from './read-novel';

const FILLER = 'The tide came in over the flats, and the boats swung slowly round to face it. '.repeat(12).trim();
/** A chapter's text, marked so that a test can see where it ends up. */
const body = (mark) => `${FILLER} <${mark}>.`;
const cut = (...blocks) => findChapters(readPlainText(blocks.flat(2).join('\n\n')));
const marks = ({ chapters }) => chapters.map(({ text }) => [...text.matchAll(/<(\w+)>/g)].map((m) => m[1]).join());
const titles = ({ chapters }) => chapters.map(({ title }) => title);
const under = (...headings) => headings.map((heading, at) => [heading, body(at + 1)]);

describe('a heading', () => {
  it.each([
    ['CHAPTER XLIV.', 44, ''],
    ['Chapter I.]', 1, ''],
    ['CHAPTER IV--M. MYRIEL', 4, 'M. MYRIEL'],
    ['Chapter Twenty-One: The Storm', 21, 'The Storm'],
    ['Chapter Seventeen', 17, ''],
    ['CHAPTER ONE HUNDRED AND THREE', 103, ''],
    ['Chapter the Third', 3, ''],
    ['THE SECOND CHAPTER', 2, ''],
    ['## Chapter 12 — Low Water', 12, 'Low Water'],
    ['Chapter Ⅳ', 4, ''],
    ['Chapitre premier', 1, ''],
    ['Глава 7', 7, ''],
    ['第一百零三回　潮起', 103, '潮起'],
    ['第一一九回 潮起', 119, '潮起'],
    ['第一〇〇回', 100, ''],
    ['第廿三回：歸來', 23, '歸來'],
    ['正文 第１２章 回家了！', 12, '回家了！'],
    ['【第兩百章】歸來', 200, '歸來'],
    ['第十章归来', 10, '归来'],
    ['上卷 第一回 夜渡', 1, '夜渡'],
    ['潮汐篇 第3章 归来', 3, '归来'],
    ['제12장 등대', 12, '등대'],
  ])('%s is chapter %i', (line, number, title) => {
    expect(parseHeadings(line, 0)).toEqual([{ line: 0, style: 'chapter', number, title }]);
  });

  it.each([
    'Chapter 3 was the worst of them.',
    'chapter 3. He shut the book.',
    'Chapter Introduction',
    'Chapter 1.2',
    'I said nothing.',
    '第四回中既将此事表明，此回则暂不能写矣。',
    '第一回合他就输了',
    '番外 第1章 旧事',
  ])('is not: %s', (line) => {
    expect(parseHeadings(line, 0)).toEqual([]);
  });
});

describe('numbered chapters', () => {
  it.each([
    ['CHAPTER I.', 'CHAPTER II.', 'CHAPTER THE LAST.'],
    ['I', 'II', 'III'],
    ['— 1 —', '— 2 —', '— 3 —'],
    ['ONE', 'TWO', 'THREE'],
    ['一', '二', '三'],
    ['1. Flood', '2. Ebb', '3. Slack'],
    ['I. FLOOD', 'II. EBB', 'III. SLACK'],
    ['一、潮起', '二、潮落', '三、归来'],
    ['STAVE ONE', 'STAVE TWO', 'STAVE THREE'],
    ['BOOK I', 'BOOK II', 'BOOK III'],
    ['Book One, Chapter 1', 'Book Two, Chapter 1', 'Book Two, Chapter 2'],
    ['第一卷 海 第一章 潮起', '第一卷 海 第二章 潮落', '第二卷 山 第一章 归来'],
  ])('are found under %s, with or without a contents page', (...headings) => {
    const front = ['PREFACE', body('preface')];
    expect(marks(cut(front, under(...headings)))).toEqual(['1', '2', '3']);
    expect(marks(cut('CONTENTS', headings.join('\n'), front, under(...headings)))).toEqual(['1', '2', '3']);
    expect(marks(cut(under(...headings), 'CONTENTS', headings.join('\n')))).toEqual(['1', '2', '3']);
  });

  it('may be a sentence long, with no empty lines', () => {
    const found = cut('Chapter 1\nChapter 2\nChapter 1\nAda <1>.\nChapter 2\nTom <2>.');
    expect(marks(found)).toEqual(['1', '2']);
  });

  it('skip a contents page that sums each one up', () => {
    const contents = ['CHAPTER I.', 'Ada sails <toc>.', 'CHAPTER II.', 'Tom drowns <toc>.'];
    expect(marks(cut(contents, under('CHAPTER I.', 'CHAPTER II.')))).toEqual(['1', '2']);
  });

  it('count straight through any volumes, with or without their headings and contents', () => {
    const sizes = fc.array(fc.integer({ min: 1, max: 5 }), { minLength: 2, maxLength: 4 });
    fc.assert(
      fc.property(sizes, fc.boolean(), fc.boolean(), (volumes, isHeaded, isListed) => {
        fc.pre(isHeaded || volumes.every((size) => size > 1));
        let count = 0;
        const blocks = volumes.flatMap((size, volume) => [
          ...(isHeaded ? [[`VOLUME ${volume + 1}. <volume>`]] : []),
          ...Array.from({ length: size }, (_, at) => [`Chapter ${at + 1}`, body(++count)]),
        ]);
        const contents = isListed ? blocks.map(([heading]) => heading).join('\n') : '';
        const found = cut(contents, 'PREFACE', body('preface'), blocks);
        expect(marks(found)).toEqual(Array.from({ length: count }, (_, at) => `${at + 1}`));
      }),
      { seed: 1, numRuns: 200 },
    );
  });

  it('are titled by their place where the count starts again', () => {
    const found = cut(under('PART I\n\nChapter 1. Flood', 'Chapter 2. Ebb', 'PART II\n\nChapter 1. Slack'));
    expect(titles(found)).toEqual(['1.1 Flood', '1.2 Ebb', '2.1 Slack']);
  });

  it('have titles of their own in an epilogue that counts from one', () => {
    const parts = ['PART I\n\nChapter 1', 'PART II\n\nChapter 1', 'Chapter 2', 'Epilogue\n\nChapter 1', 'Chapter 2'];
    expect(titles(cut(under(...parts)))).toEqual(['1.1', '2.1', '2.2', 'Epilogue 1', 'Epilogue 2']);
  });

  it('take titles from the next line only if all have one', () => {
    expect(titles(cut(under('I\n\nFlood', 'II\n\nEbb')))).toEqual(['Flood', 'Ebb']);
    expect(titles(cut(under('I\n\nFlood', 'II')))).toEqual([undefined, undefined]);
  });

  it('ignore repeated headings, cross-references, lists and a heading in mid-sentence', () => {
    const wrapped = 'She had read as far as the place where the pilot is lost, which is in\nChapter 3.';
    const found = cut(
      under('Chapter 1', 'Chapter 2', 'Chapter 2', 'Chapter 9', `1. Rope\n2. Tar\n\n${wrapped}`, 'Chapter 3'),
    );
    expect(marks(found)).toEqual(['1', '2,3,4,5', '6']);
    expect(found.warnings).toEqual([]);
  });

  it('forgive a misprinted number', () => {
    expect(marks(cut(under('Chapter I', 'Chapter II', 'Chapter VIII', 'Chapter IV')))).toEqual(['1', '2', '3', '4']);
  });

  it('keep their numbers when a heading is lost, and date the text around it late', () => {
    const found = cut(under('Chapter 1', 'Chapter 2', 'Chaptr 3', 'Chapter 4'));
    expect(marks(found)).toEqual(['1', '', '2,3', '4']);
    expect(found.warnings).toEqual([expect.stringContaining('chapter 3')]);
  });

  it('are not page numbers', () => {
    const pages = [1, 2, 3, 4].map((page) => `${FILLER} And so\n\n${page}\n\nit went on.`);
    expect(marks(cut('I', body(1), pages.slice(0, 2), 'II', body(2), pages.slice(2)))).toEqual(['1', '2']);
  });

  it('have the prologue and epilogue, but no preface, notes or licence', () => {
    const found = cut(
      ['<header>', '*** START OF THE PROJECT GUTENBERG EBOOK THE HARBOUR ***'],
      ['PREFACE', body('preface'), 'PROLOGUE', body('prologue')],
      under('Chapter 1', 'Chapter 2'),
      ['EPILOGUE', body('epilogue'), 'NOTES', 'Chapter 1', body('note'), 'Chapter 2', body('note')],
      ['*** END OF THE PROJECT GUTENBERG EBOOK THE HARBOUR ***', 'Chapter 3', body('licence')],
    );
    expect(marks(found)).toEqual(['prologue,1', '2', 'epilogue']);
  });
});

describe('a file of several books', () => {
  it.each([
    [
      ['The Ferry', 'The Lamp'],
      ['1', '2', '3', '4'],
    ],
    [
      ['I', 'II'],
      ['1', '2', '3', '4'],
    ],
    [
      ['', ''],
      ['1,2', '3', '4'],
    ],
  ])('keeps a first book whose headings are %j', (headings, expected) => {
    const found = cut(under(...headings, 'Chapter 1', 'Chapter 2'));
    expect([marks(found), found.warnings]).toEqual([expected, [expect.stringContaining('before the first numbered')]]);
  });

  it('parts a second book that is numbered in another way from the last chapter of the first', () => {
    const found = cut(under('1.渡口', '2.灯塔', '第一部', '第二部', '第三部'));
    expect([marks(found), found.warnings]).toEqual([['1', '2', '3', '4', '5'], [expect.stringContaining('chapter 2')]]);
  });

  it('is not a novel whose chapters have numbered sections', () => {
    const found = cut(under('Chapter 1\n\nI\n\nII', 'Chapter 2\n\nI', 'II', 'III'));
    expect(marks(found)).toEqual(['1', '2,3,4']);
  });

  it('is suspected where one chapter is far longer than the rest', () => {
    const found = cut(under('Chapter 1', 'Chapter 2', 'Chapter 3'), Array(9).fill(FILLER));
    expect(found.warnings).toEqual([expect.stringMatching(/^Chapter 3 is 10 times as long/)]);
  });
});

describe('a section without a number', () => {
  it.each([
    'Interlude',
    'INTERLUDE II: The Pilot',
    'Bonus Chapter',
    '番外 第1章 旧事',
    '番外一',
    '间章 灰猫',
    '尾聲',
    '외전',
  ])('such as %s never joins the chapter before it', (heading) => {
    const between = cut(under('Chapter 1', heading, 'Chapter 2'));
    expect(marks(between)).toEqual(['1', '2,3']);
    expect(between.warnings).toEqual([expect.stringContaining(heading)]);
    const after = cut(under('Chapter 1', 'Chapter 2', heading, heading));
    expect([marks(after), titles(cut(under('Chapter 1. Flood', 'Chapter 2. Ebb', heading)))]).toEqual([
      ['1', '2', '3', '4'],
      ['Flood', 'Ebb', heading],
    ]);
  });

  it('is known by a heading like those of the chapters', () => {
    expect(marks(cut(under('## I', '### At Sea', '## II', '## III', '## The Journal', '## Notes')))).toEqual([
      '1,2',
      '3',
      '4',
      '5',
    ]);
    expect(marks(cut(under('\n\nI', 'A NOTICE', '\n\nII', '\n\nTHE JOURNAL')))).toEqual(['1,2', '3', '4']);
  });

  it('is not a chapter’s own title, nor a word in the text', () => {
    expect(marks(cut(under('Chapter 1', 'Chapter 2\n\nInterlude', 'interlude.', 'Chapter 3\n\nEpilogue')))).toEqual([
      '1',
      '2,3',
      '4',
    ]);
  });
});

describe('headings that a file has damaged', () => {
  it('are found when they are wrapped, or follow a title with no stop', () => {
    const title = 'Primera parte de la verdadera historia de la farera de Valdemar';
    const long = 'Donde se presenta a la farera y se cuenta lo que hacía';
    const found = cut(
      `${title}\nCapítulo primero. ${long}\ncada noche\n${body(1)}\n${title}\nCapítulo II. Del final\n${body(2)}`,
    );
    expect([marks(found), titles(found)]).toEqual([
      ['1', '2'],
      [`${long} cada noche`, 'Del final'],
    ]);
  });

  it('are found when they run into their text', () => {
    const sea = '潮水漫过滩涂，又退了下去。'.repeat(9);
    expect(marks(cut(`第一章${sea}<1>`, `第二章${sea}<2>`))).toEqual(['1', '2']);
  });
});

describe('chapters without numbers', () => {
  it.each([
    ['# The Harbour', '## Preface', '## Flood', '## Ebb'],
    ['THE HARBOUR', 'PREFACE', 'FLOOD', 'EBB'],
  ])('are found under headings such as %s, with a warning', (title, preface, ...headings) => {
    const found = cut(title, 'A novel', preface, body('preface'), under(...headings));
    expect(marks(found)).toEqual(['1', '2']);
    expect(found.warnings).toEqual([expect.stringMatching(/no numbered headings.*"Flood"/i)]);
  });

  it('do not give way to numbered notes', () => {
    const found = cut(under('## Flood', '## Ebb', '## Notes and References\n\n1.', '2.', '3.'));
    expect([marks(found), titles(found)]).toEqual([
      ['1', '2'],
      ['Flood', 'Ebb'],
    ]);
  });

  it('are not invented', () => {
    expect(cut(body(1), '1. Rope\n2. Tar\n3. Oars', body(2)).chapters).toEqual([]);
  });
});
