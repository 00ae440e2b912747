import fc from 'fast-check';
import { expect, it } from 'vitest';
import { CastGraph } from './graph';
import { findPath } from './path';
import { toSkeleton } from './skeleton';

function graphOf(dates, relations) {
  const characters = dates.map((from, at) => ({ id: `${at}`, from, aliases: [], description: [], formerIds: [] }));
  const ties = relations.map(({ ends, ...rest }) => ({ source: `${ends[0]}`, target: `${ends[1]}`, ...rest }));
  return new CastGraph(toSkeleton({ groups: [], characters, relations: ties }));
}

it('finds the best of all known chains, whatever the order of the relations', () => {
  const person = fc.nat(7);
  const relation = fc.record({
    ends: fc.uniqueArray(person, { minLength: 2, maxLength: 2 }),
    from: fc.constantFrom(1, 1, 2, 3),
    weight: fc.nat(9),
    label: fc.constantFrom('friend', undefined),
  });
  const dates = fc.array(fc.constantFrom(1, 1, 1, 1, 2, 3), { minLength: 8, maxLength: 8 });
  const relations = fc.array(relation, { minLength: 8, maxLength: 20 });
  fc.assert(
    fc.property(dates, relations, person, person, fc.constantFrom(1, 2, 3), (dates, relations, from, to, upto) => {
      const between = (a, b) =>
        [...relations.keys()].filter((at) => {
          const { ends, from } = relations[at];
          return a !== b && ends.includes(a) && ends.includes(b) && Math.max(from, dates[a], dates[b]) <= upto;
        });
      const chainsFrom = (chain) =>
        chain.at(-1) === to
          ? [chain]
          : [...dates.keys()]
              .filter((next) => !chain.includes(next) && between(chain.at(-1), next).length > 0)
              .flatMap((next) => chainsFrom([...chain, next]));
      // Length outweighs labels, and labels outweigh strength.
      const costOf = (chain) =>
        chain.slice(1).reduce((cost, next, at) => {
          const tie = between(chain[at], next).map((position) => relations[position]);
          const strength = tie.reduce((sum, { weight }) => sum + weight, 0);
          return cost + 1000 + (tie.some(({ label }) => label) ? 0 : 10) + 1 / (1 + strength);
        }, 0);

      const chains = dates[from] <= upto ? chainsFrom([from]) : [];
      const path = findPath(graphOf(dates, relations), from, to, upto);
      expect(path === undefined).toBe(chains.length === 0);
      if (!path) return;
      const chain = path.map(({ character }) => character);
      expect(chains).toContainEqual(chain);
      expect(costOf(chain)).toBeCloseTo(Math.min(...chains.map(costOf)), 8);
      expect(path.map((step) => step.relations.toSorted((a, b) => a - b))).toEqual(
        chain.map((character, at) => between(chain[at - 1], character)),
      );
      const reversed = findPath(graphOf(dates, relations.toReversed()), from, to, upto)!;
      expect(reversed.map(({ character }) => character)).toEqual(chain);
    }),
    { seed: 1, numRuns: 1000 },
  );
});

it('follows a chain through a cast of any length', () => {
  const links = Array.from({ length: 19_999 }, (_, at) => ({ ends: [at, at + 1] }));
  expect(findPath(graphOf(Array(20_000).fill(1), links), 0, 19_999, undefined)).toHaveLength(20_000);
});
