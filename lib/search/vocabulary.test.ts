import fc from 'fast-check';
import { expect, it } from 'vitest';
import { Vocabulary } from './vocabulary';

/** The fewest edits from the word to each beginning of the key, by the textbook's full table. */
function editsTo(key, word) {
  const rows = [Array.from({ length: word.length + 1 }, (_, j) => j)];
  for (let i = 1; i <= key.length; i++) {
    rows[i] = [i];
    for (let j = 1; j <= word.length; j++) {
      const isSwap = i > 1 && j > 1 && key[i - 1] === word[j - 2] && key[i - 2] === word[j - 1];
      const replace = rows[i - 1][j - 1] + Number(key[i - 1] !== word[j - 1]);
      rows[i][j] = Math.min(
        rows[i - 1][j] + 1,
        rows[i][j - 1] + 1,
        replace,
        isSwap ? rows[i - 2][j - 2] + 1 : Infinity,
      );
    }
  }
  return rows.map((row) => row.at(-1));
}

const keys = fc.uniqueArray(fc.stringMatching(/^[abc]{1,9}$/), { minLength: 30 }).map((all) => all.sort());

it.each([
  [0, /^[abc]{1,3}$/],
  [1, /^[abc]{4,6}$/],
  [2, /^abc[abc]{5}$/],
])('finds the keys within %i edits of a word, as a full scan does', (allowed, words) => {
  fc.assert(
    fc.property(keys, fc.stringMatching(words), (some, word) => {
      // Two edits are not allowed within the first three letters, so those are the word's own.
      const sorted = allowed === 2 ? some.map((key) => `abc${key}`) : some;
      const vocabulary = new Vocabulary(sorted);
      const found: unknown[] = [];
      const visit = (...match) => found.push(match);
      if (allowed === 0) vocabulary.forEachCompletion(word, visit);
      else vocabulary.forEachNearMiss(word, allowed, ['a', 'd'], visit);
      const scanned = sorted.flatMap((key, at) => {
        const edits = editsTo(key, word);
        const fewest = Math.min(...edits);
        return fewest <= allowed ? [[at, fewest, edits.at(-1) === fewest]] : [];
      });
      expect(found).toEqual(scanned);
    }),
    { seed: 1, numRuns: 200 },
  );
});
