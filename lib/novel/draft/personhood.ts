/** How sure the rules are that a name is a person's. One in doubt is only suggested, and never published. */
export type Verdict = 'sure' | 'likely' | 'doubtful' | 'none';

/** Something about a name's uses, from which a verdict follows. */
export interface Sign<Evidence> {
  sign: string;
  reason: string;
  verdict: Verdict;
  holds: (evidence: Evidence) => boolean;
}

/** The first sign that holds decides. A name that shows none is no person's. */
export function verdictBy<Evidence>(signs: readonly Sign<Evidence>[], evidence: Evidence): Verdict {
  return signs.find(({ holds }) => holds(evidence))?.verdict ?? 'none';
}
