import type { KinWord, LabelOf, Role } from '../kinship';
import { wordsOf } from '../lists';

const LABELS: Record<Role, [male?: string, female?: string, either?: string]> = {
  parent: ['father', 'mother', 'parent'],
  child: ['son', 'daughter', 'child'],
  sibling: ['brother', 'sister', 'sibling'],
  spouse: ['husband', 'wife', 'spouse'],
  uncle: ['uncle', 'aunt'],
  nephew: ['nephew', 'niece'],
  cousin: ['cousin', 'cousin', 'cousin'],
  grandparent: ['grandfather', 'grandmother', 'grandparent'],
  grandchild: ['grandson', 'granddaughter', 'grandchild'],
  'in-law': [],
};

export const labelOf: LabelOf = (role, gender) => LABELS[role][gender === 'male' ? 0 : gender === 'female' ? 1 : 2];

export const KIN_WORDS = new Map<string, KinWord>();
for (const [role, [male, female]] of Object.entries(LABELS) as [Role, string[]][]) {
  if (male) KIN_WORDS.set(male, { label: male, role, gender: male === female ? undefined : 'male' });
  if (female && female !== male) KIN_WORDS.set(female, { label: female, role, gender: 'female' });
}
for (const word of wordsOf('father mother son daughter brother sister'))
  KIN_WORDS.set(`${word}-in-law`, { label: `${word}-in-law`, role: 'in-law', gender: KIN_WORDS.get(word)?.gender });
for (const word of wordsOf('papa dad daddy')) KIN_WORDS.set(word, { label: 'father', role: 'parent', gender: 'male' });
for (const word of wordsOf('mamma mama mum mom'))
  KIN_WORDS.set(word, { label: 'mother', role: 'parent', gender: 'female' });

/** What may stand before a family word without changing it, as "future" or "adopted" would. */
export const KIN_ADJECTIVES = wordsOf(`
  own dear dearest poor little big old young elder eldest older oldest younger youngest only second third late twin
  unmarried married widowed beloved favourite favorite pretty good`);
