import { channel } from 'node:diagnostics_channel';

/** Each failed request is published here, within its own async context, for whatever monitors or wraps the site. */
export const failures = channel('dramatis:request-failed');

const reported = new WeakSet<Error>();

/** Only the stack: a driver's error may carry its connection's settings. */
const describe = (error: unknown): string =>
  error instanceof AggregateError ? describe(error.errors[0]) : `${(error instanceof Error && error.stack) || error}`;

/** A page, its layouts and its metadata share one loader and so one error, which is logged once. */
export function reportFailure(url: string, error: unknown): void {
  failures.publish(error);
  if (error instanceof Error) {
    if (reported.has(error)) return;
    reported.add(error);
  }
  console.error('%s failed: %s', url, describe(error));
}
