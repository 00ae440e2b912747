// What a label says of its other end.
import type { Kinship, Relation } from '@/lib/book/book';
import { formOf } from '@/lib/book/sentence';
import { LEXICONS } from '../words';
import { COUNTERPARTS, type Role } from '../words/lexicon';
import { isReciprocal, stemsOf } from './grammar';
import { termOf, type Term } from './terms';
import type { Wording } from './wording';

const COUNTERPART = new Map<Role, Role>(
  COUNTERPARTS.flatMap(([one, other]) => [[one, other] as const, [other, one] as const]),
);
const KINSHIP: Partial<Record<Role, Kinship>> = {
  parent: 'parent',
  child: 'child',
  sibling: 'sibling',
  spouse: 'partner',
};

const generationOf = (label: string): string =>
  label
    .match(/great|grand|god/gi)
    ?.join()
    .toLowerCase() ?? '';
const isPassive = (label: string): boolean => / by$|^被/i.test(label);

/** "killed", "killer of" and "killed by" have "kill" in common. */
function actsIn(label: string): string[] {
  const word = label.toLowerCase().replace(/^(is|was) |^被| (by|of)$/g, '');
  return [word, ...stemsOf(word, /(ed|e?s|[eo]r|ian)$/)];
}

/** Judges the labels of one book. Most of them recur, so each is looked up once. */
export class Inverses {
  private readonly terms = new Map<string, Term | undefined>();

  constructor(private readonly language: string) {}

  /** Whether "Tom is Ada's `one`" and "Ada is Tom's `other`" are one fact. */
  match(one: string, other: string): boolean {
    if (isPassive(one) !== isPassive(other)) return actsIn(one).some((act) => actsIn(other).includes(act));
    const roles = this.termOf(other)?.roles ?? [];
    return (
      generationOf(one) === generationOf(other) &&
      (this.termOf(one)?.roles ?? []).some((role) => roles.some((each) => each === COUNTERPART.get(role)))
    );
  }

  /** Whether a plural such as "parents", which does not say whose they are, tells no more than `label`. */
  isImplied(plural: string, label: string): boolean {
    const singular = this.termOf(plural)?.singular;
    const role = singular && this.termOf(singular)?.roles[0];
    if (!role || generationOf(plural) !== generationOf(label)) return false;
    return (this.termOf(label)?.roles ?? []).some((each) => each === role || each === COUNTERPART.get(role));
  }

  /** Whether a label that is given each way is one fact. Two who killed each other make two. */
  isSymmetric({ label = '', form }: Wording): boolean {
    const term = this.termOf(label);
    if (term?.usage === 'mutual' || this.match(label, label)) return true;
    return form === 'verb' && (/ with$/i.test(label) ? !/\blove\b/i.test(label) : isReciprocal(label.split(' ')[0]));
  }

  /** Adds the inverse of a role where it is certain, and the place in a family tree of a word that pages do not know. */
  complete(relation: Relation): void {
    const { label, form } = relation;
    const term = label && form !== 'pair' && form !== 'arrow' ? this.termOf(label) : undefined;
    const role = term?.roles[0];
    if (!term || !role || term.prefix === undefined || term.singular) return;
    if (term.language !== 'en' && term.language !== 'zh') relation.kin ??= KINSHIP[role];
    const neutral = LEXICONS[term.language]?.neutral[COUNTERPART.get(role) ?? role];
    // The relation becomes a role, in which only a label such as "parent of" keeps its own form.
    if (!neutral || relation.inverse || formOf(label) !== formOf(label, form)) return;
    relation.inverse = term.prefix + neutral;
    relation.form = undefined;
  }

  private termOf(label: string): Term | undefined {
    if (!this.terms.has(label)) this.terms.set(label, termOf(label, this.language));
    return this.terms.get(label);
  }
}
