import { bestOf } from '../lists';
import { areApart, countNarrated, shareNear } from '../nearness';
import { countUses, positionsOf, type Cast } from '../person';
import { spansOf, type Story } from '../story';
import { withoutAccidents } from './accidents';
import { canBeOne, genderOfNames, isEpithet, surnamesOf, type Bearer } from './bearer';
import { gatherNames } from './gather-names';
import { joinMarriedNames } from './married-names';
import { personhoodOf } from './personhood';
import { joinPetNames } from './pet-names';
import { addSigns, isThing, signsOf } from './signs';
import { SPEECH_VERBS } from './words';
import { findWrittenNames } from './written-names';

/** The people of a novel whose names have capitals. The word lists are English, with a little of its neighbours. */
export function findEnglishCast(story: Story): Cast {
  const names = withoutAccidents(story, findWrittenNames(story))
    .map((name) => ({ ...name, signs: signsOf(story, name) }))
    .filter((name) => !isThing(name, name.signs))
    .map((name) => (isEpithet(name) ? { ...name, text: `The ${name.text}`, fullness: 0 } : name));
  const { bearers, lookalikes } = gatherNames(story, names);
  // A titled name that is used only once may yet be somebody's married name.
  const possible = bearers.filter(
    (bearer) => bearer.names.some(({ title }) => title) || personhoodOf(bearer) !== 'none',
  );
  const joined = joinMarriedNames(story, joinPetNames(story, possible, lookalikes), lookalikes);
  const verdicts = new Map(joined.map((bearer) => [bearer, personhoodOf(bearer)]));
  // Others only ever call to a narrator, which leaves few other signs.
  const narrator = findNarrator(
    story,
    joined.filter((bearer) => verdicts.get(bearer) !== 'none'),
  );
  if (narrator) narrator.isNarrator = true;
  if (narrator && verdicts.get(narrator) === 'doubtful') verdicts.set(narrator, 'likely');
  const people = joined.filter((bearer) => verdicts.get(bearer) === 'sure' || verdicts.get(bearer) === 'likely');
  for (const person of people) {
    person.gender = genderOfNames(person.names);
    person.isDoubtful = verdicts.get(person) === 'likely';
    const surnames = surnamesOf(person);
    for (const name of person.names) {
      const last = name.words.at(-1) ?? '';
      const written = name.text.split(' ').slice(-last.split('+').length).join(' ');
      if (surnames.includes(last) && (name.title || name.fullness > 1)) name.surname = written;
    }
  }
  // Some call a narrator by a given name and some by a surname, and the narration never puts the two together.
  for (const person of people)
    if (
      narrator &&
      person !== narrator &&
      isOnlyCalled(story, person, 2) &&
      canBeOne(person, narrator) &&
      !areApart(story, person, narrator)
    )
      lookalikes.push([person, narrator]);
  return { people, suggested: joined.filter((bearer) => verdicts.get(bearer) === 'doubtful'), lookalikes };
}

const countCalls = ({ names }: Bearer): number => addSigns(names.map(({ signs }) => signs)).isAddressed;

/** Whether speakers call to the person at least so often, while the narration hardly names them. */
const isOnlyCalled = (story: Story, person: Bearer, times: number): boolean =>
  countCalls(person) >= times && countNarrated(story, person) <= 1 + countUses(person) / 3;

/** Where the narration says "I", it is the person whom others address just as "I" speaks, and whom it never names. */
function findNarrator(story: Story, people: readonly Bearer[]): Bearer | undefined {
  const verbs = SPEECH_VERBS.join('|');
  const tags = spansOf(story.text, new RegExp(`\\bI (?:${verbs})\\b|\\b(?:${verbs}) I\\b(?=[,.;])`, 'g'))
    .map(({ start }) => start)
    .filter((at) => !story.isSpoken(at));
  if (tags.length < Math.max(3, story.text.length / 20_000)) return undefined;
  const candidates = people.filter(
    (person) =>
      isOnlyCalled(story, person, Math.max(2, tags.length / 10)) && shareNear(positionsOf(person), tags, 1500) >= 0.3,
  );
  return bestOf(candidates, countCalls);
}
