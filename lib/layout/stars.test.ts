import { expect, test } from 'vitest';
import { createStar, projectStar, recycleStar } from './stars';

test('no star lies on the axis', () => {
  expect(createStar(() => 0)).toEqual({ x: 1, y: 0, z: 0 });
});

test('a star moves outwards and grows as the camera nears', () => {
  const [far, near] = [0, 500].map((camera) => projectStar({ x: 10, y: 0, z: 1000 }, camera));
  expect(near!.x).toBe(2 * far!.x);
  expect(near!.nearness).toBeGreaterThan(far!.nearness);
});

test('a passed star returns 2000 to 3000 ahead', () => {
  const star = { x: 5, y: 5, z: 100 };
  expect(recycleStar(star, 99, () => 0.5)).toBe(star);
  expect([0, 1].map((random) => recycleStar(star, 100, () => random).z)).toEqual([2100, 3100]);
});
