import { addTo } from '../lists';
import { areApart, nearestOf } from '../nearness';
import { countUses, firstUseOf, knownFrom, type Cast } from '../person';
import type { Story } from '../story';
import {
  canBeOne,
  genderOfNames,
  givenNamesOf,
  kindOf,
  patronymicOf,
  surnamesOf,
  type Bearer,
  type JudgedName,
} from './bearer';
import { holdersOfRank, ownersOfFullName, ownersOfTitledName, ownersOfWord } from './owners';

/** A name that several could own goes to one who is nearest to this share of its uses. */
const CLEAR_MAJORITY = 0.6;
const ABOUT_A_SCENE = 3000;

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
    // Where the others of a family are hardly named, a much-used surname is not theirs, however near they stand.
    const isChief =
      isBareSurname &&
      candidates.every(
        (other) =>
          other === winner ||
          countUses(other) * (name.uses.length > countUses(winner) * 5 ? 1.5 : 4) <= countUses(winner),
      );
    if (winner && (share >= majority || isChief)) return give({ ...name, isGuess: candidates.length > 1 }, winner);
    // One that means now one of a family and now another is nobody's.
    if ((isBareSurname && name.signs.speaks < 3) || (winner && name.words.length === 0)) return;
    const lookalike =
      winner ??
      nearestOf(
        alone,
        sharing(name).filter(
          (other) => name.words.length === 1 && canBeOne(other, alone) && !areApart(story, other, alone),
        ),
      ).winner;
    const bearer: Bearer = { names: [] };
    give(name, bearer);
    if (lookalike) lookalikes.push([bearer, lookalike]);
  };

  const bare = new Map(
    names.filter(({ title, words }) => !title && words.length === 1).map((name) => [name.words[0], name]),
  );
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

  // Ada Ivanovna Quill comes first, since Ada Ivanovna and Ada Quill meet only in her.
  for (const name of [
    ...take((each) => each.words.length > 2 && kindOf(each) !== 'mrs' && patronymicOf(each) !== undefined),
    ...take((each) => each.words.length > 1 && kindOf(each) !== 'mrs'),
    ...take(({ words }) => words.length > 1),
  ])
    place(name, ownersOfFullName(sharing(name), name, bare.get(name.words[0])));
  for (const name of take((each) => !each.title && isGiven(each) && !isSurname(each))) {
    const owners = ownersOfWord(story, sharing(name), name, names);
    // Two women of one given name may be one who has married, but two such men are two.
    const men = owners.filter((owner) => countUses(owner) >= 5 && genderOfNames(owner.names) !== 'female');
    place(name, owners, men.length > 1 ? 0.8 : 0.5);
  }
  // "Miss Ada" rules her out as "Miss Quill", and "Miss Quill" as "Mrs. Quill".
  for (const test of [isGiven, (name: JudgedName) => kindOf(name) === 'miss', () => true])
    for (const name of take((each) => each.title !== undefined && each.words.length === 1 && test(each)))
      place(name, ownersOfTitledName(story, sharing(name), name, names));
  for (const name of take(({ title }) => !title)) place(name, ownersOfWord(story, sharing(name), name, names));
  for (const name of left) place(name, holdersOfRank(bearers, name));
  for (const bearer of bearers)
    bearer.names = bearer.names
      .flatMap((name) => sinceArrival(bearer, name))
      .map((name) => asHeading(story, bearer, name));
  return { bearers, lookalikes };
}

/** Long before Lady Ada comes, a rare "Ada" is somebody else, and must not bring her into the book early. */
function sinceArrival(bearer: Bearer, name: JudgedName): JudgedName[] {
  if (name.title || name.words.length > 1 || name.uses.length * 3 > countUses(bearer)) return [name];
  return knownFrom(name, firstUseOf({ names: bearer.names.filter((other) => other !== name) }) - ABOUT_A_SCENE);
}

/**
 * A full name that is used once or twice may be a misprint, a namesake's or a place. It heads the page only if it
 * brings the person in, or its first word is a name of theirs too.
 */
function asHeading(story: Story, bearer: Bearer, name: JudgedName): JudgedName {
  if (name.words.length < 2 || name.uses.length > 2) return name;
  const others = bearer.names.filter((other) => other !== name);
  const [first, known] = [firstUseOf({ names: [name] }), firstUseOf({ names: others })];
  const isBorneOut =
    others.some(({ words }) => words[0] === name.words[0]) ||
    (first < known + ABOUT_A_SCENE && story.chapterAt(first) <= story.chapterAt(known)) ||
    countUses({ names: others }) < 5;
  return isBorneOut ? name : { ...name, fullness: 0 };
}
