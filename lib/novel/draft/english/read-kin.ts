import type { KinFact, KinWord } from '../kinship';
import { anyOf } from '../lists';
import type { Mention, Mentions } from '../mentions';
import type { Gender, Person } from '../person';
import { spansOf, type Story } from '../story';
import { KIN_ADJECTIVES, KIN_WORDS, labelOf } from './kin-words';
import { isAddress, isPossessive, POSSESSIVE } from './signs';
import { speakerAt } from './speakers';
import { TITLES } from './words';

const KIN = new RegExp(`(?<![\\w-])${anyOf(KIN_WORDS.keys())}(?![\\w-]| in law)`, 'gi');
const ADJECTIVES = `(?:${anyOf(KIN_ADJECTIVES)} ){0,2}`;
const OWNER_BEFORE = new RegExp(`(?:\\b(his|her|my)|(${POSSESSIVE})|\\b(the|an?)|) ${ADJECTIVES}$`, 'i');
const UNREAL = /\b(?:if|would|might|could|were|wish\w*|suppos\w+|pretend\w*|as though|not|never)\b/i;
const MARRIED = /,? (?:who )?(?:had (?:just |lately )?|has |(?:was|is|had been) (?=married to))?married (?:to )?/g;
const COUPLE = /(?:^|\W)(\p{L}+)\.? and $/u;

/** A family word whose owner is known, as in "her father", though the sentence may not name the relative. */
export interface KinHint extends KinWord {
  owner: Person;
  position: number;
}

/** What sentences state outright: "Ada's father, Tom", "Tom, her father", "Mr. and Mrs. Quill". The rest are hints. */
export function readKin(story: Story, mentions: Mentions): { facts: KinFact[]; hints: KinHint[] } {
  const [facts, hints]: [KinFact[], KinHint[]] = [
    [...findCouples(story, mentions), ...findWeddings(story, mentions)],
    [],
  ];
  for (const { 0: written, index } of story.text.matchAll(KIN)) {
    const word = KIN_WORDS.get(written.toLowerCase());
    if (!word) continue;
    const end = index + written.length;
    const [lead = '', pronoun, possessive] = OWNER_BEFORE.exec(story.before(index, 40)) ?? [];
    const named = possessive
      ? mentions.endingAt(index - lead.length)
      : story.after(end, 4) === ' of '
        ? mentions.startingAt(end + 4)
        : undefined;
    if (named && !possessive && isPossessive(story, named.end)) continue;
    const phrase = {
      start: possessive && named ? named.start : index - lead.length,
      end: named && !possessive ? named.end : end,
    };
    const relative = isPossessive(story, end) ? undefined : relativeBeside(story, mentions, phrase, index);
    const isCalled = !named && isAddress(story, { start: pronoun?.toLowerCase() === 'my' ? phrase.start : index, end });
    const owner =
      named?.person ??
      (isCalled
        ? speakerAt(story, mentions, index)
        : pronoun
          ? ownerOf(story, mentions, pronoun, index, relative?.person)
          : undefined);
    if (!owner) continue;
    if (relative && !isCalled) facts.push({ ...word, owner, relative: relative.person, position: index });
    else hints.push({ ...word, owner, position: index });
  }
  return { facts, hints };
}

function relativeBeside(
  story: Story,
  mentions: Mentions,
  phrase: { start: number; end: number },
  index: number,
): Mention | undefined {
  const gap = /^,? /.exec(story.after(phrase.end, 2))?.[0] ?? '';
  const next = mentions.startingAt(index) ?? (gap ? mentions.startingAt(phrase.end + gap.length) : undefined);
  // With commas, "his wife, Tom, and Ada" is a list, and "as for his wife, Tom said" begins a clause.
  if (
    next &&
    (gap !== ', ' || (/^(?:[.;]|, (?!and |or |\p{Lu}))/u.test(story.after(next.end, 6)) && !story.isSpoken(index)))
  )
    return next;
  const link = /(?:,|,? (?:who )?(?:is|was)) $/.exec(story.before(phrase.start, 10))?.[0];
  const previous = link ? mentions.endingAt(phrase.start - link.length) : undefined;
  if (!previous) return undefined;
  if (link !== ', ') {
    const { start } = story.sentenceAt(index);
    return UNREAL.test(story.text.slice(start, index)) || /\b(?:of|to|with) $/.test(story.before(previous.start, 6))
      ? undefined
      : previous;
  }
  const isClosed = /^(?:[.;]|, (?!and |or |his |her |my |\p{Lu}))/u.test(story.after(phrase.end, 6));
  return isClosed && !/, $/.test(story.before(previous.start, 2)) ? previous : undefined;
}

/** "His" and "her" are resolved only where one person of that gender has just been named. */
function ownerOf(
  story: Story,
  mentions: Mentions,
  pronoun: string,
  position: number,
  relative?: Person,
): Person | undefined {
  if (/^my$/i.test(pronoun)) return story.isSpoken(position) ? speakerAt(story, mentions, position) : mentions.narrator;
  const gender: Gender = /^his$/i.test(pronoun) ? 'male' : 'female';
  const { start } = story.sentenceAt(position);
  // A hint may look a sentence further back, as no one hint is trusted.
  for (const from of relative ? [start] : [start, Math.max(story.sentenceAt(start - 1).start, position - 300)]) {
    const named = mentions
      .between(from, position)
      .filter((each) => story.isSpoken(each.start) === story.isSpoken(position));
    const fitting = new Set(
      named.map(({ person }) => person).filter((person) => person !== relative && (person.gender ?? gender) === gender),
    );
    if (fitting.size > 0) return fitting.size === 1 ? [...fitting][0] : undefined;
  }
  return undefined;
}

function findCouples(story: Story, mentions: Mentions): KinFact[] {
  return mentions.all.flatMap(({ start, end, person }): KinFact[] => {
    const [, surname] = /^(?:Mrs\.?|Lady|Madame) (.+)/.exec(story.text.slice(start, end)) ?? [];
    if (!surname) return [];
    const title = COUPLE.exec(story.before(start, 20))?.[1] ?? '';
    const knight = /Sir \p{L}+ and $/u.test(story.before(start, 25)) ? mentions.endingAt(start - 5)?.person : undefined;
    const husband = knight?.names.some((name) => name.surname === surname)
      ? knight
      : TITLES.has(title.toLowerCase())
        ? (mentions.ownerOf(`${title}. ${surname}`) ?? mentions.ownerOf(`${title} ${surname}`))
        : undefined;
    return husband
      ? [{ label: 'wife', role: 'spouse', gender: 'female', relative: person, owner: husband, position: start }]
      : [];
  });
}

/** "Ada had married Tom". Only the narration is believed, and a parson who "married Tom and Ada" is neither's spouse. */
function findWeddings(story: Story, mentions: Mentions): KinFact[] {
  return spansOf(story.text, MARRIED).flatMap(({ start, end }): KinFact[] => {
    const [one, other] = [mentions.endingAt(start), mentions.startingAt(end)];
    if (!one || !other || story.isSpoken(start) || isPossessive(story, other.end)) return [];
    const before = story.text.slice(story.sentenceAt(start).start, one.start);
    if (UNREAL.test(before) || /\b(?:of|whether|had|before|until|when) $/i.test(before)) return [];
    if (/^ (?:and|to) \p{Lu}/u.test(story.after(other.end, 6))) return [];
    const { gender } = one.person;
    const label = labelOf('spouse', gender) ?? '';
    return [{ label, role: 'spouse', gender, relative: one.person, owner: other.person, position: start }];
  });
}
