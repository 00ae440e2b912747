// What the browser, the site and the command know of a model's run.
import type { Findings } from '@/lib/edit/proposals';

export interface Estimate {
  requests: number;
  /** Those sent. */
  tokens: number;
}

/** In requests. */
export interface Progress {
  round: 'cast' | 'first' | 'later';
  done: number;
  total: number;
}

/** `uncited`: its words are not in the passages. `early`: it names somebody not yet met. `malformed`: too long, or markup. */
export type Flaw = 'uncited' | 'early' | 'malformed';

export interface Outcome {
  findings: Findings;
  lines: number;
  labels: number;
  /** How many claims were dropped for each reason. */
  dropped: Record<Flaw, number>;
  /** Questions to which no reply could be read. */
  skipped: number;
}

/** What the editor shows before a run. */
export interface Plan extends Estimate {
  /** Absent if the site has no model. */
  origin?: string;
  modelName: string;
}

/** The answer to the editor's start of a run is lines of these. The last has `outcome` or `refusal`. */
export interface RunEvent {
  progress?: Progress;
  /** The seconds of a pause that the server has asked for. */
  wait?: number;
  outcome?: Outcome;
  refusal?: string;
}
