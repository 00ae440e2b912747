import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { layOut, outerSpoke, turned, type RingsLayout, type RingsInput } from './rings';
import { plateBox } from './figures';
import { boxesMeet, boxMeetsDisc, reach } from './geometry';
import { outerPlace, overflows, turnToShow } from './places';
import { minScaleOf, SHAPES } from './shapes';

const words = fc.oneof(
  fc.constantFrom('Jo', 'Mrs Bennet', 'Lady Catherine de Bourgh', 'W'.repeat(80), 'WWWWW WWWWW WWWWW WWWWW', '贾宝玉'),
  fc.constantFrom('father', 'daughter-in-law', '父亲', '外祖母', '堂侄媳妇', '很长'.repeat(20), '👩‍👩‍👧‍👦'.repeat(9)),
  fc.string({ unit: 'grapheme', minLength: 1, maxLength: 30 }),
);
const neighbour = fc.record({
  name: words,
  label: fc.option(words, { nil: undefined }),
  arrow: fc.constantFrom(undefined, 'centre' as const, 'neighbour' as const),
});
const contents: fc.Arbitrary<RingsInput> = fc
  .tuple(fc.oneof(fc.nat(13), fc.nat(40)), fc.nat(14))
  .chain(([near, far]) =>
    fc.tuple(
      words,
      fc.array(neighbour, { minLength: near, maxLength: near }),
      fc.array(fc.record({ name: words, note: words }), { minLength: far, maxLength: far }),
    ),
  )
  .map(([name, neighbours, distant]) => ({
    centre: { id: 'centre', name },
    neighbours: neighbours.map((each, index) => ({ ...each, id: `n${index}` })),
    distant: distant.map((each, index) => ({ ...each, id: `d${index}` })),
  }));

const crowd = (count: number, label = 'friend', name = 'Ada'): RingsInput => ({
  centre: { id: 'centre', name },
  neighbours: Array.from({ length: count }, (_, index) => ({ id: `n${index}`, name, label })),
  distant: [],
});

function picture(layout: RingsLayout, turn: number) {
  const discs = turned(layout, turn).filter(({ presence }) => presence > 0);
  const boxes = [
    ...discs.map((figure) => ({ ...plateBox(figure), id: figure.id })),
    ...layout.spokes.flatMap(({ id, label }) => (label ? [{ ...label, id: `label of ${id}` }] : [])),
  ];
  return { discs, boxes };
}

describe.each(Object.values(SHAPES))('on a $name stage', (shape) => {
  const forAll = (check: (layout: RingsLayout, turn: number, content: RingsInput) => void) =>
    fc.assert(
      fc.property(contents, fc.integer({ min: -30, max: 30 }), (content, turn) => {
        check(layOut(content, shape), turn, content);
      }),
      { seed: 7, numRuns: 200, endOnFailure: true },
    );

  test('no avatar, name or label covers another', () =>
    forAll((layout, turn) => {
      const { discs, boxes } = picture(layout, turn);
      const clashes = [
        ...discs.flatMap((a) => discs.filter((b) => a !== b && Math.hypot(a.x - b.x, a.y - b.y) < a.radius + b.radius)),
        ...boxes.flatMap((a) =>
          discs.filter((b) => a.id !== b.id && boxMeetsDisc(a, b)).map((b) => `${a.id} on disc ${b.id}`),
        ),
        ...boxes.flatMap((a) => boxes.filter((b) => a !== b && boxesMeet(a, b)).map((b) => `${a.id} on name ${b.id}`)),
      ];
      expect(clashes).toEqual([]);
    }));

  test('everything lies inside the design box', () =>
    forAll((layout, turn) => {
      const { discs, boxes } = picture(layout, turn);
      const squares = discs.map((disc) => ({ ...disc, width: 2 * disc.radius, height: 2 * disc.radius, rotation: 0 }));
      for (const box of [...squares, ...boxes]) {
        expect(Math.abs(box.x) + reach(box, 0)).toBeLessThanOrEqual(shape.width / 2 + 1e-6);
        expect(box.y - reach(box, Math.PI / 2)).toBeGreaterThanOrEqual(-shape.above);
        expect(box.y + reach(box, Math.PI / 2)).toBeLessThanOrEqual(shape.below);
      }
    }));

  test('labels are whole, upright and on their lines', () =>
    forAll(({ spokes }, _, { neighbours }) => {
      for (const [rank, { label, angle }] of spokes.entries()) {
        if (!label) continue;
        expect(label.text.lines.join('').replaceAll(' ', '')).toBe(neighbours[rank]!.label!.replaceAll(' ', ''));
        expect(Math.abs(label.rotation)).toBeLessThanOrEqual(Math.PI / 2 + 1e-6);
        expect(label.x * Math.sin(angle) - label.y * Math.cos(angle)).toBeCloseTo(0);
      }
    }));

  test('the same content gives the same picture', () =>
    forAll((layout, _, content) => expect(layOut(structuredClone(content), shape)).toEqual(layout)));

  test('no text is smaller than 11 px at the smallest scale', () => {
    const sizes = [shape.labelSize, ...Object.values(shape.sizes).map(({ fontSize }) => fontSize)];
    expect(Math.min(...sizes) * minScaleOf(shape)).toBeGreaterThan(10.999);
  });

  test.each(['mother', 'husband', 'sister-in-law', '外祖母'])('the label %s finds room on every line', (label) => {
    const layout = layOut(crowd(36, label), shape);
    expect(layout.spokes.filter((spoke) => spoke.label)).toHaveLength(12);
    expect(outerSpoke(layout, 'n12', { label }, 0)?.label).toBeDefined();
  });

  test('any outer avatar can be turned into view', () => {
    const { track } = layOut(crowd(36), shape);
    for (let index = 0; index < 24; index++) {
      expect(outerPlace(track, 24, index, turnToShow(track, 24, index, 3)).presence).toBe(1);
    }
  });
});

test('rings hold 6, 6 and 24, of which a phone shows 6 above and 6 below', () => {
  const figures = turned(layOut(crowd(300), SHAPES.tall), 0);
  const inRing = (name: string) => figures.filter(({ ring }) => ring === name);
  expect(['centre', 'inner', 'middle', 'outer'].map((ring) => inRing(ring).length)).toEqual([1, 6, 6, 24]);
  const shown = inRing('outer').filter(({ presence }) => presence === 1);
  expect([shown.filter(({ y }) => y < 0).length, shown.filter(({ y }) => y > 0).length]).toEqual([6, 6]);
  expect(overflows(SHAPES.wide.outer, 24)).toBe(false);
});

test('a turning avatar stays on its circle', () => {
  const { x, y } = outerPlace(SHAPES.tall.outer, 24, 2, 0.37);
  expect(Math.hypot(x, y)).toBeCloseTo(SHAPES.tall.outer.rx);
});

test('a label keeps clear of the name that it runs towards', () => {
  const { spokes, near } = layOut(crowd(12, 'patroness', 'Lady Catherine'), SHAPES.wide);
  const padded = spokes.map(({ label }) => ({ ...label!, width: label!.width + 6 }));
  expect(padded.filter((label) => near.some((figure) => boxesMeet(label, plateBox(figure))))).toEqual([]);
});

test('the outer ring has its word under a name where both fit whole, and never a backwards one', () => {
  const under = (neighbour) => {
    const content = crowd(13);
    Object.assign(content.neighbours[12]!, neighbour);
    return layOut(content, SHAPES.tall).outer[0]!.plate.text.lines;
  };
  expect(under({ name: 'Kitty', label: 'sister' })).toEqual(['Kitty', 'sister']);
  expect(under({ name: 'Kitty', label: 'daughter-in-law' })).toEqual(['Kitty']);
  expect(under({ name: 'Kitty', label: 'saved', arrow: 'centre' })).toEqual(['Kitty']);
  expect(under({ name: 'Lady Catherine', label: 'aunt' })).toEqual(['Lady', 'Catherine']);
});

test('a steep Chinese label stands in a column', () => {
  const { spokes } = layOut(crowd(7, '好友'), SHAPES.tall);
  expect(spokes[6]!.label).toMatchObject({ rotation: 0, text: { lines: ['好', '友'] } });
  expect(spokes[0]!.label!.text.lines).toEqual(['好友']);
});
