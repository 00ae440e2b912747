// This folder is data: what the importer knows of each language. The rules that use it are in meaning/ and columns/.
import type { Kind } from '@/lib/book/book';

/** Roles that come in twos. Whoever is the first to someone has the second in them. */
export const COUNTERPARTS = [
  ['parent', 'child', 'family'],
  ['grandparent', 'grandchild', 'family'],
  ['sibling', 'sibling', 'family'],
  ['cousin', 'cousin', 'family'],
  ['uncle', 'nephew', 'family'],
  ['ancestor', 'descendant', 'family'],
  ['parentInLaw', 'childInLaw', 'family'],
  ['siblingInLaw', 'siblingInLaw', 'family'],
  ['spouse', 'spouse', 'love'],
  ['betrothed', 'betrothed', 'love'],
  ['lover', 'lover', 'love'],
  ['friend', 'friend', 'friend'],
  ['enemy', 'enemy', 'rival'],
  ['killer', 'victim', 'rival'],
  ['teacher', 'student', 'other'],
  ['fellowStudent', 'fellowStudent', 'other'],
  ['master', 'servant', 'other'],
  ['employer', 'employee', 'other'],
  ['leader', 'follower', 'other'],
  ['guardian', 'ward', 'other'],
  ['predecessor', 'successor', 'other'],
] as const satisfies [string, string, Kind][];

export type Role = (typeof COUNTERPARTS)[number][0 | 1];

/**
 * `role`: what one is to another ("father"). `mutual`: what each is to the other ("cousin").
 * `pair`: what two are together ("父子", "marriage"). `verb`: what one does to another, ready for a sentence ("killed").
 * `act`: the same, in a form that makes no sentence ("betrayal").
 */
export type Usage = 'role' | 'mutual' | 'pair' | 'verb' | 'act';

/** Words in small letters, parted by white space. */
type Words = string;

export interface Lexicon {
  /** A word may stand under two roles, as "master" does. The first is its usual sense. */
  roles: Partial<Record<Role, Words>>;
  /** The word that is true of anyone in a role, whatever their sex or age. It is supplied as an inverse. */
  neutral: Partial<Record<Role, string>>;
  terms: Partial<Record<Kind, Partial<Record<Usage, Words>>>>;
  /** Plurals that no rule gives, each as `plural:singular`. */
  plurals?: Words;
  /** What may stand beside a role and leave it one: "frère aîné". */
  modifiers?: Words;
  /** What leads on from a role to a name: "père de". */
  links?: Words;
  /** Frequent words, by which a text in Latin letters shows its language. */
  common?: Words;
  /** Names of columns, by field, without their spaces. The English and Chinese ones are in columns/fields.ts. */
  headers?: Record<string, Words>;
  /** The names of a relation's two ends, each as `source:target`. */
  ends?: Words;
}

export const split = (words: Words = ''): string[] => words.split(/\s+/).filter(Boolean);
