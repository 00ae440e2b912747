import { expect, test, vi } from 'vitest';
import { shorten, wrap } from './text';

test('a name that would fit on two lines is not cut', () => {
  expect(wrap('Lady Catherine', 11, 56)).toEqual(['Lady', 'Catherine']);
  expect(wrap('Jane', 11, 56)).toEqual(['Jane']);
});

test('a name too long for two lines ends in an ellipsis', () => {
  expect(wrap('The Right Honourable Lady Catherine', 11, 56)).toEqual(['The Right', 'Honoura…']);
});

test('shortening never tears a grapheme', () => {
  expect(shorten('e\u0301'.repeat(40), 11, 56)).toMatch(/^(e\u0301)+…$/);
  expect(shorten('👩‍👧'.repeat(40), 11, 90)).toMatch(/^(👩‍👧)+…$/u);
});

test('a browser without Intl.Segmenter cuts in the same places', () => {
  const texts = ['👩‍👩‍👧‍👦', '🇫🇷', '👍🏽', 'e\u0301', '宝'].map((grapheme) => grapheme.repeat(30));
  const cut = () => texts.map((text) => shorten(text, 11, 70));
  const expected = cut();
  vi.stubGlobal('Intl', {});
  const without = cut();
  vi.unstubAllGlobals();
  expect(without).toEqual(expected);
});
