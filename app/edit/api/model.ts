import { InputError } from '@/lib/book/input-error';
import { describeDraft } from '@/lib/describe/describe-draft';
import type { RunEvent } from '@/lib/describe/run';
import { ModelServer } from '@/lib/describe/server';
import type { Store } from '@/lib/store/store';
import { reportFailure } from '@/lib/web/failures';
import { getSettings } from '@/lib/web/settings';
import { Refusal } from './endpoint';

/** A proxy closes a connection that has been silent for a minute, and one reply may take longer. */
const HEARTBEAT_MS = 15_000;

/** By slug. A second run of a book stops the first, or both would pay for the same replies. */
const runs = new Map<string, AbortController>();

/**
 * Has the model describe a draft, and streams its progress. Hanging up stops it. It mostly waits for the model, so it is
 * no job, and has neither a job's time limit nor one of their few places.
 */
export async function modelResponse(request: Request, store: Store, slug: string): Promise<Response> {
  const { model: address, modelName } = getSettings();
  if (!address) throw new Refusal(422, 'invalid', 'MODEL_URL is not set.');
  runs.get(slug)?.abort();
  const run = new AbortController();
  runs.set(slug, run);
  const signal = AbortSignal.any([request.signal, run.signal]);
  const [draft, kept] = [await store.drafts.read(slug), await store.replies.open(slug, modelName)];

  let isHungUp = false;
  const body = new ReadableStream<Uint8Array>({
    start(controller) {
      const tell = (event: RunEvent): unknown =>
        isHungUp || controller.enqueue(Buffer.from(`${JSON.stringify(event)}\n`));
      const heartbeat = setInterval(tell, HEARTBEAT_MS, {});
      const model = new ModelServer({ ...address, modelName, signal, onWait: (wait) => tell({ wait }) });
      describeDraft(draft, { model, kept, onProgress: (progress) => tell({ progress }) })
        .then((outcome) => tell({ outcome }))
        .catch((error: unknown) => {
          if (error instanceof InputError) tell({ refusal: error.message });
          else if (!signal.aborted) reportFailure(new URL(request.url).pathname, error);
        })
        .finally(() => {
          clearInterval(heartbeat);
          if (runs.get(slug) === run) runs.delete(slug);
          if (!isHungUp) controller.close();
        });
    },
    cancel() {
      isHungUp = true;
      run.abort();
    },
  });
  return new Response(body, { headers: { 'Content-Type': 'application/x-ndjson', 'X-Accel-Buffering': 'no' } });
}
