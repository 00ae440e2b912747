import type { Instrumentation } from 'next';

let reportFailure: ((url: string, error: unknown) => void) | undefined;

// Next compiles this file for its edge runtime too, so what needs Node is imported under a condition.

export async function register(): Promise<void> {
  if (process.env.NEXT_RUNTIME === 'nodejs') {
    (await import('@/app/_lib/check-settings')).checkSettings();
    (await import('@/lib/auth/address')).notePeers();
    // Now, since the response could end before a later import did.
    ({ reportFailure } = await import('@/lib/web/failures'));
    await (await import('@/lib/jobs/job-folder')).removeAbandonedFolders();
    // Not awaited: it has to write, and readers should not wait for an import that is under way.
    void (await import('@/app/_lib/first-owner')).offerOwnership();
  }
}

export const onRequestError: Instrumentation.onRequestError = (error, { path }) => reportFailure?.(path, error);
