import type { BookSnapshot } from './snapshot';
import type { Upto } from './visibility';

/**
 * The chapter that a page without `upto` shows: the book's `opening`, or else the end of its first tenth. A page about
 * characters who come later shows the chapter in which the last of them is met, since whoever looks a name up has met
 * it. `undefined` if that leaves nothing to hide.
 */
export function openingFor({ details, graph }: BookSnapshot, ...characters: (number | undefined)[]): Upto {
  const { chapters, characters: cast } = graph.skeleton;
  const arrivals = characters.map((character = -1) => cast.from[character] ?? 0);
  const opening = Math.max(details.opening ?? Math.ceil(chapters / 10), ...arrivals);
  return opening < chapters ? opening : undefined;
}
