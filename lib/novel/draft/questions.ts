import type { Character, Relation } from '@/lib/book/book';
import type { KinFact } from './kinship';
import { bestOf } from './lists';
import { findSelf, possibleNarrators, selfAs } from './narrator';
import { distanceTo } from './nearness';
import { countUses, firstUseOf, positionsOf, type Cast, type Name, type Person } from './person';
import { excerptAt, type Excerpt } from './sentences';
import type { Span, Story } from './story';

/** A character of the draft, by id and by the last name that it goes by. */
export interface Subject {
  id: string;
  name: string;
}

/** The relations of `character` that hang on the answer. A draft that was saved by an earlier release has none. */
interface Hanging {
  ties?: Relation[];
}

/** "Does Wren belong in the cast?" The book lacks them. `character` is dated, and has an id that the book does not use. */
export type Missing = { kind: 'missing'; character: Character } & Hanging;

/** What a draft is unsure of. It quotes the novel, so it is for the owner alone and no part of the book. */
export type Question = Excerpt &
  (
    | /** "Is Addie Ada Quill?" The draft says so: `alias` is one of the character's names, and `others` go with it. */
      ({ kind: 'alias'; character: Subject; alias: string; others?: string[]; isMarried?: true } & Hanging)
      /**
       * "Is Addie Ada Quill?" The draft has them as two. If they are one, `character` joins `other`. `marriedFrom` is
       * set where the first would be a married name, and is the chapter from which the reader may be told so.
       */
    | { kind: 'same'; character: Subject; other: Subject; marriedFrom?: number }
    /** "Is Gull Rock a person?" The draft says so. */
    | { kind: 'person'; character: Subject }
    | Missing
    /** "Does Ada tell the story?" The draft has given her the ties of "I" already if `isAssumed`. */
    | ({ kind: 'narrator'; character: Subject; isAssumed: boolean } & Hanging)
    /** "Is Tom Ada's father?" The draft has that relation. */
    | { kind: 'label'; source: Subject; target: Subject; label: string }
  );

/** How the draft's people appear in the book. */
export interface Drafted {
  kin: readonly KinFact[];
  subjectOf: (person: Person) => Subject;
  /** One who is only suggested, as they would be in the book. */
  characterOf: (person: Person) => Character;
  /** The ties that these words give the person. Unless the book `has` them already, only the strongest. */
  tiesThrough: (person: Person, uses: readonly Span[], has: boolean) => Relation[];
  relationOf: (fact: KinFact) => Relation;
}

/** A question is worth the mentions that it affects, by how likely the draft is to be wrong. It is made only if it is asked. */
type Doubt = [worth: number, ask: () => Question];

const MOST_QUESTIONS = 60;
const MOST_SUGGESTED = 30;
const MARRIED_TITLE = /^(?:Mrs|Madame|Mme|Lady|Frau|Señora|Signora)\b/;

/** The most useful first. */
export function askQuestions(story: Story, cast: Cast, drafted: Drafted): Question[] {
  const byWorth = (doubts: Doubt[]): Doubt[] => doubts.sort(([a], [b]) => b - a);
  const doubts = [
    ...cast.people.flatMap((person) => [
      ...aboutPersonhood(story, person, drafted),
      ...aboutNames(story, person, drafted),
    ]),
    ...aboutLookalikes(story, cast, drafted),
    ...aboutLabels(story, drafted),
  ];
  return [
    ...aboutNarrator(story, cast, drafted),
    ...byWorth([
      ...byWorth(doubts).slice(0, MOST_QUESTIONS),
      ...byWorth(aboutSuggested(story, cast, drafted)).slice(0, MOST_SUGGESTED),
    ]).map(([, ask]) => ask()),
  ];
}

const usesOf = (names: readonly Name[]): Span[] => names.flatMap(({ uses }) => uses).sort((a, b) => a.start - b.start);

/** Where the one is named nearest to some positions. */
const excerptNear = (story: Story, one: Pick<Person, 'names'>, positions: readonly number[]): Excerpt =>
  excerptAt(story, bestOf(positionsOf(one), (position) => -distanceTo(positions, position)) ?? 0);

function aboutNarrator(
  story: Story,
  { people }: Cast,
  { kin, subjectOf, tiesThrough, relationOf }: Drafted,
): Question[] {
  const self = findSelf(story);
  const positions = self.map(({ start }) => start);
  return possibleNarrators(story, self, people).map((person) => {
    const isAssumed = person.isNarrator === true;
    const told = kin.filter(
      ({ owner, position }) =>
        isAssumed &&
        owner === person &&
        !story.isSpoken(position) &&
        /\bmy (?:\w+ ){0,2}$/i.test(story.before(position, 30)),
    );
    const addressed = person.names.map((name) => ({
      ...name,
      uses: name.uses.filter(({ start }) => story.isSpoken(start)),
    }));
    return {
      kind: 'narrator',
      character: subjectOf(person),
      isAssumed,
      ties: [...tiesThrough(person, selfAs(story, self, person), isAssumed), ...told.map(relationOf)],
      ...excerptNear(story, { names: addressed }, positions),
    };
  });
}

function aboutPersonhood(story: Story, person: Person, { subjectOf }: Drafted): Doubt[] {
  const ask = (): Question => ({
    kind: 'person',
    character: subjectOf(person),
    ...excerptAt(story, firstUseOf(person)),
  });
  // The oftener a name has behaved as a person's, the less likely that it is not.
  return person.isDoubtful ? [[Math.min(countUses(person) * 2, 20), ask]] : [];
}

function aboutSuggested(story: Story, { suggested }: Cast, { characterOf, tiesThrough }: Drafted): Doubt[] {
  return suggested.map((person) => [
    countUses(person),
    () => ({
      kind: 'missing',
      character: characterOf(person),
      ties: tiesThrough(person, usesOf(person.names), false),
      ...excerptAt(story, firstUseOf(person)),
    }),
  ]);
}

/** A woman's married names stand or fall together. */
function aboutNames(story: Story, person: Person, { kin, subjectOf, tiesThrough, relationOf }: Drafted): Doubt[] {
  const subject = subjectOf(person);
  const married = person.names.filter(({ isMarried }) => isMarried).sort((a, b) => b.uses.length - a.uses.length);
  const guesses = person.names.filter(({ isGuess, isMarried, text }) => isGuess && !isMarried && text !== subject.name);
  return [married, ...guesses.map((name) => [name])].flatMap((names): Doubt[] => {
    const [first, ...others] = names;
    if (!first) return [];
    const rest = { names: person.names.filter((other) => !names.includes(other)) };
    const ask = (): Question => {
      const isStatedBy = ({ relative, owner, position }: KinFact): boolean => {
        const { start, end } = story.sentenceAt(position);
        const isThere = (named: Pick<Person, 'names'>): boolean =>
          positionsOf(named).some((at) => at >= start && at < end);
        return [relative, owner].includes(person) && isThere({ names }) && !isThere(rest);
      };
      const maiden = first.isMarried && bestOf(rest.names, ({ fullness, uses }) => fullness * 1e6 + uses.length);
      return {
        kind: 'alias',
        character: maiden ? { ...subject, name: maiden.text } : subject,
        alias: first.text,
        ...(maiden && { isMarried: true, others: others.map(({ text }) => text) }),
        ties: [...tiesThrough(person, usesOf(names), true), ...kin.filter(isStatedBy).map(relationOf)],
        ...excerptNear(story, { names }, positionsOf(rest)),
      };
    };
    return [[Math.min(countUses({ names }), countUses(rest)) * (first.isMarried ? 3 : 1), ask]];
  });
}

function aboutLookalikes(story: Story, { people, lookalikes }: Cast, { kin, subjectOf }: Drafted): Doubt[] {
  const published = new Set(people);
  const asked: Person[][] = [];
  const isOpen = (pair: Person[]): boolean =>
    pair.every((person) => published.has(person)) &&
    !kin.some(({ relative, owner }) => pair.includes(relative) && pair.includes(owner)) &&
    !asked.some((other) => other.every((person) => pair.includes(person))) &&
    asked.push(pair) > 0;
  return lookalikes.filter(isOpen).map(([one, other]) => [
    Math.min(countUses(one), countUses(other)),
    () => {
      const character = subjectOf(one);
      // Speakers try a married name out long before the wedding.
      const narrated = positionsOf(one).find((position) => !story.isSpoken(position)) ?? firstUseOf(one);
      const isMarried = MARRIED_TITLE.test(character.name) && other.gender === 'female';
      return {
        kind: 'same',
        character,
        other: subjectOf(other),
        ...(isMarried && { marriedFrom: story.chapterAt(narrated) }),
        ...excerptNear(story, one, positionsOf(other)),
      };
    },
  ]);
}

function aboutLabels(story: Story, { kin, subjectOf }: Drafted): Doubt[] {
  return kin.map(({ relative, owner, label, position, isInferred }) => [
    Math.sqrt(Math.min(countUses(relative), countUses(owner))) * (isInferred ? 3 : 2),
    () => ({
      kind: 'label',
      source: subjectOf(relative),
      target: subjectOf(owner),
      label,
      ...excerptAt(story, position),
    }),
  ]);
}
