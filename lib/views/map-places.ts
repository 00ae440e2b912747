import type { CastGraph } from '@/lib/cast/graph';
import { networkOf } from '@/lib/cast/network';
import { layOutMap, type Placed } from '@/lib/layout/map';
import { inSlices } from './slices';

const STEPS_PER_DOUBLING = 32;

/**
 * Each chapter's map grows out of the last milestone before it. Up to 64 that is every chapter, then every second, and
 * so on, so that a serial of 2,000 chapters takes some 220 steps.
 */
function lastMilestone(chapter: number): number {
  const stride = 2 ** Math.max(0, Math.floor(Math.log2(chapter / STEPS_PER_DOUBLING)));
  return chapter - (chapter % stride);
}

function* grow(graph: CastGraph, chapter: number, before: readonly Placed[]): Generator<void, Placed[]> {
  const { characters, ties } = yield* networkOf(graph, chapter);
  const members = characters.map((character) => {
    const group = graph.groupOf(character, chapter);
    return { id: graph.idOf(character), degree: graph.degree(character, chapter), ...(group >= 0 && { group }) };
  });
  return yield* layOutMap(members, ties, before);
}

/** Kept as long as the book's graph is. */
const milestones = new WeakMap<CastGraph, Map<number, Promise<Placed[]>>>();

/** Where everyone on the map is at a chapter, in the order of `networkOf`. It depends on no later chapter. */
export function placesAt(graph: CastGraph, chapter: number): Promise<Placed[]> {
  const kept = milestones.get(graph) ?? new Map<number, Promise<Placed[]>>();
  milestones.set(graph, kept);
  const work = async (): Promise<Placed[]> =>
    inSlices(grow(graph, chapter, chapter > 0 ? await placesAt(graph, lastMilestone(chapter - 1)) : []));
  const places = kept.get(chapter) ?? work();
  if (chapter === lastMilestone(chapter)) kept.set(chapter, places);
  return places;
}
