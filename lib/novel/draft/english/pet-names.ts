import { bestOf, countIn } from '../lists';
import { Mentions } from '../mentions';
import { areApart, countNarrated, shareNear } from '../nearness';
import { countUses, positionsOf, type Cast, type Person } from '../person';
import type { Story } from '../story';
import { canBeOne, givenNamesOf, isEpithet, kindOf, patronymicOf, surnamesOf, type Bearer } from './bearer';
import { isShortFor } from './short-forms';
import { isAddress } from './signs';
import { speakerAt } from './speakers';

/** About a page. */
const REACH = 1200;

/**
 * Joins a name that only speakers use to the person whom the narration calls something else: one whose name it is
 * cut from, and who is on the scene at the time, or one who keeps answering to it.
 */
export function joinPetNames(story: Story, bearers: readonly Bearer[], lookalikes: Cast['lookalikes']): Bearer[] {
  const mentions = new Mentions(bearers);
  const profiles = bearers.toSorted((a, b) => countUses(a) - countUses(b)).map(profileOf);
  const known = new Set(profiles.filter(({ positions }) => positions.length >= 5));
  const joined = new Set<Bearer>();
  for (const pet of profiles.filter(({ firstNames }) => firstNames.length > 0)) {
    const answers = countAnswers(story, mentions, pet.bearer);
    const isSpoken = countNarrated(story, pet.bearer) <= pet.positions.length / 4;
    const called = { ...pet, answers, isSpoken };
    const matches = [...known].flatMap((other) => (other !== pet && compare(story, called, other)) || []);
    const best = bestOf(matches, ({ score }) => score);
    if (best?.isSure) {
      best.bearer.names.push(
        ...pet.bearer.names.map((name) => ({ ...name, fullness: name.words.length > 1 ? 3 : 1, isGuess: true })),
      );
      joined.add(pet.bearer);
      known.delete(pet);
    } else if (best) lookalikes.push([pet.bearer, best.bearer]);
  }
  return bearers.filter((bearer) => !joined.has(bearer));
}

interface Profile {
  bearer: Bearer;
  positions: number[];
  firstNames: string[];
  surnames: string[];
  hasOnlyEpithets: boolean;
}

interface Pet extends Profile {
  answers: Map<Person, number>;
  /** The narration hardly uses it. */
  isSpoken: boolean;
}

function profileOf(bearer: Bearer): Profile {
  return {
    bearer,
    positions: positionsOf(bearer),
    firstNames: firstNamesOf(bearer),
    surnames: surnamesOf(bearer),
    hasOnlyEpithets: bearer.names.every(isEpithet),
  };
}

function compare(
  story: Story,
  pet: Pet,
  other: Profile,
): { bearer: Bearer; isSure: boolean; score: number } | undefined {
  const { bearer, firstNames } = other;
  const [word = ''] = pet.firstNames;
  const isSameFamily = other.surnames.some((surname) => pet.surnames.includes(surname));
  if (!isSameFamily && pet.bearer.names.some(({ words }) => words.length > 1)) return undefined;
  const likeness = Math.max(0, ...firstNames.map((name) => Math.max(likenessOf(word, name), likenessOf(name, word))));
  // A name that the narration uses too is another person's, unless its other name for them is no name at all.
  const answered = pet.isSpoken || other.hasOnlyEpithets || isSameFamily ? (pet.answers.get(bearer) ?? 0) : 0;
  if ((likeness < 2 && answered <= 0) || (likeness === 0 && firstNames.length > 0)) return undefined;
  if (!canBeOne(pet.bearer, bearer) || areApart(story, pet.bearer, bearer)) return undefined;

  const near = shareNear(pet.positions, other.positions, REACH);
  const allAnswers = [...pet.answers.values()].reduce((sum, count) => sum + Math.max(0, count), 0);
  // A Russian narrator uses the short form and the patronymic by turns.
  const isByTurns =
    bearer.names.some((name) => patronymicOf(name) && isShortFor(word, name.words[0] ?? '')) &&
    Math.max(near, shareNear(other.positions, pet.positions, REACH)) >= 0.4;
  const isSure =
    likeness === 2
      ? isSameFamily || isByTurns || (pet.isSpoken && near >= 0.6 && pet.positions.length > 1)
      : answered >= Math.max(2, allAnswers * (likeness === 1 ? 0.4 : 0.7)) && near >= 0.6;
  return isSure || near >= 0.3 ? { bearer, isSure, score: near + likeness + 3 * Number(isSure) } : undefined;
}

/** How often each person speaks just before or after somebody is called by the name. Calling it counts against them. */
function countAnswers(story: Story, mentions: Mentions, pet: Bearer): Map<Person, number> {
  const answers = new Map<Person, number>();
  for (const use of pet.names.flatMap(({ uses }) => uses).filter((each) => isAddress(story, each))) {
    const { start, end } = story.paragraphAt(use.start);
    const caller = speakerAt(story, mentions, use.start);
    if (caller) countIn(answers, caller, -3);
    for (const other of new Set([start - 2, end + 1].map((at) => speakerAt(story, mentions, at))))
      if (other && other !== caller) countIn(answers, other);
  }
  return answers;
}

function firstNamesOf(bearer: Bearer): string[] {
  const given = givenNamesOf(bearer);
  const byTitle = countUses({ names: bearer.names.filter((name) => kindOf(name) === 'mr' || kindOf(name) === 'mrs') });
  if (given.length > 0 || byTitle * 20 > countUses(bearer) || bearer.names.every(isEpithet)) return given;
  return bearer.names.find(({ title, words }) => !title && words.length === 1)?.words ?? [];
}

/** 2 where one is short for the other, as Debbie from Deborah; 1 where they only begin alike or rhyme. */
function likenessOf(pet: string, name: string): number {
  if (isShortFor(pet, name)) return 2;
  if (pet === name || pet.length > name.length + 1) return 0;
  const stem = pet.replace(/(?:ie|e?y|i)$/, '').replace(/(.)\1$/, '$1');
  if (stem.length >= 3 && (name.startsWith(stem) || (name.length > pet.length && name.includes(stem)))) return 2;
  return pet[0] === name[0] || (stem.length >= 3 && name.slice(1).startsWith(stem.slice(1))) ? 1 : 0;
}
