/** A fault in what the user gave. Its message is all that they need, so the command prints no stack. */
export class InputError extends Error {}

export interface Fault {
  /** Such as `characters[2].group`. */
  place: string;
  cause: string;
}

const MOST_LISTED = 100;

export function faultsIn(file: string, faults: readonly Fault[]): InputError {
  const lines = faults.slice(0, MOST_LISTED).map(({ place, cause }) => `  ${place}: ${cause}`);
  if (faults.length > MOST_LISTED) lines.push(`  and ${faults.length - MOST_LISTED} more`);
  return new InputError(
    [`${file} has ${faults.length} ${faults.length === 1 ? 'fault' : 'faults'}:`, ...lines].join('\n'),
  );
}
