import type { KinFact } from '../kinship';
import { anyOf } from '../lists';
import type { Mention, Mentions } from '../mentions';
import type { Person } from '../person';
import type { Story } from '../story';
import { KIN_WORDS } from './kin-words';
import { simplify } from './simplify';

const KIN = new RegExp(`([之的其他她有]|生有?一|有一?个?)?(${anyOf(KIN_WORDS.keys())})`, 'g');
const NAMED = /^(?:[，,]?(?:小名|乳名|名)(?:唤|叫|曰)?(?:做|作)?|[，,]?(?:唤|叫)(?:做|作))?/;
const IS = /(?:[，,]?字..)?[，,]?(?:乃是?|[便就即正原本]?[是系]|即)$|[，,]$/;

/** What sentences state outright: 沈澜之子沈砚秋, 沈砚秋乃沈澜之子, 其子沈砚秋. */
export function findChineseKin(story: Story, mentions: Mentions): KinFact[] {
  const text = simplify(story.text);
  const facts: KinFact[] = [];
  for (const { 0: found, 1: link = '', 2: written = '', index } of text.matchAll(KIN)) {
    const [word, end] = [KIN_WORDS.get(written), index + found.length];
    // The family word may be a part of a name.
    if (!word || mentions.between(end - 4, end).some((each) => each.end >= end)) continue;
    const named = /[其他她]/.test(link) ? undefined : mentions.endingAt(index);
    const next = mentions.startingAt(end + (NAMED.exec(text.slice(end, end + 6))?.[0].length ?? 0));
    const follows = next && !/^[之的]/.test(text.slice(next.end, next.end + 1)) ? next.person : undefined;
    const owner = named?.person ?? (follows && ownerOfBare(story, mentions, { index, link }, follows));
    const relative =
      follows ??
      (named && /[之的]/.test(link) && /^(?:也|\P{sc=Han})/u.test(text.slice(end, end + 1))
        ? subjectOf(mentions, text, named)
        : undefined);
    if (!owner || !relative) continue;
    const isByBlood = word.gender === 'male' && ['parent', 'child', 'sibling'].includes(word.role);
    // Sworn brothers and adopted sons use the same words, and a misread sentence mostly joins two surnames.
    if (
      isByBlood &&
      !shareSurname(owner, relative) &&
      (!named ||
        !link ||
        (word.role === 'sibling' && hasSurname(owner) && hasSurname(relative) && owner.gender !== 'female'))
    )
      continue;
    if (!named && !isByBlood && !/[其他她]/.test(link)) continue;
    facts.push({ ...word, owner, relative, position: index });
  }
  return facts;
}

const hasSurname = ({ names }: Person): boolean => names.some(({ fullness }) => fullness > 1);
const shareSurname = (one: Person, other: Person): boolean =>
  one.names.some(({ surname }) => surname && other.names.some((name) => name.surname === surname));

/** In 其子沈砚秋 or 澜之子沈砚秋, the one who was just named, in full or by one letter. */
function ownerOfBare(
  story: Story,
  mentions: Mentions,
  { index, link }: { index: number; link: string },
  relative: Person,
): Person | undefined {
  const others = (from: number): Mention[] => mentions.between(from, index).filter(({ person }) => person !== relative);
  if (/[其他她]/.test(link)) {
    const named = new Set(others(Math.max(story.sentenceAt(index).start, index - 40)).map(({ person }) => person));
    return named.size === 1 ? [...named][0] : undefined;
  }
  const letter = story.text.charAt(index - 1);
  const shortened = others(index - 300).filter(
    ({ person }) =>
      shareSurname(person, relative) &&
      person.names.some((name) => name.fullness > 1 && name.text === name.surname + letter),
  );
  return shortened.at(-1)?.person;
}

/** In 沈砚秋乃沈澜之子, the one before the verb. */
function subjectOf(mentions: Mentions, text: string, owner: Mention): Person | undefined {
  const link = IS.exec(text.slice(Math.max(0, owner.start - 8), owner.start))?.[0];
  if (!link || (link.length === 1 && /[，,]/.test(link) && text.charAt(owner.end) !== '之')) return undefined;
  return mentions.endingAt(owner.start - link.length)?.person;
}
