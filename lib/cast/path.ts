import type { CastGraph } from './graph';
import type { Upto } from './visibility';

export interface Step {
  character: number;
  /** Those that join it to the step before. */
  relations: number[];
}

/** The shortest chain known at `upto`; among those as short, the one whose ties are labelled and heavy. */
export function findPath(graph: CastGraph, from: number, to: number, upto: Upto): Step[] | undefined {
  if (!graph.isMet(from, upto) || !graph.isMet(to, upto)) return undefined;
  const { weight, isLabelled } = graph.skeleton.relations;
  const reached = new Map([[from, { previous: from, depth: 0, weakness: 0 }]]);

  // A Map is walked in the order of insertion, which makes it the search's queue.
  for (const [character, { depth, weakness }] of reached) {
    if (depth >= (reached.get(to)?.depth ?? Infinity)) break;
    graph.forEachRelation(character, upto, (relation, other) => {
      const total = weakness + (isLabelled[relation] ? 0 : 1) + 1 / (1 + (weight[relation] ?? 1));
      const known = reached.get(other);
      if (!known || (known.depth > depth && total < known.weakness))
        reached.set(other, { previous: character, depth: depth + 1, weakness: total });
    });
  }
  if (!reached.has(to)) return undefined;

  const steps: Step[] = [];
  for (let character = to; character !== from;) {
    const previous = reached.get(character)?.previous ?? from;
    const relations: number[] = [];
    graph.forEachRelation(character, upto, (relation, other) => other === previous && relations.push(relation));
    steps.unshift({ character, relations });
    character = previous;
  }
  return [{ character: from, relations: [] }, ...steps];
}
