import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { findChapters } from './chapters';
import { outlineOf, readPage } from './html';
import { readPlainText } from './read-novel';

const STORY = '"The tide is turning," said Ada, and the boats swung slowly round to face it.\n\n'.repeat(20);
const ESSAY = 'The author was born by the sea, and wrote of little else for forty years.\n\n'.repeat(10);
const lettersOf = (text) => text.match(/[\p{L}\p{N}]/gu)?.length ?? 0;
const cut = (...blocks) => findChapters(readPlainText(blocks.flat().join('\n\n')));
const chapters = (count) => Array.from({ length: count }, (_, at) => `Chapter ${at + 1}\n\n${STORY}`);

describe('the account of a novel', () => {
  it('has every letter once, in a chapter or left out for a reason', () => {
    const block = fc.oneof(
      fc.constantFrom(STORY, ESSAY, '第一章潮水漫过滩涂，又退了下去。'.padEnd(50, '水'), '港《みなと》［＃改ページ］'),
      fc.constantFrom('CONTENTS', 'Preface', 'PROLOGUE', 'Interlude', 'EPILOGUE', 'Notes', 'The Ferry', '## Ebb'),
      fc.constantFrom('*** START OF THE PROJECT GUTENBERG EBOOK ***', '*** END OF THE PROJECT GUTENBERG EBOOK ***'),
      fc
        .tuple(fc.constantFrom('Chapter #', 'PART #', '#', '第#章'), fc.integer({ min: 1, max: 4 }), fc.boolean())
        .map(([style, number, isFull]) => `${style.replace('#', `${number}`)}\n\n${isFull ? STORY : ''}`),
    );
    fc.assert(
      fc.property(fc.array(block, { maxLength: 25, size: 'max' }), (blocks) => {
        const { chapters, account } = cut(blocks);
        expect(account.letters).toBe(lettersOf(blocks.join()));
        expect(account.leftOut.reduce((sum, { letters }) => sum + letters, account.used)).toBe(account.letters);
        if (chapters.length > 0) expect(account.used).toBe(lettersOf(chapters.map(({ text }) => text).join()));
      }),
      { seed: 1, numRuns: 150 },
    );
  });

  it('gives each part its reason, and asks nothing about a preface or notes', () => {
    const [header, contents] = ['*** START OF THE PROJECT GUTENBERG EBOOK ***', 'CONTENTS\n\nChapter 1\nChapter 2'];
    const [front, back] = [`Preface\n\n${ESSAY}`, `Notes\n\n${ESSAY}${ESSAY}`];
    expect(cut(header, 'Tides', contents, front, chapters(2), back).account).toEqual({
      letters: expect.any(Number),
      used: lettersOf(chapters(2).join()),
      leftOut: Object.entries({ back, front, boilerplate: header, contents, unheaded: 'Tides' }).map(
        ([reason, text]) => ({ reason, letters: lettersOf(text) }),
      ),
    });
  });

  it('counts what a page marks as no part of the story', () => {
    const { lines, headings, markedLetters } = readPage(
      '<head><title>Tides</title></head><p>Ada<a role="doc-noteref">1</a></p><aside epub:type="footnote">A pilot</aside>',
    );
    expect(findChapters({ lines, navigation: [], outlines: [outlineOf(headings)], markedLetters }).account).toEqual({
      letters: 10,
      used: 3,
      leftOut: [{ reason: 'marked', letters: 7 }],
    });
  });

  it.each([
    ['after a closing note', [chapters(3), 'Afterword', STORY], /^25% .* begins "Afterword"/],
    ['under no heading', ['A Word First', STORY, chapters(6)], /^14% .* begins "A Word First"/],
  ])('asks about much story %s', (_, blocks, question) => {
    expect(cut(...blocks).account.question).toMatch(question);
  });
});
