import type { CastGraph, RelationFilter } from './graph';
import type { Upto } from './visibility';

export interface PathStep {
  character: number;
  /** The known relations that join the character to the one before. */
  relations: number[];
}

/** The best chain found to a character, with what it costs. */
interface Route extends PathStep {
  before?: Route;
  unlabelled: number;
  weakness: number;
}

/** A breadth-first search from one end. Levels count from 1, so that 0 is "not reached". */
interface Wave {
  levels: Int32Array;
  front: number[];
}

/**
 * The shortest chain that the reader knows of. Of equally short ones, that with the fewest unlabelled ties wins,
 * then that with the strongest ties; ids settle the rest.
 */
export function findPath(
  graph: CastGraph,
  from: number,
  to: number,
  upto: Upto,
  only?: RelationFilter,
): PathStep[] | undefined {
  if (!graph.isMet(from, upto) || !graph.isMet(to, upto)) return undefined;
  const levels = levelsTowards(graph, from, to, upto, only);
  if (!levels) return undefined;

  let routes = new Map<number, Route>([[from, { character: from, relations: [], unlabelled: 0, weakness: 0 }]]);
  while (!routes.has(to)) {
    const longer = new Map<number, Route>();
    for (const route of routes.values()) {
      for (const next of extend(graph, route, levels, upto, only)) {
        const rival = longer.get(next.character);
        if (!rival || isBetter(graph, next, rival)) longer.set(next.character, next);
      }
    }
    routes = longer;
  }

  const steps: PathStep[] = [];
  for (let route = routes.get(to); route; route = route.before) {
    steps.push({ character: route.character, relations: route.relations });
  }
  return steps.reverse();
}

/**
 * The level, counted from `to`, of everyone on a shortest chain. Two waves that meet halfway touch a few hundred
 * characters of a large cast, where one would touch nearly all.
 */
function levelsTowards(
  graph: CastGraph,
  from: number,
  to: number,
  upto: Upto,
  only?: RelationFilter,
): Int32Array | undefined {
  const startAt = (character: number): Wave => {
    const levels = new Int32Array(graph.skeleton.characters.id.length);
    levels[character] = 1;
    return { levels, front: [character] };
  };
  const advance = (wave: Wave, admits?: (other: number, character: number) => boolean): void => {
    const { levels, front } = wave;
    wave.front = [];
    for (const character of front) {
      graph.forEachRelation(character, upto, (relation, other) => {
        if (levels[other] || only?.(relation) === false || (admits && !admits(other, character))) return;
        levels[other] = (levels[character] ?? 0) + 1;
        wave.front.push(other);
      });
    }
  };
  const effort = ({ front }: Wave): number => front.reduce((sum, one) => sum + graph.degree(one, undefined), 0);

  const forward = startAt(from);
  const backward = startAt(to);
  while (!backward.front.some((character) => forward.levels[character])) {
    if (forward.front.length === 0 || backward.front.length === 0) return undefined;
    advance(effort(forward) <= effort(backward) ? forward : backward);
  }
  // The backward wave goes the rest of the way in the forward one's tracks.
  backward.front = backward.front.filter((character) => forward.levels[character]);
  while (!backward.levels[from]) {
    advance(backward, (other, character) => forward.levels[other] === (forward.levels[character] ?? 0) - 1);
  }
  return backward.levels;
}

/** Every way to take a route one level nearer to its goal. */
function extend(graph: CastGraph, before: Route, levels: Int32Array, upto: Upto, only?: RelationFilter): Route[] {
  const { isLabelled } = graph.skeleton.relations;
  const nextLevel = (levels[before.character] ?? 0) - 1;
  const ties = new Map<number, number[]>();
  graph.forEachRelation(before.character, upto, (relation, other) => {
    if (levels[other] !== nextLevel || only?.(relation) === false) return;
    if (!ties.get(other)?.push(relation)) ties.set(other, [relation]);
  });
  return [...ties].map(([character, relations]) => {
    const strength = relations.reduce((sum, relation) => sum + Math.max(0, graph.weightOf(relation, upto)), 0);
    return {
      character,
      relations,
      before,
      unlabelled: before.unlabelled + (relations.some((relation) => isLabelled[relation]) ? 0 : 1),
      // Summing inverses keeps one very strong tie from making up for a flimsy one.
      weakness: before.weakness + 1 / (1 + strength),
    };
  });
}

function isBetter(graph: CastGraph, route: Route, rival: Route): boolean {
  const difference = route.unlabelled - rival.unlabelled || route.weakness - rival.weakness;
  const via = ({ before }: Route): string => graph.idOf(before?.character ?? -1);
  return difference === 0 ? via(route) < via(rival) : difference < 0;
}
