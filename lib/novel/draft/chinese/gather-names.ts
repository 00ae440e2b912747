import { addTo, anyOf } from '../lists';
import { areApart, countNarrated, goTogether, nearestOf, shareNear } from '../nearness';
import { countUses, firstUseOf, knownFrom, positionsOf, type Cast, type Name, type Person } from '../person';
import type { Story } from '../story';
import type { GenderOf } from './gender';
import { parseTitled, surnameOf, type TitledName } from './name-parts';
import { simplify } from './simplify';
import { COURTESY_TITLES, OFFICES } from './words';

const COURTESY = new RegExp(`${anyOf(Object.values(COURTESY_TITLES).flat())}$`);

/** Joins given names, courtesy names and titled forms to the full names that they belong to. */
export function gatherNames(
  story: Story,
  names: ReadonlyMap<string, Name>,
  fullNames: ReadonlyMap<string, string>,
  introduced: readonly { name: string; courtesyName?: string }[],
  genderOf: GenderOf,
): Omit<Cast, 'suggested'> {
  const owners = new Map([...names].map(([word, name]): [string, Person] => [word, { names: [name] }]));
  const lookalikes: Cast['lookalikes'] = [];
  const join = (word: string, other: Person | undefined, isGuess = false): void => {
    const person = owners.get(word);
    if (!person || !other || person === other) return;
    other.names.push(...person.names.map((name) => (isGuess ? { ...name, isGuess } : name)));
    for (const { text } of person.names) owners.set(simplify(text), other);
  };

  const bearers = new Map<string, string[]>();
  for (const { name, courtesyName } of introduced) {
    if (!courtesyName) continue;
    const withSurname = surnameOf(name) + courtesyName;
    addTo(bearers, courtesyName, owners.has(name) ? name : withSurname);
    join(withSurname, owners.get(name));
  }
  for (const [courtesyName, all] of bearers) {
    const person = owners.get(courtesyName);
    const candidates = [...new Set(all.flatMap((name) => owners.get(name) ?? []))];
    const owner = person && nearestOf(person, candidates).winner;
    if (!person || !owner || candidates.includes(person)) continue;
    // Before its owner comes, it is a common word or somebody else's.
    person.names = person.names.flatMap((name) => knownFrom(name, firstUseOf(owner) - 100));
    join(courtesyName, owner, candidates.length > 1);
    owners.set(courtesyName, owner);
  }
  for (const [given, full] of fullNames) if (!bearers.has(given)) join(given, owners.get(full));
  for (const word of names.keys()) {
    if (word.length > 2 && word.endsWith('儿')) join(word, owners.get(word.slice(0, -1)));
    // 沈青禾先生 and 沈七爷 are a name and a title, but 沈七嫂 is his wife.
    const bare = word.replace(COURTESY, '');
    if (bare !== word && bare.length > 1) join(word, owners.get(bare), true);
    if (word.includes('·')) for (const part of word.split('·')) join(part, owners.get(word), true);
  }

  const untitled = [...new Set(owners.values())].filter((person) =>
    person.names.some(({ text }) => !parseTitled(simplify(text))),
  );
  for (const [word, name] of [...names].sort(([, a], [, b]) => b.uses.length - a.uses.length)) {
    const [titled, person] = [parseTitled(word), owners.get(word)];
    if (!titled || titled.isOwn || !person || untitled.includes(person)) continue;
    const { owner, isSure } = ownerOfTitled(story, person, titled, untitled, genderOf);
    if (isSure) join(word, owner, true);
    // One that only speakers use means now one person and now another.
    else if (owner && countNarrated(story, person) * 3 < name.uses.length) owners.delete(word);
    else if (owner) lookalikes.push([person, owner]);
  }
  return { people: [...new Set(owners.values())], lookalikes };
}

function ownerOfTitled(
  story: Story,
  person: Person,
  { part, title, gender }: TitledName,
  people: readonly Person[],
  genderOf: GenderOf,
): { owner?: Person; isSure: boolean } {
  const candidates = people.filter((other) => {
    const words = other.names.map(({ text }) => simplify(text));

    const hasPart = words.some(
      (word) => !parseTitled(word) && (surnameOf(word) === part || word.slice(surnameOf(word).length).includes(part)),
    );
    return hasPart && (!gender || (genderOf(other) ?? gender) === gender);
  });
  // 厅长沈澜, or 沈澜厅长, says whose office it is.
  const holders = candidates.filter(
    ({ names }) =>
      OFFICES.includes(title) &&
      names.some(({ uses }) =>
        uses.some(({ start, end }) =>
          [story.before(start, title.length), story.after(end, title.length)].map(simplify).includes(title),
        ),
      ),
  );
  const { winner, share } = nearestOf(person, candidates);
  if (!winner) return { isSure: false };
  if (holders.length === 1 && holders[0] === winner && share >= 0.5) return { owner: winner, isSure: true };
  // Where the title is what the novel nearly always says, its owner is the one whom it has just brought in by name.
  const earlier = candidates.filter((other) => firstUseOf(other) < firstUseOf(person) && goTogether(person, other));
  if (
    earlier.length === 1 &&
    countUses(person) > 100 &&
    candidates.every((other) => countUses(other) * 10 < countUses(person))
  )
    return { owner: earlier[0], isSure: earlier.every((other) => !areApart(story, person, other, 8)) };
  const isSurname = winner.names.some(({ text }) => surnameOf(simplify(text)) === part && text.length > part.length);
  const hasRival =
    !isSurname && candidates.some((other) => other !== winner && countUses(other) * 5 > countUses(winner));

  // A novel may say 沈小姐 until she marries, and her name from then on.
  const isOnlyOne =
    candidates.length === 1 &&
    gender !== undefined &&
    genderOf(winner) === gender &&
    countUses(person) * 5 > countUses(winner);
  const isNear = isOnlyOne || shareNear(positionsOf(person), positionsOf(winner), 3000) >= 0.5;
  // Several of a surname may hold one office, and a title that the narration keeps using may be all the name that one has.
  const majority = OFFICES.includes(title) ? 0.85 : 0.65;
  const isApart = areApart(story, person, winner, countNarrated(story, person) >= 50 && candidates.length > 1 ? 40 : 8);
  return { owner: winner, isSure: share >= majority && !isApart && isNear && !hasRival };
}
