import { countUses, type Cast, type Name, type Person } from '../person';
import type { Verdict } from '../personhood';
import type { Story } from '../story';
import { findCandidates } from './candidates';
import { findUses } from './find-uses';
import { findFullNames } from './full-names';
import { gatherNames } from './gather-names';
import { genderTeller } from './gender';
import { findIntroductions } from './introductions';
import { parseTitled, surnameOf } from './name-parts';
import { simplify } from './simplify';

export function findChineseCast(story: Story): Cast {
  const text = simplify(story.text);
  const introductions = findIntroductions(text);
  const introduced = introductions.flatMap(({ name, courtesyName }) =>
    courtesyName ? [name, courtesyName, surnameOf(name) + courtesyName] : [name],
  );
  const candidates = findCandidates(text, new Set(introduced));
  const fullNames = findFullNames(text, candidates);

  const uses = findUses(text, new Set([...candidates.keys(), ...[...fullNames].flat()]), 'longest');
  const written = new Map([...uses].map(([word, [first]]) => [word, story.text.slice(first?.start, first?.end)]));
  for (const { name, start, end, isInParts } of introductions)
    if (isInParts) uses.get(name)?.push({ start, end: Math.min(end, start + 3) });
  const given = new Set([...fullNames.keys(), ...introductions.map(({ courtesyName }) => courtesyName)]);
  const names = new Map(
    [...uses].map(([word, spans]): [string, Name] => {
      const surname = given.has(word) || word.startsWith('小') ? '' : surnameOf(word);
      const isFull =
        surname !== '' &&
        !parseTitled(word) &&
        !introductions.some(({ name, courtesyName }) => surname + courtesyName === word && uses.has(name));
      const name = {
        text: written.get(word) ?? word,
        uses: spans.sort((a, b) => a.start - b.start),
        fullness: isFull || word.includes('·') ? 4 : 1,
      };
      return [word, surname ? { ...name, surname: name.text.slice(0, surname.length) } : name];
    }),
  );
  const genderOf = genderTeller(text);
  const { people, lookalikes } = gatherNames(story, names, fullNames, introductions, genderOf);
  const has = ({ names }: Person, verdict: Verdict): boolean =>
    names.some(({ text }) => candidates.get(simplify(text))?.verdict === verdict);
  for (const person of people) {
    person.isDoubtful = !has(person, 'sure');
    person.gender = genderOf(person);
  }
  const named = people.filter((person) => countUses(person) >= 3);
  const isPerson = (person: Person): boolean => has(person, 'sure') || has(person, 'likely');
  return { people: named.filter(isPerson), suggested: named.filter((person) => !isPerson(person)), lookalikes };
}
