import { expect, it } from 'vitest';
import { testAssets } from './card.fixture';

const { type } = testAssets();
const style = { typeface: 'sans', size: 20, color: '#fff' } as const;

it.each(['serif', 'sans', 'medium'] as const)('has an outline of its own for every letter in %s', (typeface) => {
  // The last is in no font, so every other one must differ from the stand-in too.
  const letters = [...'AgéłễЖяїΩλὈῆ贾黛寶玉ひ，🐉'];
  const drawings = letters.map((letter) => type.draw(letter, { ...style, typeface }));
  expect(new Set(drawings).size).toBe(letters.length);
  for (const drawing of drawings) expect(drawing).toMatch(/<path d="M/);
});

it('draws one star for a stretch that no font has', () => {
  expect(type.draw('a שלום b', style)).toBe(type.draw('a 👩‍👩‍👧 b', style));
  expect(type.measure('a 🐉 b', style)).toBeGreaterThan(type.measure('a b', style));
});

it('falls back on a letter’s plain form, and ignores what is invisible', () => {
  expect(type.draw('𝐀\u200fd\u0007a', style)).toBe(type.draw('Ada', style));
  expect(type.draw('e\u0301', style)).toBe(type.draw('é', style));
});

it('calls text legible when most of its letters can be drawn', () => {
  expect(['Ada 🐉', 'Sarah (שרה)', '50%', 'שרה', '김철수 2'].map((text) => type.isLegible(text))).toEqual([
    true,
    true,
    true,
    false,
    false,
  ]);
});
