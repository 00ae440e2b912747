import type { Relation } from '@/lib/book/book';
import { formOf } from '@/lib/book/sentence';
import { isListCell, isNothing, isNumber, itemsOf, namesChapter } from '../cells';
import { isDirection } from '../columns/ends';
import { isClause, isPerson, leadsToName } from './grammar';
import { termOf, toWords } from './terms';

export type Wording = Pick<Relation, 'label' | 'inverse' | 'form' | 'kind'>;

/** What is known of a label besides its words. */
export interface Setting {
  language: string;
  /** The labels that the owner says are roles. */
  roles?: readonly string[];
  /** The file gives no reason to think that an unknown word has a direction. */
  isUndirected?: boolean;
  /** It is known whose the label is, as in a character's own record. Then "parents" makes the other a parent. */
  isOwned?: boolean;
}

/** "teacher" and "student", but not "father" and "mentor", which one person can be at once. */
function areTwoSides(parts: readonly string[]): boolean {
  const [one, other] = parts.map((part) => termOf(part));
  return parts.length === 2 && one?.usage === 'role' && other?.usage === 'role' && one.kind === other.kind;
}

/** The labels in a cell. A slash or "and" parts only known terms, as it may be within a phrase. */
export function labelsIn(cell: string): string[] {
  const items = isNothing(cell) || isNumber(cell) ? [] : itemsOf(cell, /[\n|｜;；、]|[,，](?![^(（]*[)）])/);
  return items
    .flatMap((item) => {
      const parts = isListCell(cell) ? [] : item.split(/\s*[/／&+]\s*|(?<=\p{Script=Han}) (?=\p{Script=Han})/u);
      return parts.length > 1 && parts.every((part) => termOf(part)) && !areTwoSides(parts) ? parts : [item];
    })
    .filter((label) => !isNothing(label) && !isDirection(label) && !isNumber(label) && !namesChapter(label));
}

/** "brother and sister", "father-son": two roles, in an order that cannot be relied on. */
const namesBothRoles = (label: string): boolean =>
  label.includes(' and ') || areTwoSides(label.split(/\s*[-–—_ /／&]\s*/));

/** A noun for a person, with nothing before it but a description. */
function isRole(label: string): boolean {
  const term = termOf(label);
  if (term) return (term.usage === 'role' || term.usage === 'mutual') && !term.singular;
  const words = label.split(/[\s-]+/);
  return (isPerson(words.at(-1)) && !isClause(words)) || /^\p{Script=Han}{1,4}者$/u.test(label);
}

/** How a label should read. It is said to be a role or a verb only where that is known; an arrow claims neither. */
export function wordingOf(written: string, { language, roles = [], isUndirected, isOwned }: Setting): Wording {
  const words = toWords(written).replace(/^[的之是の](?=.)/, '');
  const term = termOf(words, language);
  const singular = isOwned && term?.usage !== 'pair' && !/allies|enemies/i.test(words) ? term?.singular : undefined;
  // German writes its nouns with a capital.
  const known = singular ?? (term?.isExact ? words.toLowerCase() : words);
  const label = term?.language === 'de' && /^\p{Lu}/u.test(words) ? known.replace(/^./, words.charAt(0)) : known;
  const [kind, plain] = [term?.kind, label.toLowerCase().replace(/(?<=\S) ?\(.*\)$/, '')];

  if (roles.some((role) => toWords(role).toLowerCase() === plain)) return { label, kind };
  if (term?.usage === 'pair' || namesBothRoles(label)) return { label, kind, form: 'pair' };
  // "siblings" are two together. "parents" may be the one's or the other's.
  if (term?.singular && !singular) {
    const isSymmetric =
      term.usage === 'mutual' || term.roles.some((role) => /^(sibling|spouse|friend|enemy)/.test(role));
    return { label, kind, form: isSymmetric || isUndirected ? 'pair' : 'arrow' };
  }
  if (term?.usage === 'mutual')
    return { label, kind, inverse: term.isExact && term.prefix !== undefined ? label : undefined };
  if (term ? term.usage === 'role' : isRole(plain)) return { label, kind };
  const isVerb =
    term && term.language !== 'en'
      ? term.usage === 'verb'
      : leadsToName(plain, isRole) || (term?.usage === 'verb' && !/[ -]/.test(plain)) || /.[于给了]$/.test(label);
  if (isVerb || (label.startsWith('被') && !isUndirected)) return { label, kind, form: 'verb' };
  return { label, kind, form: isUndirected || /ship$|关系$/.test(plain) ? 'pair' : 'arrow' };
}

/** Whether the label tells what its subject does or has, rather than what its subject is. */
export const startsFromOwner = ({ label, form }: Wording): boolean => ['verb', 'arrow'].includes(formOf(label, form));

/** `father_id` and `fatherLabel` as `father`. */
export const withoutSuffix = (header: string): string => header.replace(/(?<=.{3})[_ ]?(ids?|names?|label)$/i, '');
