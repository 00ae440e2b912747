import type { Kinship } from '@/lib/book/book';
import { addTo, bestOf } from './lists';
import type { Gender, Person } from './person';

export type Role =
  'parent' | 'child' | 'sibling' | 'spouse' | 'uncle' | 'nephew' | 'cousin' | 'grandparent' | 'grandchild' | 'in-law';

/** A family word, and what it says of the one whom it describes. */
export interface KinWord {
  label: string;
  role: Role;
  gender?: Gender;
}

/** "`relative` is `owner`'s `label`", as the text at `position` shows. */
export interface KinFact extends KinWord {
  relative: Person;
  owner: Person;
  position: number;
  /** Put together from several hints, and not stated in one sentence. */
  isInferred?: boolean;
}

/** A language's label for a role. It has none where it would need to know more, such as who is the elder. */
export type LabelOf = (role: Role, gender?: Gender) => string | undefined;

export const OPPOSITE: Record<Role, Role> = {
  parent: 'child',
  child: 'parent',
  sibling: 'sibling',
  spouse: 'spouse',
  uncle: 'nephew',
  nephew: 'uncle',
  cousin: 'cousin',
  grandparent: 'grandchild',
  grandchild: 'grandparent',
  'in-law': 'in-law',
};

export const KINSHIP_OF: Partial<Record<Role, Kinship>> = {
  parent: 'parent',
  child: 'child',
  sibling: 'sibling',
  spouse: 'partner',
};

/** One fact for each pair: the first of the role that most of the evidence gives. A pair in dispute gets none. */
export function settleKin(facts: readonly KinFact[], people: readonly Person[]): KinFact[] {
  const places = new Map(people.map((person, at) => [person, at]));
  const byPair = new Map<string, { fact: KinFact; role: Role }[]>();
  for (const fact of facts.toSorted((a, b) => a.position - b.position)) {
    const [one, other] = [places.get(fact.relative) ?? 0, places.get(fact.owner) ?? 0];
    if (one === other || (fact.gender && fact.relative.gender && fact.gender !== fact.relative.gender)) continue;
    addTo(byPair, one < other ? `${one} ${other}` : `${other} ${one}`, {
      fact,
      role: one < other ? fact.role : OPPOSITE[fact.role],
    });
  }
  return [...byPair.values()].flatMap((all) => {
    const support = ({ role }: { role: Role }): number => all.filter((each) => each.role === role).length;
    const best = bestOf(all, support);
    return best && support(best) * 2 > all.length ? [best.fact] : [];
  });
}
