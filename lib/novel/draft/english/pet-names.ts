import { bestOf, countIn } from '../lists';
import { Mentions } from '../mentions';
import { areApart, countNarrated, shareNear } from '../nearness';
import { countUses, positionsOf, type Cast, type Person } from '../person';
import type { Story } from '../story';
import { canBeOne, givenNamesOf, hasTitle, surnamesOf, type Bearer } from './bearer';
import { isAddress } from './signs';
import { speakerAt } from './speakers';

/** About a page. */
const REACH = 1200;

/**
 * Joins a name that only speakers use to the person whom the narration calls something else: one whose name it is
 * cut from, and who is on the scene at the time, or one who keeps answering to it.
 */
export function joinPetNames(story: Story, bearers: readonly Bearer[], lookalikes: Cast['lookalikes']): Bearer[] {
  const joined = new Set<Bearer>();
  const mentions = new Mentions(bearers);
  const known = bearers
    .filter((bearer) => countUses(bearer) >= 5)
    .map((bearer) => ({ bearer, positions: positionsOf(bearer), firstNames: firstNamesOf(bearer) }));
  for (const pet of bearers.toSorted((a, b) => countUses(a) - countUses(b))) {
    const [word] = firstNamesOf(pet);
    if (!word) continue;
    const own = positionsOf(pet);
    const isSpoken = countNarrated(story, pet) <= own.length / 4;
    const answers = isSpoken ? countAnswers(story, mentions, pet) : new Map<Person, number>();
    const allAnswers = [...answers.values()].reduce((sum, count) => sum + Math.max(0, count), 0);
    const matches = known.flatMap(({ bearer, positions, firstNames }) => {
      const likeness = Math.max(
        0,
        ...firstNames.map((name) => Math.max(likenessOf(word, name), likenessOf(name, word))),
      );
      const answered = answers.get(bearer) ?? 0;
      if (
        bearer === pet ||
        joined.has(bearer) ||
        (likeness < 2 && answered <= 0) ||
        (likeness === 0 && firstNames.length > 0)
      )
        return [];
      const isSameFamily = surnamesOf(bearer).some((surname) => surnamesOf(pet).includes(surname));
      const isStranger = pet.names.some(({ words }) => words.length > 1) && !isSameFamily;
      if (isStranger || !canBeOne(pet, bearer) || areApart(story, pet, bearer)) return [];
      const near = shareNear(own, positions, REACH);
      const isSure =
        likeness === 2
          ? isSameFamily || (isSpoken && near >= 0.6 && own.length > 1)
          : answered >= Math.max(2, allAnswers * (likeness === 1 ? 0.4 : 0.7)) && near >= 0.6;
      return isSure || near >= 0.3 ? [{ bearer, isSure, score: near + likeness + 3 * Number(isSure) }] : [];
    });
    const best = bestOf(matches, ({ score }) => score);
    if (best?.isSure) {
      best.bearer.names.push(
        ...pet.names.map((name) => ({ ...name, fullness: Math.min(name.fullness, 1), isGuess: true })),
      );
      joined.add(pet);
    } else if (best) lookalikes.push([pet, best.bearer]);
  }
  return bearers.filter((bearer) => !joined.has(bearer));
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
  if (given.length > 0 || hasTitle(bearer, 'mr') || hasTitle(bearer, 'mrs')) return given;
  return bearer.names.find(({ title, words }) => !title && words.length === 1)?.words ?? [];
}

/** 2 where one is cut from the other, as Debbie from Deborah; 1 where they only begin alike or rhyme. */
function likenessOf(pet: string, name: string): number {
  if (pet === name || pet.length > name.length + 1) return 0;
  const stem = pet.replace(/(?:ie|e?y|i)$/, '').replace(/(.)\1$/, '$1');
  if (stem.length >= 3 && (name.startsWith(stem) || (name.length > pet.length && name.includes(stem)))) return 2;
  return pet[0] === name[0] || (stem.length >= 3 && name.slice(1).startsWith(stem.slice(1))) ? 1 : 0;
}
