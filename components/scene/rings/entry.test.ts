import { expect, it } from 'vitest';
import { layOut } from '@/lib/layout/rings';
import { SHAPES } from '@/lib/layout/shapes';
import { Choreography } from './choreography';
import { answerOf, ENTRY_MS, sparkOf } from './entry';

const neighbours = Array.from({ length: 36 }, (_, index) => ({ id: `n${index}`, name: `N${index}` }));
const layout = layOut({ centre: { id: 'hub', name: 'Hub' }, neighbours, distant: [] }, SHAPES.wide);
const figures = [...layout.near, ...layout.outer];
const times = Array.from({ length: ENTRY_MS / 10 + 1 }, (_, index) => 10 * index);
const peakOf = (strength: (time: number) => number) => times.toSorted((a, b) => strength(b) - strength(a))[0]!;

it('begins and ends as the still is, and never shrinks anyone', () => {
  for (const figure of figures) {
    for (const time of [0, ENTRY_MS]) {
      const { scale, rotation, light } = answerOf(figure, time);
      expect([scale, Math.abs(rotation), light, sparkOf(time).light]).toEqual([1, 0, 0, 0]);
    }
    expect(Math.min(...times.map((time) => answerOf(figure, time).scale))).toBe(1);
  }
});

it('goes from the centre along the lines, and then through the rings in turn', () => {
  const peaks = (ring: string) =>
    figures.filter((figure) => figure.ring === ring).map((figure) => peakOf((time) => answerOf(figure, time).scale));
  const halfway = peakOf((time) => -Math.abs(sparkOf(time).share - 0.5));
  const parts = [peaks('centre'), [halfway], peaks('inner'), peaks('middle'), peaks('outer')];
  for (const [index, part] of parts.slice(1).entries())
    expect(Math.min(...part)).toBeGreaterThan(Math.max(...parts[index]!));
});

function staged(isShown: boolean) {
  const tweens: ((progress: number) => void)[] = [];
  const moves = new Choreography({ tween: (_, update) => (update(0), tweens.push(update), () => undefined) });
  moves.show(layout, 0, isShown);
  return { moves, tweens };
}

it('plays once, and moves no pose, which the links follow', () => {
  const { moves, tweens } = staged(true);
  const poses = structuredClone(moves.poses);
  moves.enter();
  moves.enter();
  expect(tweens).toHaveLength(1);
  tweens[0]!(0.3);
  expect([moves.entry, moves.poses, moves.isMovingAnyone]).toEqual([0.3 * ENTRY_MS, poses, false]);
});

it('with no still to keep, brings the centre in from nothing, and the rings after it', () => {
  const { moves, tweens } = staged(false);
  expect(moves.poses.get('hub')).toMatchObject({ alpha: 0, rotation: -Math.PI / 2 });
  tweens[0]!(300 / 800);
  expect([moves.poses.get('hub'), moves.poses.get('n0')]).toMatchObject([{ alpha: 1, rotation: 0 }, { alpha: 0 }]);
  tweens[0]!(1);
  expect([moves.poses.get('n0')!.alpha, moves.isMovingAnyone]).toEqual([1, false]);
});
