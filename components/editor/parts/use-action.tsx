import { useState, type ReactNode } from 'react';
import { toApiError, type ApiError } from '../api';
import { useWords } from '../words';

/** Runs what a button does, and keeps whether it is still running and why it failed. */
export function useAction(): { run: (action: () => Promise<unknown>) => void; isBusy: boolean; error?: ApiError } {
  const [state, setState] = useState<{ isBusy: boolean; error?: ApiError }>({ isBusy: false });
  function run(action: () => Promise<unknown>): void {
    setState({ isBusy: true });
    action().then(
      () => setState({ isBusy: false }),
      (error: unknown) => setState({ isBusy: false, error: toApiError(error) }),
    );
  }
  return { run, ...state };
}

export function Problem({ error }: { error?: ApiError }): ReactNode {
  const words = useWords();
  if (!error) return null;
  return (
    <p className="problem" role="alert">
      {words.problems[error.problem]} {error.detail && <span lang="en">{error.detail}</span>}
    </p>
  );
}
