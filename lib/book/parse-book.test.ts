import fc from 'fast-check';
import { expect, test } from 'vitest';
import { toId } from './ids';
import { parseBook } from './parse-book';

test('any text gives an id that is safe in a URL and stays as it is', () => {
  fc.assert(
    fc.property(fc.string({ unit: 'grapheme' }), (text) => {
      expect(toId(text)).toMatch(/^[\p{L}\p{M}\p{N}-]+$/u);
      expect(toId(toId(text))).toBe(toId(text));
    }),
    { seed: 1 },
  );
  expect(['贾宝玉', 'a/b?c#d', 'a--b'].map(toId)).toEqual(['贾宝玉', 'a-b-c-d', 'a--b']);
});

test('names that would share an id are told apart whatever their order', () => {
  const idsOf = (names: string[]) =>
    parseBook({ title: 'T', characters: names.map((name) => ({ name })) }).book!.characters.map(({ id }) => id);
  const ids = idsOf(['A & B', 'A + B']);
  expect(new Set(ids).size).toBe(2);
  expect(idsOf(['A + B', 'A & B'])).toEqual(ids.toReversed());
});

test('a newer format is refused as such', () => {
  expect(parseBook({ format: 2, title: 'T' }).faults).toEqual([
    { place: 'format', cause: expect.stringContaining('newer') },
  ]);
});

test('a mistyped or impossible chapter is a fault, not a spoiler', () => {
  const { faults } = parseBook({
    title: 'T',
    chapters: 3,
    characters: [
      { name: 'A', form: 2 },
      { name: 'B', from: 4 },
    ],
  });
  expect(faults.map(({ place }) => place)).toEqual(['characters[0]', 'characters[1].from']);
});
