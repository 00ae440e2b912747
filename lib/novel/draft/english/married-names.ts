import { bestOf } from '../lists';
import { areApart, distanceTo } from '../nearness';
import { countUses, firstUseOf, knownFrom, positionsOf, type Cast } from '../person';
import { countUpTo, spansOf, type Story } from '../story';
import { genderOfNames, givenNamesOf, hasTitle, kindOf, surnamesOf, type Bearer } from './bearer';

const MARRIAGE = /\b(?:marri(?:ed|age)|marry(?:ing)?|wedding|bride|engaged to|his wife|née)\b/g;
/** About a sentence. */
const REACH = 150;

/** Joins a wife to the woman whom the novel marries to her husband, from the place where it has done so. */
export function joinMarriedNames(story: Story, bearers: readonly Bearer[], lookalikes: Cast['lookalikes']): Bearer[] {
  const weddings = spansOf(story.text, MARRIAGE).map(({ start }) => start);
  const men = bearers.filter(({ names }) => genderOfNames(names) === 'male');
  const women = bearers.filter((bearer) => !men.includes(bearer) && countUses(bearer) >= 3);
  const brides = women
    .filter((woman) => genderOfNames(woman.names) === 'female')
    .map((bride) => {
      const positions = positionsOf(bride);
      return { bride, positions, weddings: weddings.filter((at) => distanceTo(positions, at) <= REACH) };
    });
  const narrated = (bearer: Bearer): number[] => positionsOf(bearer).filter((at) => !story.isSpoken(at));
  const [joined, marriedNames] = [new Set<Bearer>(), new Map<Bearer, string>()];
  for (const wife of women.toSorted((a, b) => countUses(b) - countUses(a))) {
    const [surname = '', given] = [surnamesOf(wife)[0], givenNamesOf(wife)[0]];
    const asWife = narrated(wife);
    const [first] = asWife;
    if (first === undefined || marriedNames.has(wife) || (!given && !hasTitle(wife, 'mrs'))) continue;
    // "Mrs. Tom Quill" is married to no other Quill.
    const husbands = wife.names.find((name) => kindOf(name) === 'mrs' && name.words.length > 1 && !given)?.words[0];
    const family = men.filter(
      (man) => surnamesOf(man).includes(surname) && (!husbands || givenNamesOf(man).includes(husbands)),
    );
    const husband = positionsOf({ names: family.flatMap(({ names }) => names) });
    const matches = brides.flatMap(({ bride, positions, weddings }) => {
      const isOther = given
        ? !givenNamesOf(bride).includes(given)
        : firstUseOf(bride) > first && surnamesOf(bride).length > 0;
      const isTaken = marriedNames.has(bride)
        ? marriedNames.get(bride) !== surname
        : surnamesOf(bride).includes(surname);
      if (bride === wife || isOther || isTaken || joined.has(bride)) return [];
      const evidence = weddings.filter((at) => distanceTo(husband, at) <= REACH);
      if (evidence.length < 2 || areApart(story, wife, bride)) return [];
      // Once she is married, she is no longer called Miss.
      const asMiss = positionsOf({ names: bride.names.filter((name) => kindOf(name) === 'miss') });
      const settled = asWife[Math.floor(asWife.length / 5)] ?? first;
      if (asMiss.filter((at) => at > settled).length > 1 + asMiss.length / 5) return [];
      // A widow may marry again, and then loses her old name. That is only ever asked.
      const isWed = !marriedNames.has(bride) && (hasTitle(bride, 'mrs') || hasTitle(bride, 'lady'));
      if (isWed && countUpTo(positions, settled) < positions.length * 0.8) return [];
      const score = evidence.length / Math.sqrt(positions.length);
      // The heroine is near every wife and every wedding, so that alone proves nothing.
      const isSure = !isWed && score >= 0.35 && (asMiss.length >= 3 || given !== undefined || marriedNames.has(bride));
      return [{ bride, isSure, score, from: Math.max(first, evidence[0] ?? 0) }];
    });
    const best = bestOf(matches, ({ score }) => score);
    if (best?.isSure) {
      best.bride.names.push(
        ...wife.names.flatMap((name) => knownFrom({ ...name, isMarried: true, isGuess: true }, best.from)),
      );
      joined.add(wife);
      marriedNames.set(best.bride, surname);
    } else if (best) lookalikes.push([wife, best.bride]);
  }
  return bearers.filter((bearer) => !joined.has(bearer));
}
