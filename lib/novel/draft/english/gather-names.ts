import { addTo } from '../lists';
import { nearestOf } from '../nearness';
import { countUses, firstUseOf, knownFrom, type Cast } from '../person';
import type { Story } from '../story';
import { canBeOne, givenNamesOf, kindOf, surnamesOf, type Bearer, type JudgedName } from './bearer';
import { holdersOfRank, ownersOfFullName, ownersOfTitledName, ownersOfWord } from './owners';

/** A name that several could own goes to one who is nearest to this share of its uses. */
const CLEAR_MAJORITY = 0.6;

/** Gathers the names that share a word into people, from the names that tell most to those that tell least. */
export function gatherNames(
  story: Story,
  names: readonly JudgedName[],
): { bearers: Bearer[]; lookalikes: Cast['lookalikes'] } {
  const bearers: Bearer[] = [];
  const lookalikes: Cast['lookalikes'] = [];
  const byWord = new Map<string, Bearer[]>();
  const sharing = ({ words }: JudgedName): Bearer[] => [...new Set(byWord.get(words.at(-1) ?? ''))];
  const give = (name: JudgedName, bearer: Bearer): void => {
    if (bearer.names.push(name) === 1) bearers.push(bearer);
    for (const word of name.words) addTo(byWord, word, bearer);
  };
  const place = (name: JudgedName, candidates: Bearer[], majority = CLEAR_MAJORITY): void => {
    const alone = { names: [name] };
    const { winner, share } = nearestOf(alone, candidates);
    const isBareSurname =
      winner && !name.title && name.words.length === 1 && surnamesOf(winner).includes(name.words[0] ?? '');
    if (winner && share >= majority) {
      // Until its owner has come, a surname that several have is somebody else's.
      const from =
        isBareSurname && sharing(name).length > 1 && name.uses.length < countUses(winner) / 2 ? firstUseOf(winner) : 0;
      return knownFrom({ ...name, isGuess: candidates.length > 1 }, from).forEach((known) => give(known, winner));
    }
    // One that means now one of a family and now another is nobody's.
    if (isBareSurname && name.signs.speaks < 3) return;
    const lookalike =
      winner ??
      nearestOf(
        alone,
        sharing(name).filter((other) => canBeOne(other, alone)),
      ).winner;
    const bearer: Bearer = { names: [] };
    give(name, bearer);
    if (lookalike) lookalikes.push([bearer, lookalike]);
  };

  const left = new Set(names.toSorted((a, b) => b.uses.length - a.uses.length));
  const take = (test: (name: JudgedName) => boolean): JudgedName[] =>
    [...left].filter((name) => test(name) && left.delete(name));
  const isGiven = (name: JudgedName): boolean =>
    sharing(name).some((bearer) => givenNamesOf(bearer).includes(name.words[0] ?? ''));
  const isSurname = (name: JudgedName): boolean =>
    names.some(
      (other) =>
        other.words[0] === name.words[0] && other.words.length === 1 && kindOf(other) === 'mr' && other.uses.length > 5,
    ) || sharing(name).some((bearer) => surnamesOf(bearer).includes(name.words[0] ?? '') && countUses(bearer) > 5);

  for (const name of [
    ...take((each) => each.words.length > 1 && kindOf(each) !== 'mrs'),
    ...take(({ words }) => words.length > 1),
  ])
    place(name, ownersOfFullName(sharing(name), name));
  for (const name of take((each) => !each.title && isGiven(each) && !isSurname(each)))
    place(name, ownersOfWord(story, sharing(name), name), 0.5);
  // "Miss Ada" rules her out as "Miss Quill", and "Miss Quill" as "Mrs. Quill".
  for (const test of [isGiven, (name: JudgedName) => kindOf(name) === 'miss', () => true])
    for (const name of take((each) => each.title !== undefined && each.words.length === 1 && test(each)))
      place(name, ownersOfTitledName(story, sharing(name), name));
  for (const name of take(({ title }) => !title)) place(name, ownersOfWord(story, sharing(name), name));
  for (const name of left) place(name, holdersOfRank(bearers, name));
  return { bearers, lookalikes };
}
