import type { KinFact } from './kinship';
import { addTo, countIn } from './lists';
import type { Mention } from './mentions';
import { surnamesBy, type Person } from './person';
import type { Story } from './story';
import { Strengths, type Pair } from './ties';

/** A family has a surname. A circle is those who are seen most with its founder. */
export type Cluster = { from: number } & ({ surname: string } | { founder: Person });

/** More than this many colours cannot be told apart. */
const MOST_CIRCLES = 6;
const MENTIONS_TO_FOUND = 25;
const WEIGHT_TO_JOIN = 4;

/**
 * Puts people into groups a chapter at a time, by what has been read so far. Somebody may leave a circle for their
 * family, and otherwise stays put.
 */
export function findGroups(
  story: Story,
  mentions: readonly Mention[],
  pairs: readonly Pair[],
  kin: readonly KinFact[],
): Map<Person, { from: number; cluster: Cluster }[]> {
  const memberships = new Map<Person, { from: number; cluster: Cluster }[]>();
  const clusterOf = (person: Person): Cluster | undefined => memberships.get(person)?.at(-1)?.cluster;
  const families = new Map<string, Cluster>();
  const strengths = new Strengths(pairs);
  const [named, facts, counts] = [new Map<number, Person[]>(), new Map<number, KinFact[]>(), new Map<Person, number>()];
  for (const { person, start } of mentions) addTo(named, story.chapterAt(start), person);
  for (const fact of kin) addTo(facts, story.chapterAt(fact.position), fact);
  const circles = new Map<Person, Cluster>();

  for (let from = 1; from <= story.chapterStarts.length; from++) {
    const end = (story.chapterStarts[from] ?? Infinity) - 1;
    for (const { relative, owner } of facts.get(from) ?? []) {
      const surname = surnamesBy(relative, end).find((each) => surnamesBy(owner, end).includes(each));
      if (!surname) continue;
      const cluster = families.get(surname) ?? { from, surname };
      families.set(surname, cluster);
      for (const person of [relative, owner])
        if (!('surname' in (clusterOf(person) ?? {}))) addTo(memberships, person, { from, cluster });
    }
    for (const person of named.get(from) ?? []) countIn(counts, person);
    const free = [...strengths.read(from)].filter((person) => !clusterOf(person));
    for (const person of free.sort((a, b) => (counts.get(b) ?? 0) - (counts.get(a) ?? 0))) {
      const [[pair, weight] = []] = strengths.strongest(person, 1);
      if (!pair || !weight || weight < WEIGHT_TO_JOIN || clusterOf(person)) continue;
      const closest = pair.one === person ? pair.other : pair.one;
      const theirs = clusterOf(closest);
      let cluster = circles.get(closest) ?? (theirs && 'founder' in theirs ? theirs : undefined);
      if (
        !cluster &&
        circles.size < MOST_CIRCLES &&
        (counts.get(closest) ?? 0) >= Math.max(MENTIONS_TO_FOUND, counts.get(person) ?? 0)
      ) {
        circles.set(closest, (cluster = { from, founder: closest }));
        if (!theirs) addTo(memberships, closest, { from, cluster });
      }
      if (cluster) addTo(memberships, person, { from, cluster });
    }
  }
  return memberships;
}
