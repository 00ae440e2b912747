import { decodeHTMLStrict } from 'entities';
import type { Relation } from '@/lib/book/book';
import { formOf } from '@/lib/book/sentence';
import { isListCell, isNothing, isNumber, itemsOf, namesChapter } from '../cells';
import { isDirection } from '../columns/ends';
import { termOf, toWords } from './terms';

export type Wording = Pick<Relation, 'label' | 'inverse' | 'form' | 'kind'>;

/** "teacher" and "student", but not "father" and "mentor", which one person can be at once. */
function areCounterparts(parts: readonly string[]): boolean {
  const [one, other] = parts.map(termOf);
  return parts.length === 2 && one?.usage === 'role' && other?.usage === 'role' && one.kind === other.kind;
}

/** The labels in a cell. A slash or "and" parts only known terms, as it may be within a phrase. */
export function labelsIn(cell: string): string[] {
  // The semicolon of "&amp;" parts nothing.
  const items =
    isNothing(cell) || isNumber(cell) ? [] : itemsOf(decodeHTMLStrict(cell), /[\n|｜;；、]|[,，](?![^(（]*[)）])/);
  return items
    .flatMap((item) => {
      const parts = isListCell(cell) ? [] : item.split(/\s*[/／&+]\s*|(?<=\p{Script=Han}) (?=\p{Script=Han})/u);
      return parts.length > 1 && parts.every((part) => termOf(part)) && !areCounterparts(parts) ? parts : [item];
    })
    .filter((label) => !isNothing(label) && !isDirection(label) && !isNumber(label) && !namesChapter(label));
}

/** "brother and sister", "father-son": two roles, in an order that cannot be relied on. */
const namesBothRoles = (label: string): boolean =>
  label.includes(' and ') || areCounterparts(label.split(/\s*[-–—_ /／&]\s*/));

/** How a label should read. `isDoubtful`: the file gives no reason to think that an unknown word has a direction. */
export function wordingOf(written: string, isDoubtful: boolean): Wording {
  const words = toWords(written).replace(/^[的之是](?=.)/, '');
  const term = termOf(words);
  const label = term?.isExact ? words.toLowerCase() : words;
  const kind = term?.kind;
  const isVerb = term
    ? term.usage === 'verb'
    : (formOf(label) === 'verb' || /^\w+[^e\s]ed$|^\w+(ed|s) \w+|\s(in|on|at)$|.[于给了过着]$/i.test(label)) &&
      !/^\w+(ss|us) /.test(label);
  if (isVerb || (label.startsWith('被') && !isDoubtful)) return { label, kind, form: 'verb' };
  const isPair = term
    ? term.usage === 'pair' || term.singular !== undefined
    : isDoubtful || /(ship|hood|tion|ence|ance|ing|[^su]s)$|关系$|^\p{Script=Han}{4}/u.test(label);
  if (isPair || namesBothRoles(label)) return { label, kind, form: 'pair' };
  return { label, kind, inverse: term?.usage === 'mutual' && term.isExact ? label : undefined };
}

/** `father_id` and `fatherLabel` as `father`. */
export const withoutSuffix = (header: string): string => header.replace(/(?<=.{3})[_ ]?(ids?|names?|label)$/i, '');

/** A column's header as the label of each name in it: under "parents" stands a parent. */
export function wordingOfHeader(header: string): Wording {
  const words = toWords(withoutSuffix(header));
  const { singular, usage } = termOf(words) ?? {};
  // "Allies" already says what the two are to each other.
  return wordingOf(singular && !(usage === 'mutual' && words.endsWith('ies')) ? singular : words, false);
}
