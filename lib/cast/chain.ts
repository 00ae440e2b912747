import type { Edition } from './edition';
import { describeTies, type Neighbour } from './neighbourhood';
import { findPath } from './path';
import type { Upto } from './visibility';

/** The steps from one character to another, each with its bonds as seen from the step before. */
export async function chainBetween(
  edition: Edition,
  from: number,
  to: number,
  upto: Upto,
): Promise<Neighbour[] | undefined> {
  const path = findPath(edition.graph, from, to, upto);
  if (!path) return undefined;
  const chain: Neighbour[] = [];
  for (const { character, relations } of path) {
    const tie = { other: character, weight: 0, relations };
    chain.push(...(await describeTies(edition, chain.at(-1)?.id ?? '', [tie], upto)));
  }
  return chain;
}
