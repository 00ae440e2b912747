import type { Relation } from './book';

type Weights = NonNullable<Relation['weights']>;

const weightAt = (weights: Weights, chapter: number): number =>
  weights.findLast(({ from }) => from <= chapter)?.weight ?? 0;

/** Adds one running count of meetings to another or, with `sign` -1, takes it away. The result never falls. */
export function addWeights(one: Weights, other: Weights, sign: 1 | -1): Weights {
  const sum: Weights = [];
  for (const from of [...new Set([...one, ...other].map(({ from }) => from))].sort((a, b) => a - b)) {
    const weight = weightAt(one, from) + sign * weightAt(other, from);
    if (weight > (sum.at(-1)?.weight ?? 0)) sum.push({ from, weight });
  }
  return sum;
}

/** The fields of a relation that follow from its running count. */
export const weighed = (weights: Weights): Pick<Relation, 'weight' | 'weights' | 'from'> => ({
  weight: weights.at(-1)?.weight,
  weights,
  from: weights[0]?.from,
});
