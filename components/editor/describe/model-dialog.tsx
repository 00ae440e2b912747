import { useEffect, useRef, useState, type ReactNode } from 'react';
import useSWR from 'swr';
import type { Outcome, Plan, RunEvent } from '@/lib/describe/run';
import { takeFindings } from '@/lib/edit/proposals';
import { ApiError, call, linesIn, request } from '../api';
import { Dialog } from '../parts/dialog';
import { Problem, useAction } from '../parts/use-action';
import { useWords } from '../words';
import { useActions } from '../workspace/store';

function Result({ outcome }: { outcome: Outcome }): ReactNode {
  const { model } = useWords().describing;
  const { findings, lines, labels, dropped, skipped } = outcome;
  const droppedCount = dropped.uncited + dropped.early + dropped.malformed;
  return (
    <>
      <p>{model.wrote(lines, labels)}</p>
      {findings.verdicts.length > 0 && <p>{model.settled(findings.verdicts.length)}</p>}
      {droppedCount > 0 && <p className="muted">{model.dropped(droppedCount)}</p>}
      {skipped > 0 && <p className="note">{model.skipped(skipped)}</p>}
    </>
  );
}

function Running({ progress, wait }: RunEvent): ReactNode {
  const words = useWords();
  const { model } = words.describing;
  return (
    <>
      <p>{progress ? `${model.rounds[progress.round]} · ${progress.done + 1} / ${progress.total}` : words.working}</p>
      <progress className="pass-progress" aria-label={words.working} value={progress?.done} max={progress?.total} />
      <p className="muted">{wait === undefined ? model.keepOpen : model.waiting(wait)}</p>
    </>
  );
}

/** Says what would be sent where, then runs the owner's language model for as long as it is open. */
export function ModelDialog({ onClose }: { onClose: () => void }): ReactNode {
  const words = useWords();
  const { model } = words.describing;
  const { slug, flush, edit } = useActions();
  const path = ['books', slug, 'model'];
  const { data: plan, error: planError } = useSWR<Plan, ApiError>(path, () => flush().then(() => call('GET', path)), {
    revalidateOnFocus: false,
    dedupingInterval: 0,
  });
  const [state, setState] = useState<RunEvent>();
  const { run, isBusy, error } = useAction();
  const running = useRef<AbortController>(undefined);
  useEffect(() => () => running.current?.abort(), []);

  async function describe(): Promise<void> {
    const { signal } = (running.current = new AbortController());
    setState({});
    try {
      for await (const line of linesIn(await request('POST', path, undefined, signal))) {
        const event: RunEvent = JSON.parse(line);
        setState((last) => ({ ...last, ...(event.progress && { wait: undefined }), ...event }));
        if (event.outcome) edit(takeFindings(event.outcome.findings));
        if (event.outcome || event.refusal !== undefined) return;
      }
      throw new ApiError('failed');
    } catch (cause) {
      if (!signal.aborted) throw cause instanceof ApiError ? cause : new ApiError('offline');
    }
  }

  const outcome = state?.outcome;
  return (
    <Dialog title={model.title} onClose={onClose}>
      <div className="stack">
        <div className="stack" role="status">
          {outcome ? (
            <Result outcome={outcome} />
          ) : isBusy ? (
            <Running {...state} />
          ) : state ? (
            <p>{model.stopped}</p>
          ) : !plan ? (
            !planError && <progress aria-label={words.working} />
          ) : plan.origin ? (
            <>
              <p>{model.plan(plan.origin, plan.modelName, plan.requests, plan.tokens)}</p>
              <p className="muted">{model.hint}</p>
            </>
          ) : (
            <p>{model.missing}</p>
          )}
        </div>
        {state?.refusal && (
          <p className="problem" role="alert" lang="en">
            {state.refusal}
          </p>
        )}
        <Problem error={error ?? planError} />
        <div className="buttons">
          {outcome || !plan?.origin ? (
            <button className="button primary" onClick={onClose}>
              {outcome ? model.readThem : words.close}
            </button>
          ) : isBusy ? (
            <button className="button" onClick={() => running.current?.abort()}>
              {model.stop}
            </button>
          ) : (
            <button className="button primary" onClick={() => run(describe)}>
              {state ? model.resume : model.start}
            </button>
          )}
        </div>
      </div>
    </Dialog>
  );
}
