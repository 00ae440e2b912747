import { createHash } from 'node:crypto';
import sharp from 'sharp';
import { describe, expect, it } from 'vitest';
import { snapshotOf } from '@/lib/cast/snapshot';
import { renderCard } from './card';
import { bookOf, testAssets } from './card.fixture';
import { renderPicture } from './picture';
import { subjectOf } from './subject';

const assets = testAssets();
const crew = (size, each = {}) => Array.from({ length: size }, () => each);
const cardOf = async (book, id, upto?, where = assets) =>
  renderCard((await subjectOf(snapshotOf(book), id, upto))!, where);
const digestOf = async (book, id, upto?) =>
  createHash('sha1')
    .update(await cardOf(book, id, upto))
    .digest('hex');

describe('a card', () => {
  it.each([0, 1, 3, 300])('is a 1200×630 JPEG under 300 kB with %i relations', async (count) => {
    const card = await cardOf(bookOf({}, crew(count)), 'ada');
    expect(await sharp(card).metadata()).toMatchObject({ format: 'jpeg', width: 1200, height: 630 });
    expect(card.length).toBeLessThan(300_000);
  });

  it('stays under 300 kB with grainy portraits and dense text', async () => {
    const pixels = createHash('shake256', { outputLength: 96 * 96 * 3 }).digest();
    const raw = { width: 96, height: 96, channels: 3 } as const;
    const grain = await sharp(
      pixels.map((value) => (value > 127 ? 255 : 0)),
      { raw },
    )
      .png()
      .toBuffer();
    const dense = { name: '麟'.repeat(28), portrait: 'grain.webp', description: [{ text: '麟'.repeat(200) }] };
    const card = await cardOf(bookOf(dense, crew(12, dense)), 'ada', undefined, testAssets(grain));
    expect(card.length).toBeLessThan(300_000);
  });

  it('shows the first passage, and no later passage or alias', async () => {
    const first = { text: 'The pilot’s daughter.' };
    const plain = await digestOf(bookOf({ description: [first] }), 'ada');
    const later = { description: [first, { text: 'She takes the helm.' }], aliases: [{ text: 'The Gull' }] };
    expect(await digestOf(bookOf(later), 'ada')).toBe(plain);
    expect(await digestOf(bookOf({ description: [{ text: 'A stranger.' }] }), 'ada')).not.toBe(plain);
  });

  it('is the same before a character appears as if they were never in the book', async () => {
    const [without, withLatecomer] = [bookOf({}, [{}]), bookOf({}, [{}, { name: 'Rook', from: 9 }])];
    expect(await digestOf(withLatecomer, 'ada', 8)).toBe(await digestOf(without, 'ada', 8));
    expect(await digestOf(withLatecomer, 'ada', 9)).not.toBe(await digestOf(without, 'ada', 9));
    expect(await digestOf(withLatecomer, 'c1', 8)).toBe(await digestOf(without, undefined, 8));
  });

  it('is drawn for a book in which nobody has appeared yet', async () => {
    expect(await digestOf(bookOf({ from: 2 }), 'ada', 1)).toBe(
      await digestOf({ ...bookOf({}), characters: [] }, undefined, 1),
    );
  });

  it.each(['</svg><b>', '&amp; "', '👩‍👩‍👧', 'ليلى', '\0\u200b', 'W'.repeat(500)])(
    'keeps the words of odd name %# in their column',
    async (name) => {
      const card = await cardOf(bookOf({ name, description: [{ text: name }] }), 'ada');
      const brightPixels = async (left, width) => {
        const strip = sharp(card).extract({ left, width, top: 0, height: 540 });
        return (await strip.toColourspace('b-w').raw().toBuffer()).filter((value) => value > 160).length;
      };
      expect(await brightPixels(60, 385)).toBeGreaterThan(500);
      // A few stars at most.
      expect(await brightPixels(450, 100)).toBeLessThan(30);
    },
  );
});

it('follows a former id, and knows no other', async () => {
  const snapshot = snapshotOf(bookOf({ formerIds: ['adeline'] }));
  expect(await subjectOf(snapshot, 'adeline', undefined)).toEqual(await subjectOf(snapshot, 'ada', undefined));
  expect(await subjectOf(snapshot, 'nobody', undefined)).toBeUndefined();
});

it('saves the wide diagram at twice its size, with the portraits of the outer ring too', async () => {
  const create = { width: 64, height: 64, channels: 3, background: '#00ff00' } as const;
  const green = testAssets(await sharp({ create }).webp().toBuffer());
  const greenPixelsWith = async (others) => {
    const { book, neighbourhood } = (await subjectOf(snapshotOf(bookOf({}, others)), 'ada', undefined))!;
    const picture = sharp(await renderPicture(book, neighbourhood!, green));
    const { format, width } = await picture.metadata();
    expect([format, width >= 1860]).toEqual(['png', true]);
    const pixels = await picture.raw().toBuffer();
    let count = 0;
    for (let at = 0; at < pixels.length; at += 3) if (pixels[at]! < 20 && pixels[at + 1]! > 230) count++;
    return count;
  };
  expect(await greenPixelsWith(crew(13))).toBe(0);
  // Ties in rank go by id, so "z" is the thirteenth.
  expect(await greenPixelsWith([...crew(12), { id: 'z', portrait: 'green.webp' }])).toBeGreaterThan(2000);
});
