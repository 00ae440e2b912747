import fc from 'fast-check';
import { expect, it } from 'vitest';
import { MOST_ON_THE_MAP } from '@/lib/cast/network';
import { snapshotOf } from '@/lib/cast/snapshot';
import { boxesMeet } from '@/lib/layout/geometry';
import { fitCamera, moveCamera, toStage } from '@/lib/layout/map-camera';
import { MAP_SCALE, MAP_TYPE } from '@/lib/layout/map-names';
import { LINE_HEIGHT } from '@/lib/layout/text';
import { placeMap, readMap } from './map-picture';
import { anyBook, CHAPTERS, cutAt, sample } from './views.fixture';

const mapOf = async (snapshot, upto = undefined, kind = undefined) => placeMap(await readMap(snapshot, upto, kind));
const pairsOf = (items) => items.flatMap((one, index) => items.slice(index + 1).map((other) => [one, other]));
const distance = (a, b) => Math.hypot(a.x - b.x, a.y - b.y);
const anyChapter = fc.integer({ min: 1, max: CHAPTERS });

it('draws a book cut at a chapter as it draws the whole book read that far, whatever was asked for before', async () => {
  const property = fc.asyncProperty(
    anyBook,
    anyChapter,
    fc.constantFrom(undefined, 'rival'),
    async (book, upto, kind) => {
      const whole = snapshotOf(book);
      await mapOf(whole);
      expect(await mapOf(whole, upto, kind)).toEqual(await mapOf(snapshotOf(cutAt(book, upto)), undefined, kind));
    },
  );
  await fc.assert(property, { seed: 1, numRuns: 25 });
});

it('lets no two people overlap, no two names at any scale, and no two groups mingle', async () => {
  const property = fc.asyncProperty(
    anyBook,
    anyChapter,
    fc.double({ min: 0.1, max: MAP_SCALE.most, noNaN: true }),
    async (book, upto, scale) => {
      const { people, groups } = await mapOf(snapshotOf(book), upto);
      expect(people.filter(({ x, y, namedFrom }) => !Number.isFinite(x + y) || namedFrom > MAP_SCALE.most)).toEqual([]);
      for (const discs of [people, groups])
        expect(pairsOf(discs).filter(([a, b]) => distance(a, b) < a.radius + b.radius)).toEqual([]);
      const box = ({ x, labelWidth }, top, height) => ({
        x: x * scale,
        y: top + height / 2,
        width: labelWidth,
        height,
        rotation: 0,
      });
      const isNamed = ({ namedFrom }) => namedFrom <= scale;
      const names = [
        ...people
          .filter(isNamed)
          .map((each) => box(each, (each.y + each.radius) * scale - MAP_TYPE.lift, MAP_TYPE.plate)),
        ...groups.filter(isNamed).map((each) => {
          const height = each.lines.length * LINE_HEIGHT * MAP_TYPE.group;
          return box(each, each.titleY * scale - height, height);
        }),
      ];
      expect(pairsOf(names).filter(([a, b]) => boxesMeet(a, b))).toEqual([]);
    },
  );
  await fc.assert(property, { seed: 2, numRuns: 40 });
});

it.each(['pride-and-prejudice', 'hongloumeng'])('moves little from one chapter of %s to the next', async (slug) => {
  const snapshot = sample(slug);
  const shares = [];
  for (let chapter = 10, before = await mapOf(snapshot, 9); chapter <= snapshot.graph.skeleton.chapters; chapter++) {
    const now = await mapOf(snapshot, chapter);
    const moves = before.people.map((person) =>
      distance(
        person,
        now.people.find(({ id }) => id === person.id),
      ),
    );
    shares.push(moves.reduce((sum, move) => sum + move) / moves.length / now.bounds.width);
    before = now;
  }
  // As shares of the map's width.
  expect(shares.toSorted((a, b) => a - b)[shares.length >> 1]).toBeLessThan(0.01);
  expect(Math.max(...shares)).toBeLessThan(0.1);
});

it('shows the best connected of a large cast, counts the rest, and lets other work in meanwhile', async () => {
  const characters = Array.from({ length: 700 }, (_, index) => ({
    id: `p${index}`,
    name: `P ${index}`,
    aliases: [],
    description: [],
    formerIds: [],
  }));
  const relations = characters.slice(200, -1).map(({ id }) => ({ source: id, target: 'p699' }));
  const facts = await readMap(
    snapshotOf({ slug: 'a', title: 'A', language: 'en', groups: [], characters, relations }),
    undefined,
  );
  let turns = 0;
  const timer = setInterval(() => turns++, 0);
  const { people, more } = await placeMap(facts).finally(() => clearInterval(timer));
  expect([people.length, more, people[0].id]).toEqual([MOST_ON_THE_MAP, 200, 'p699']);
  expect(people.filter(({ id }) => Number(id.slice(1)) < 200)).toEqual([]);
  expect(turns).toBeGreaterThan(2);
});

it('filters the lines by kind and moves nobody', async () => {
  const snapshot = sample('pride-and-prejudice');
  const [all, love] = [await mapOf(snapshot, 20), await mapOf(snapshot, 20, 'love')];
  expect(new Set(love.ties.map(([, , kind]) => kind))).toEqual(new Set([1]));
  expect(love.people.map(({ x, y }) => [x, y])).toEqual(all.people.map(({ x, y }) => [x, y]));
  expect(love.people.filter(({ isDim }) => !isDim).map(({ id }) => id)).toContain('charles-bingley');
  expect(love.people.find(({ id }) => id === 'mrs-long').isDim).toBe(true);
});

it('zooms about the pointer, and never loses the map', () => {
  const [bounds, stage] = [
    { left: -300, top: -200, width: 600, height: 400 },
    { width: 390, height: 500 },
  ];
  const [fitted, point] = [fitCamera(bounds, stage), { x: 40, y: -30 }];
  const zoomed = moveCamera(fitted, { factor: 2, about: toStage(point, fitted) }, bounds, stage);
  expect(distance(toStage(point, zoomed), toStage(point, fitted))).toBeCloseTo(0);
  const far = moveCamera(zoomed, { factor: 99, shift: { x: 1e6, y: 1e6 } }, bounds, stage);
  expect([far.scale, toStage({ x: -300, y: -200 }, far)]).toEqual([MAP_SCALE.most, { x: 195, y: 250 }]);
});
