import { addTo, bestOf } from '../lists';
import type { Candidate } from './candidates';
import { isEveryday, parseTitled, surnameOf, WITH_TITLE } from './name-parts';
import { opensClause } from './signs';
import { COMMON_NOUNS, DOUBLE_SURNAMES, FUNCTION_LETTERS, OFFICES, SURNAMES, WEAK_SURNAMES } from './words';

interface FullName {
  name: string;
  count: number;
  first: number;
}

/** The full name of each given name that has one. The novel may use either of the two only once. */
export function findFullNames(text: string, candidates: ReadonlyMap<string, Candidate>): Map<string, string> {
  const found = new Map<string, FullName[]>();
  const families = new Set([...candidates].flatMap(([word, { uses }]) => (uses.length >= 20 ? [surnameOf(word)] : [])));
  for (const [word, { uses }] of candidates) {
    const given = word.slice(surnameOf(word).length);
    if (
      given.length === 2 &&
      given !== word &&
      !COMMON_NOUNS.has(given) &&
      !parseTitled(word) &&
      (candidates.has(given) || !(isEveryday(given) || parseTitled(given) || WITH_TITLE.test(word))) &&
      !WITH_TITLE.test(given.replace(/儿$/, ''))
    )
      addTo(found, given, { name: word, count: uses.length, first: uses[0]?.start ?? 0 });
    if (word.length !== 2 || parseTitled(word)) continue;
    const bySurname = new Map<string, number[]>();
    for (const { start } of uses) {
      const surname = surnameBefore(text, start);
      if (surname) addTo(bySurname, surname, start);
    }
    // Once is enough only for a family that the novel is known to have, and a name that has no surname yet.
    // One that is also an everyday word must come with the name's first uses.
    const isLikely = (surname: string, { length, 0: first = 0 }: number[]): boolean =>
      WEAK_SURNAMES.has(surname)
        ? length > 1 && !surnameOf(word) && length * 50 >= uses.length && first <= (uses[1]?.start ?? 0)
        : length > (surnameOf(word) ? 2 : families.has(surname) ? 0 : 1);
    for (const [surname, starts] of bySurname)
      if (isLikely(surname, starts))
        addTo(found, word, { name: surname + word, count: starts.length, first: starts[0] ?? 0 });
  }
  return new Map(
    [...found].map(([given, all]) => {
      const most = Math.max(...all.map(({ count }) => count));
      // Of two who share a given name, it belongs to the one who comes first.
      return [
        given,
        bestOf(
          all.filter(({ count }) => count * 4 >= most),
          ({ first }) => -first,
        )?.name ?? given,
      ];
    }),
  );
}

function surnameBefore(text: string, position: number): string | undefined {
  const [two, one] = [text.slice(position - 2, position), text.charAt(position - 1)];
  const surname = DOUBLE_SURNAMES.has(two) ? two : SURNAMES.has(one) ? one : undefined;
  const start = position - (surname?.length ?? 0);
  if (OFFICES.includes(two) && surnameOf(text.slice(position, position + 2))) return undefined;
  return opensClause(text, start) || FUNCTION_LETTERS.has(text.charAt(start - 1)) ? surname : undefined;
}
