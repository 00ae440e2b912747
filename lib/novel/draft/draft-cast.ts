import type { Book, Group, Relation } from '@/lib/book/book';
import { weighed } from '@/lib/book/weights';
import { idMaker, toCharacter } from './characters';
import { findGroups, type Cluster } from './groups';
import { inferKin } from './infer-kin';
import { KINSHIP_OF, OPPOSITE, settleKin, type KinFact } from './kinship';
import type { Rules } from './language';
import { Mentions } from './mentions';
import { nameOverTime, namingAt } from './naming';
import { withNarrator } from './narrator';
import { firstUseOf, type Person } from './person';
import { findProtagonist } from './protagonist';
import { askQuestions, type Question } from './questions';
import type { Story } from './story';
import { findPairs, keepStrongest, MOST_TIES, pairsThrough, type Pair } from './ties';

export type DraftedCast = Pick<Book, 'protagonist' | 'groups' | 'characters' | 'relations'> & { questions: Question[] };

/** A family label counts for this many meetings. */
const WEIGHT_OF_KIN = 5;

/** Everything is listed in the order in which the reader meets it, so that no order tells who will matter. */
export function draftCast(story: Story, rules: Rules, { title }: { title?: string } = {}): DraftedCast {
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

  const everyone = [...people, ...cast.suggested];
  const namings = new Map(everyone.map((person) => [person, nameOverTime(story, person)]));
  const newId = idMaker();
  const ids = new Map(everyone.map((person) => [person, newId(namings.get(person)?.[0]?.name ?? '')]));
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
    return toCharacter(story, person, idOf(person), namings.get(person) ?? [], own);
  });
  const toTie = ({ one, other, totals }: Pair): Relation => ({
    source: idOf(one),
    target: idOf(other),
    ...weighed(totals),
  });
  const relationOf = (fact: KinFact): Relation => ({
    source: idOf(fact.relative),
    target: idOf(fact.owner),
    ...toLabels(fact, rules),
    weight: WEIGHT_OF_KIN,
    from: story.chapterAt(fact.position),
  });
  const kept = keepStrongest(pairs, story.chapterStarts.length);
  const protagonist = findProtagonist(story, appearances, title);
  return {
    protagonist: protagonist && idOf(protagonist),
    groups: [...groups.values()],
    characters,
    relations: [...kept.map(toTie), ...kin.map(relationOf)].sort((a, b) => (a.from ?? 0) - (b.from ?? 0)),
    questions: askQuestions(story, cast, {
      kin,
      relationOf,
      subjectOf: (person) => ({ id: idOf(person), name: namings.get(person)?.at(-1)?.name ?? '' }),
      characterOf: (person) => toCharacter(story, person, idOf(person), namings.get(person) ?? []),
      tiesThrough(person, uses, has) {
        const own = pairsThrough(story, mentions, person, uses, rules.reach).map(toTie);
        if (!has) return own.sort((a, b) => (b.weight ?? 0) - (a.weight ?? 0)).slice(0, MOST_TIES * 2);
        const ends = new Set(
          kept.flatMap(({ one, other }) => (one === person ? [other] : other === person ? [one] : [])).map(idOf),
        );
        return own.filter(({ target }) => ends.has(target));
      },
    }),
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
