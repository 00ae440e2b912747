import { setImmediate } from 'node:timers/promises';

/** How long work may keep the process from other requests. A page needs many turns of the event loop, and waits at each. */
const SLICE_MS = 1;

let sliceEnds = 0;

/** Once the slice of time is over, lets other requests in. */
async function giveWay(): Promise<void> {
  if (performance.now() <= sliceEnds) return;
  await setImmediate();
  sliceEnds = performance.now() + SLICE_MS;
}

/** Runs work that pauses often, and lets other requests in at its pauses. */
export async function inSlices<Result>(work: Generator<void, Result>): Promise<Result> {
  for (;;) {
    await giveWay();
    const { done, value } = work.next();
    if (done) return value;
  }
}

/** Works on one item after another, and lets other requests in between. */
export async function mapInSlices<Item, Result>(
  items: readonly Item[],
  work: (item: Item, index: number) => Result | Promise<Result>,
): Promise<Result[]> {
  const results: Result[] = [];
  for (const [index, item] of items.entries()) {
    await giveWay();
    results.push(await work(item, index));
  }
  return results;
}
