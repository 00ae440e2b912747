import fc from 'fast-check';
import { expect, it } from 'vitest';
import { breakLines } from './paragraph';
import { graphemesOf } from './typesetter';

const within = (width) => (line) => graphemesOf(line).length <= width;

it.each([
  ['the pilot and his daughter', ['the pilot', 'and his', 'daughter'], true],
  ['a daughter-in-law', ['a', 'daughter-', 'in-law'], true],
  ['一二三四五六七八九，十', ['一二三四五六七八', '九，十'], true],
  ['一二三四五六七八《九》', ['一二三四五六七八', '《九》'], true],
  ['Featherstonehaugh', ['Featherst', 'onehaugh'], false],
  ['one two three four five, six seven', ['one two', 'three', 'four…'], false],
  [' \n', [], true],
])('breaks %j', (text, lines, isWhole) => {
  expect(breakLines(text, 3, within(9))).toEqual({ lines, isWhole });
});

it('never overflows, and loses nothing without an ellipsis', () => {
  const text = fc.string({ unit: fc.constantFrom('a', 'b', ' ', '-', '玉', '。', '👩‍👩‍👧'), maxLength: 60 });
  fc.assert(
    fc.property(text, fc.integer({ min: 2, max: 12 }), fc.integer({ min: 1, max: 4 }), (text, width, maxLines) => {
      const { lines } = breakLines(text, maxLines, within(width));
      expect(lines.length).toBeLessThanOrEqual(maxLines);
      expect(lines.every(within(width))).toBe(true);
      const kept = lines.join('').replaceAll(' ', '');
      expect(kept.endsWith('…') || kept === text.replaceAll(' ', '')).toBe(true);
    }),
    { seed: 1, numRuns: 300 },
  );
});
