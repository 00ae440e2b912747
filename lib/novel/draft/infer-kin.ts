import { OPPOSITE, type KinFact, type LabelOf, type Role } from './kinship';
import { addTo } from './lists';
import { shareSurname, type Gender, type Person } from './person';

interface Relative {
  person: Person;
  role: Role;
  gender?: Gender;
  position: number;
}

/** If one of somebody's relatives is the first of these and another the second, the one is the other's third. */
const RULES: { roles: [Role, Role, Role]; needsSurname: boolean }[] = [
  { roles: ['child', 'child', 'sibling'], needsSurname: false },
  { roles: ['parent', 'child', 'grandparent'], needsSurname: false },
  // The surname tells these from step-parents and half-brothers, most of the time.
  { roles: ['spouse', 'child', 'parent'], needsSurname: true },
  { roles: ['parent', 'sibling', 'parent'], needsSurname: true },
  { roles: ['sibling', 'sibling', 'sibling'], needsSurname: true },
];

/** What follows from two facts, dated by the later of them. */
export function inferKin(facts: readonly KinFact[], labelOf: LabelOf): KinFact[] {
  const relatives = new Map<Person, Relative[]>();
  for (const { role, relative, owner, position, gender = relative.gender } of facts) {
    addTo(relatives, owner, { person: relative, role, gender, position });
    addTo(relatives, relative, { person: owner, role: OPPOSITE[role], gender: owner.gender, position });
  }
  return [...relatives.values()].flatMap((all) =>
    all.flatMap((one) =>
      all.flatMap((other): KinFact[] => {
        const rule = RULES.find(({ roles }) => roles[0] === one.role && roles[1] === other.role);
        const label = rule && one.gender && labelOf(rule.roles[2], one.gender);
        const isRelated = one === other || relatives.get(one.person)?.some(({ person }) => person === other.person);
        const position = Math.max(one.position, other.position);
        // "Mr. Quill" may be one of the brothers over again.
        const mayBeOne =
          one.gender === other.gender &&
          ![one, other].every(({ person }) => person.names.some(({ fullness }) => fullness > 2));
        if (!label || isRelated || mayBeOne || (rule.needsSurname && !shareSurname(one.person, other.person, position)))
          return [];
        return [
          {
            relative: one.person,
            owner: other.person,
            role: rule.roles[2],
            label,
            gender: one.gender,
            position,
            isInferred: true,
          },
        ];
      }),
    ),
  );
}
