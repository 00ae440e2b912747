import { expect, it, vi } from 'vitest';
import { snapshotOf } from '@/lib/cast/snapshot';
import { placeMap, readMap } from '@/lib/views/map-picture';
import { sample } from '@/lib/views/views.fixture';
import { bookOf, testAssets } from './card.fixture';
import { Fonts } from './fonts';
import { drawMap } from './map';

const AREA = { x: 1240, y: 1000, width: 2480, height: 2000 };
const mapOf = async (snapshot, kind?) => placeMap(await readMap(snapshot, undefined, kind));
const dream = await mapOf(sample('hongloumeng'), 'love');

it('draws a map in one layer for the dimmed and one for the rest, however many people and groups it has', async () => {
  expect([dream.groups.length > 5, dream.people.filter(({ isDim }) => isDim).length > 50]).toEqual([true, true]);
  const drawing = await drawMap(dream, AREA, 2, testAssets());
  expect(drawing.match(/ (opacity|filter|mask|clipPathUnits)=/g)).toHaveLength(1);
});

it('lets other work in while it draws a map', async () => {
  const assets = testAssets();
  let hasTurned = false;
  setImmediate(() => (hasTurned = true));
  await drawMap(dream, AREA, 2, assets);
  expect(hasTurned).toBe(true);
});

it('opens no font again for a map that needs more of them than stay open', async () => {
  // Spread over all of Chinese, and so over most of its fonts' slices.
  const letters = Array.from({ length: 120 }, (_, index) => String.fromCodePoint(0x4e00 + 173 * index));
  const cast = letters.map((name) => ({ name, monogram: name }));
  const [map, assets] = [await mapOf(snapshotOf(bookOf({}, cast))), testAssets()];
  const open = vi.spyOn(Fonts.prototype, 'open');
  const first = await drawMap(map, AREA, 2, assets);
  expect(new Set(open.mock.calls.flat()).size).toBeGreaterThan(64);
  open.mockClear();
  expect([(await drawMap(map, AREA, 2, assets)) === first, open.mock.calls.length]).toEqual([true, 0]);
});
