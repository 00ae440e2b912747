import { expect, it } from 'vitest';
import { snapshotOf } from '@/lib/cast/snapshot';
import { bookOf } from './card.fixture';
import { previewOf, subjectOf } from './subject';

it('labels a preview without a chapter as at the opening, and one with a chapter as it is then', async () => {
  const snapshot = snapshotOf({
    ...bookOf({}, [{}]),
    relations: [
      { source: 'c0', target: 'ada', label: 'husband', from: 20, weight: 9 },
      { source: 'c0', target: 'ada', label: 'lodger', from: 2, until: 10 },
    ],
  });
  const bondsIn = async (subject) =>
    (await subject).neighbourhood.neighbours[0].bonds.map(({ label, until }) => [label, until]);
  expect(await bondsIn(previewOf(snapshot, 'ada', undefined))).toEqual([['lodger', undefined]]);
  expect((await bondsIn(previewOf(snapshot, 'ada', 20)))[0]).toEqual(['husband', undefined]);
  expect((await bondsIn(subjectOf(snapshot, 'ada', undefined)))[0]).toEqual(['husband', undefined]);
});
