import type { KinFact, KinWord } from '../kinship';
import { anyOf } from '../lists';
import type { Mentions } from '../mentions';
import { shareSurname, surnamesBy, type Person } from '../person';
import type { Story } from '../story';
import { findByVerbs, findPairs, type Reading } from './kin-phrases';
import { KIN_WORDS } from './kin-words';
import { opensClause } from './signs';
import { simplify } from './simplify';

const KIN = new RegExp(`([之的其他她有]|生有?一|有一?个?)?(${anyOf(KIN_WORDS.keys())})`, 'g');
const IS_NAMED = /^[，,]?(?:(?:小名|乳名|名)(?:唤|叫|曰)?[做作]?|[唤叫][做作])/;
const IS = /(?:[，,]?字..)?[，,]?(?:乃是?|[便就即正原本]?[是系]|即)$/;

/** A family word in the text, with what joins it to its owner: 之, 其, or nothing. */
interface Phrase extends KinWord {
  start: number;
  end: number;
  link: string;
  written: string;
}

/** What sentences state outright: 沈澜之子沈砚秋, 沈砚秋乃沈澜之子, 其子沈砚秋, 沈澜、沈砚秋父子. */
export function findChineseKin(story: Story, mentions: Mentions): KinFact[] {
  const reading = { story, text: simplify(story.text), mentions };
  const facts: KinFact[] = [];
  for (const { 0: found, 1: link = '', 2: written = '', index: start } of reading.text.matchAll(KIN)) {
    const [word, end] = [KIN_WORDS.get(written), start + found.length];
    // The family word may be a part of a name.
    if (!word || mentions.between(end - 4, end).some((each) => each.end >= end)) continue;
    const fact = readPhrase(reading, { ...word, start, end, link, written }, facts.at(-1));
    if (fact) facts.push(fact);
  }
  return [...facts, ...findPairs(reading), ...findByVerbs(reading)];
}

/** Whether the two must have one surname. Sworn brothers use the same words, and a misread sentence mostly joins two. */
const isInMaleLine = ({ role, gender, label }: KinWord): boolean =>
  gender === 'male' && (['parent', 'child', 'sibling'].includes(role) || /^[堂族叔伯]|^[侄孙]子/.test(label));

function readPhrase(reading: Reading, phrase: Phrase, previous?: KinFact): KinFact | undefined {
  const { text, mentions } = reading;
  const { start, end, link, label, role, gender } = phrase;
  const named = /[其他她]/.test(link) ? undefined : mentions.endingAt(start);
  const next =
    mentions.startingAt(end) ?? mentions.startingAt(end + (IS_NAMED.exec(text.slice(end, end + 6))?.[0].length ?? 0));
  const ends = /[之的]/.test(link) && /^(?:也|\P{sc=Han})/u.test(text.charAt(end));
  const relative =
    next && !/[之的]/.test(text.charAt(next.end))
      ? next.person
      : ends
        ? subjectOf(reading, phrase, named?.start ?? start - 1)
        : undefined;
  const owner = relative && (named?.person ?? ownerOf(reading, phrase, relative, previous));
  if (!owner || (role === 'spouse' && owner.gender === gender)) return undefined;
  const isMothers =
    named !== undefined &&
    link !== '' &&
    (owner.gender === 'female' || surnamesBy(owner).length === 0 || surnamesBy(relative).length === 0);
  if (isInMaleLine(phrase) && !shareSurname(owner, relative) && !isMothers) return undefined;
  return { label, role, gender, owner, relative, position: start };
}

/** The owner where it is 其, 他, one letter of a name, or left out, as in a list of sons. */
function ownerOf(
  { story, text, mentions }: Reading,
  phrase: Phrase,
  relative: Person,
  previous?: KinFact,
): Person | undefined {
  const { start, link, written } = phrase;
  const namedSince = (from: number): Person[] =>
    [...new Set(mentions.between(from, start).map(({ person }) => person))].filter((person) => person !== relative);
  const only = (people: Person[]): Person | undefined => (people.length === 1 ? people[0] : undefined);
  const isKin = (person: Person): boolean => shareSurname(person, relative);
  if (/[其他她]/.test(link)) {
    const from = Math.max(story.sentenceAt(start).start, start - 50);
    const named = namedSince(from);
    // 其 is the subject's, and a subject opens its clause.
    const subjects = mentions.between(from, start).filter((each) => opensClause(text, each.start));
    const kin = named.filter(isKin);
    return isInMaleLine(phrase)
      ? only(kin.filter((person) => kin.length === 1 && subjects.some((each) => each.person === person)))
      : story.isSpoken(start)
        ? undefined
        : only(named);
  }
  const letter = story.text.charAt(start - 1);
  const shortened = namedSince(start - 400).filter(({ names }) =>
    names.some((name) => name.fullness > 1 && name.text === name.surname + letter),
  );
  if (shortened.length > 0)
    return isInMaleLine(phrase) || link === '之' || phrase.role === 'spouse' ? only(shortened) : undefined;
  if (link || !/^[长次三四幼]子$/.test(written) || /\p{sc=Han}/u.test(letter)) return undefined;
  return previous?.role === 'child' && start - previous.position < 60
    ? previous.owner
    : written === '长子' && /[生有].子[：:，,]/.test(text.slice(start - 16, start))
      ? only(namedSince(start - 80).filter(isKin))
      : undefined;
}

/** In 沈砚秋乃沈澜之子, the one before the verb. A father's name may also close his son's introduction. */
function subjectOf({ story, text, mentions }: Reading, phrase: Phrase, ownerStart: number): Person | undefined {
  const verb = IS.exec(text.slice(Math.max(0, ownerStart - 8), ownerStart))?.[0];
  const subject = verb === undefined ? undefined : mentions.endingAt(ownerStart - verb.length);
  if (subject || phrase.link !== '之' || !isInMaleLine(phrase)) return subject?.person;
  const isClause = verb !== undefined || /[，,]/.test(text.charAt(ownerStart - 1));
  const last = mentions.between(Math.max(story.sentenceAt(ownerStart).start, ownerStart - 30), ownerStart).at(-1);
  const isIntroduced =
    last !== undefined &&
    (/字/.test(text.slice(last.start - 1, last.end + 2)) || (text[phrase.end] === '也' && ownerStart - last.end < 3));
  return isClause && isIntroduced && surnamesBy(last.person).length > 0 ? last.person : undefined;
}
