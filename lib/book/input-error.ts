/** A fault in what the user gave. Its message is all that they need, so the command prints no stack. */
export class InputError extends Error {}

export interface Fault {
  /** Such as `characters[2].group`. */
  place: string;
  cause: string;
}

const MOST_LISTED = 100;

export function faultsIn(file: string, faults: readonly Fault[]): InputError {
  // One cell can be at fault in each record that is made of its row.
  const all = [...new Set(faults.map(({ place, cause }) => `  ${place}: ${cause}`))];
  const lines = all.slice(0, MOST_LISTED);
  if (all.length > MOST_LISTED) lines.push(`  and ${all.length - MOST_LISTED} more`);
  return new InputError([`${file} has ${all.length} ${all.length === 1 ? 'fault' : 'faults'}:`, ...lines].join('\n'));
}
