/** Keeps a statement well within each engine's limit on parameters. */
const BATCH = 500;

export function* batchesOf<T>(items: readonly T[]): Generator<T[]> {
  for (let start = 0; start < items.length; start += BATCH) yield items.slice(start, start + BATCH);
}
