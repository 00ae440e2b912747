import type { Kind } from '@/lib/book/book';
import type { BookSnapshot } from './snapshot';
import { describeTies, type Neighbour } from './neighbourhood';
import { findPath } from './path';
import { filterFor } from './relation-columns';
import type { Upto } from './visibility';

/** How two characters are connected. */
export interface Connection {
  shortest?: Neighbour[];
  /** By family alone, where that says something more. */
  family?: Neighbour[];
}

/** The steps from one character to another, each with its bonds as seen from the step before. With a `kind`, by such relations alone. */
export async function chainBetween(
  snapshot: BookSnapshot,
  from: number,
  to: number,
  upto: Upto,
  kind?: Kind,
): Promise<Neighbour[] | undefined> {
  const path = findPath(snapshot.graph, from, to, upto, await filterFor(snapshot, kind));
  if (!path) return undefined;
  const chain: Neighbour[] = [];
  for (const { character, relations } of path) {
    const tie = { other: character, weight: 0, relations };
    chain.push(...(await describeTies(snapshot, chain.at(-1)?.id ?? '', [tie], upto)));
  }
  return chain;
}

export async function connectionOf(snapshot: BookSnapshot, from: number, to: number, upto: Upto): Promise<Connection> {
  const shortest = await chainBetween(snapshot, from, to, upto);
  // A direct tie is told in full, and a longer chain by the first relation of each step.
  const told = (shortest ?? []).slice(1).map(({ bonds }) => (shortest?.length === 2 ? bonds : bonds.slice(0, 1)));
  const isAllFamily = told.every((bonds) => bonds.some(({ kind }) => kind === 'family'));
  return { shortest, family: isAllFamily ? undefined : await chainBetween(snapshot, from, to, upto, 'family') };
}
