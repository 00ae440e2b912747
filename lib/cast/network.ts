import type { CastGraph, RelationFilter } from './graph';
import type { Upto } from './visibility';

export const MOST_ON_THE_MAP = 500;
/** Enough for Marvel's 9,891. */
const MOST_TIES = 20_000;

export interface NetworkTie {
  /** Places among the network's characters. */
  one: number;
  other: number;
  weight: number;
  /** 0 if it is the strongest tie of either of the two, 1 if the second strongest, and so on. */
  rank: number;
  relations: number[];
}

/** The best connected of the known cast, and the ties among them, each list in order of importance. */
export interface Network {
  characters: number[];
  ties: NetworkTie[];
}

/** Pauses after each character, since the hubs of a large book have a great many relations. */
export function* networkOf(graph: CastGraph, upto: Upto, only?: RelationFilter): Generator<void, Network> {
  const characters = graph.cast(upto).slice(0, MOST_ON_THE_MAP);
  const places = new Map(characters.map((character, place) => [character, place]));
  const tiesOf = characters.map(() => new Map<number, NetworkTie>());
  const ties: NetworkTie[] = [];
  for (const [one, own] of tiesOf.entries()) {
    const add = (relation: number, character: number): void => {
      const other = places.get(character) ?? -1;
      if (other < one) return;
      let tie = own.get(other);
      if (!tie) {
        ties.push((tie = { one, other, weight: 0, rank: Infinity, relations: [] }));
        own.set(other, tie);
        tiesOf[other]?.set(one, tie);
      }
      tie.weight += graph.weightOf(relation, upto);
      tie.relations.push(relation);
    };
    graph.forEachRelation(characters[one] ?? -1, upto, add, only);
    [...own.values()].sort(heaviestFirst).forEach((tie, rank) => (tie.rank = Math.min(tie.rank, rank)));
    yield;
  }
  return { characters, ties: ties.sort((a, b) => a.rank - b.rank || heaviestFirst(a, b)).slice(0, MOST_TIES) };
}

const heaviestFirst = (a: NetworkTie, b: NetworkTie): number =>
  b.weight - a.weight || a.one - b.one || a.other - b.other;
