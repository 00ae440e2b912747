import type { CastGraph } from './graph';
import type { BookSnapshot } from './snapshot';

const BATCH = 5000;

/**
 * Makes a function that works something out from a snapshot's records once, and keeps it as long as the graph is kept.
 * A failure is not kept.
 */
export function oncePerBook<Result>(
  work: (snapshot: BookSnapshot) => Promise<Result>,
): (snapshot: BookSnapshot) => Promise<Result> {
  const results = new WeakMap<CastGraph, Promise<Result>>();
  return (snapshot) => {
    let result = results.get(snapshot.graph);
    if (!result) {
      results.set(snapshot.graph, (result = work(snapshot)));
      result.catch(() => results.delete(snapshot.graph));
    }
    return result;
  };
}

/** Reads many records a few at a time, and lets other requests in between. */
export async function* inBatches<Item>(
  positions: readonly number[],
  read: (positions: number[]) => Promise<Item[]>,
): AsyncGenerator<[position: number, Item][]> {
  for (let start = 0; start < positions.length; start += BATCH) {
    if (start > 0) await new Promise((resolve) => setTimeout(resolve));
    const some = positions.slice(start, start + BATCH);
    yield (await read(some)).map((item, index) => [some[index] ?? -1, item]);
  }
}
