import { expect, test } from 'vitest';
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
