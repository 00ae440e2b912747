import type { Book, Group, Relation } from '@/lib/book/book';
import { idMaker, toCharacter } from './characters';
import { findGroups, type Cluster } from './groups';
import { inferKin } from './infer-kin';
import { KINSHIP_OF, OPPOSITE, settleKin, type KinFact } from './kinship';
import type { Rules } from './language';
import { bestOf, countIn } from './lists';
import { Mentions } from './mentions';
import { nameOverTime, namingAt } from './naming';
import { firstUseOf, type Person } from './person';
import { askQuestions, type Question } from './questions';
import { findIntroduction } from './sentences';
import type { Story } from './story';
import { findPairs, keepStrongest, withNarrator } from './ties';

export type DraftedCast = Pick<Book, 'protagonist' | 'groups' | 'characters' | 'relations'> & { questions: Question[] };

/** A family label counts for this many meetings. */
const WEIGHT_OF_KIN = 5;

/** Everything is listed in the order in which the reader meets it, so that no order tells who will matter. */
export function draftCast(
  story: Story,
  rules: Rules,
  { quotes, title }: { quotes?: boolean; title?: string } = {},
): DraftedCast {
  const cast = rules.findCast(story);
  const people = cast.people.toSorted((a, b) => firstUseOf(a) - firstUseOf(b));
  const mentions = new Mentions(people);
  const stated = settleKin(rules.findKin(story, mentions), people);
  const kin = [...stated, ...settleKin(inferKin(stated, rules.labelOf), people)].map((fact) => ({
    ...fact,
    label: rules.spell(fact.label),
  }));
  const appearances = withNarrator(story, mentions.all, mentions.narrator);
  const pairs = findPairs(story, appearances, rules.reach);

  const namings = new Map(people.map((person) => [person, nameOverTime(story, person)]));
  const newId = idMaker();
  const ids = new Map(people.map((person) => [person, newId(namings.get(person)?.[0]?.name ?? '')]));
  const idOf = (person: Person): string => ids.get(person) ?? '';

  const memberships = findGroups(story, appearances, pairs, kin);
  const clusters = [...new Set([...memberships.values()].flat().map(({ cluster }) => cluster))].sort(
    (a, b) => a.from - b.from,
  );
  const newGroupId = idMaker();
  const groups = new Map(
    clusters.map((cluster): [Cluster, Group] => {
      const name =
        'surname' in cluster
          ? rules.familyName(cluster.surname)
          : rules.circleName(namingAt(namings.get(cluster.founder) ?? [], cluster.from)?.shortName ?? '');
      return [cluster, { id: newGroupId(name), name }];
    }),
  );

  const characters = people.map((person) => {
    const own = memberships.get(person)?.map(({ from, cluster }) => ({ from, group: groups.get(cluster)?.id ?? '' }));
    const character = toCharacter(story, person, idOf(person), namings.get(person) ?? [], own);
    const quote = quotes ? findIntroduction(story, person, rules) : undefined;
    return quote
      ? { ...character, description: [{ text: quote.sentence, from: quote.chapter, quote: true }] }
      : character;
  });
  const ties = keepStrongest(pairs, story.chapterStarts.length).map(({ one, other, totals }): Relation => ({
    source: idOf(one),
    target: idOf(other),
    weight: totals.at(-1)?.weight,
    weights: totals,
    from: totals[0]?.from,
  }));
  const labelled = kin.map((fact) => ({
    source: idOf(fact.relative),
    target: idOf(fact.owner),
    ...toLabels(fact, rules),
    weight: WEIGHT_OF_KIN,
    from: story.chapterAt(fact.position),
  }));
  const protagonist = findProtagonist(story, appearances, title);
  return {
    protagonist: protagonist && idOf(protagonist),
    groups: [...groups.values()],
    characters,
    relations: [...ties, ...labelled].sort((a, b) => (a.from ?? 0) - (b.from ?? 0)),
    questions: askQuestions(story, cast, kin, (person) => ({
      id: idOf(person),
      name: namings.get(person)?.at(-1)?.name ?? '',
    })),
  };
}

function toLabels({ label, role, owner }: KinFact, rules: Rules): Pick<Relation, 'label' | 'inverse' | 'kind' | 'kin'> {
  const inverse = rules.labelOf(OPPOSITE[role], owner.gender);
  return {
    label,
    inverse: inverse && rules.spell(inverse),
    kind: role === 'spouse' ? 'love' : 'family',
    kin: KINSHIP_OF[role],
  };
}

/** Whoever the first tenth of the book names most, which is what a stranger is shown. Being in the title counts for much. */
function findProtagonist(
  story: Story,
  mentions: readonly { start: number; person: Person }[],
  title = '',
): Person | undefined {
  const end = story.chapterStarts[Math.ceil(story.chapterStarts.length / 10)] ?? Infinity;
  const counts = new Map<Person, number>();
  for (const { start, person } of mentions) if (start < end) countIn(counts, person);
  const isInTitle = ({ names }: Person): boolean =>
    names.some(
      ({ text, uses }) =>
        (uses[0]?.start ?? end) < end &&
        new RegExp(`(?<!\\p{sc=Latin})${text.replace(/[^\p{L} ]/gu, '.')}(?!\\p{sc=Latin})`, 'u').test(title),
    );
  return bestOf(counts, ([person, count]) => count * (isInTitle(person) ? 10 : 1))?.[0];
}
