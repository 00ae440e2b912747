import type { KinFact } from '../kinship';
import { addTo, bestOf, countIn } from '../lists';
import type { Mentions } from '../mentions';
import { countUses, surnamesBy, type Person } from '../person';
import type { Story } from '../story';
import { readKin, type KinHint } from './read-kin';

/** How far from "her father" the father's name may be. */
const REACH = 400;
const LEAST_HINTS = 2;

/** What the text states, and what it keeps hinting at: "her father" time and again beside one Mr. Quill of her name. */
export function findEnglishKin(story: Story, mentions: Mentions): KinFact[] {
  const { facts, hints } = readKin(story, mentions);
  const byOwner = new Map<Person, KinHint[]>();
  for (const hint of hints) addTo(byOwner, hint.owner, hint);
  for (const own of byOwner.values())
    for (const label of new Set(own.map((hint) => hint.label)))
      facts.push(
        ...weighHints(
          mentions,
          own.filter((hint) => hint.label === label),
        ),
      );
  return facts.filter(
    ({ role, relative, owner }) =>
      role !== 'spouse' || !(hasOtherWife(mentions, relative, owner) || hasOtherWife(mentions, owner, relative)),
  );
}

/** Where there is a "Mrs. Tom Quill", a plain "Mrs. Quill" beside Tom may well be his mother. */
function hasOtherWife(mentions: Mentions, man: Person, woman: Person): boolean {
  const wives = man.names
    .filter(({ fullness }) => fullness === 4)
    .flatMap(({ text }) => mentions.ownerOf(`Mrs. ${text}`) ?? mentions.ownerOf(`Mrs ${text}`) ?? []);
  return wives.some((wife) => wife !== woman && countUses(wife) >= 5);
}

function weighHints(mentions: Mentions, hints: readonly KinHint[]): KinFact[] {
  const votes = hints.flatMap((hint) => {
    const near = mentions
      .between(hint.position - REACH, hint.position + REACH)
      .filter(({ person }) => couldBe(person, hint));
    const nearest = bestOf(near, ({ start }) => -Math.abs(start - hint.position));
    return nearest ? [{ ...hint, relative: nearest.person, isInferred: true }] : [];
  });
  const counts = new Map<Person, number>();
  const decided = votes.filter(({ relative }) => countIn(counts, relative) === LEAST_HINTS);
  // One may have many sisters, but one father.
  return decided.filter(
    ({ relative, role }) =>
      (counts.get(relative) ?? 0) >= votes.length * (role === 'sibling' || role === 'child' ? 0.15 : 0.6),
  );
}

const isWife = ({ names }: Person, surname: string): boolean =>
  names.some((name) => name.surname === surname && /^(?:Mrs|Lady|Madame)\b/.test(name.text));
const isSenior = ({ names }: Person, surname: string): boolean =>
  names.some(
    (name) =>
      name.surname === surname && /^(?:Mr|Sir|Lord|Dr|Colonel|Major|General|Captain|Monsieur)\b/.test(name.text),
  );

/** The two must be known by then to share a surname, and their titles must suit the role. */
function couldBe(relative: Person, { owner, role, gender, position }: KinHint): boolean {
  if (relative === owner || !gender || relative.gender !== gender) return false;
  return surnamesBy(owner, position).some((surname) => {
    if (!surnamesBy(relative, position).includes(surname)) return false;
    const isElder = (person: Person): boolean => isWife(person, surname) || isSenior(person, surname);
    if (role === 'spouse') return gender === 'female' ? isWife(relative, surname) : isWife(owner, surname);
    if (role === 'parent') return isElder(relative) && !isWife(owner, surname);
    if (role === 'child') return isElder(owner) && !isWife(relative, surname);
    return role === 'sibling' && !isWife(owner, surname) && !isWife(relative, surname);
  });
}
