import { writeFile } from 'node:fs/promises';
import { InputError } from '@/lib/book/input-error';
import { Batch } from '@/lib/describe/batch';
import { describeDraft, estimate, type Scope } from '@/lib/describe/describe-draft';
import type { Outcome, Progress } from '@/lib/describe/run';
import { ModelServer } from '@/lib/describe/server';
import type { Draft } from '@/lib/edit/draft';
import { getSettings } from '@/lib/web/settings';
import { count } from './count';
import { printable } from './import-report';
import { withStore } from './with-store';

export interface BatchFiles {
  requests: string;
  answers?: string[];
}

const ROUNDS: Record<Progress['round'], string> = {
  cast: 'Settling the cast',
  first: 'Asking who everyone is',
  later: 'Asking what changes',
};

export function requireModel(): { url: string; key?: string } {
  const { model } = getSettings();
  if (model) return model;
  throw new InputError(
    '--describe needs a language model. Set MODEL_URL and MODEL_NAME, or give --requests FILE to work through batch files.',
  );
}

/** Says what would go where, before anything does. */
export function announce(draft: Draft, scope: Scope): void {
  const { requests, tokens } = estimate(draft, scope);
  console.error(
    `Describing sends passages of the novel to ${new URL(requireModel().url).origin}, for the model "${getSettings().modelName}": about ${count(requests, 'request')} and ${tokens} tokens.`,
  );
}

/** Each reply is stored as it comes, so the same command goes on where a stopped one was. */
export function askServer(draft: Draft, slug: string, scope: Scope): Promise<Outcome | undefined> {
  const { modelName } = getSettings();
  return withStore(async (store) =>
    describeDraft(draft, {
      ...scope,
      model: new ModelServer({
        ...requireModel(),
        modelName,
        onWait: (seconds) => console.error(`The server is busy. Waiting ${seconds} s…`),
      }),
      kept: await store.replies.open(slug, modelName),
      onProgress: ({ round, done, total }) => console.error(`${ROUNDS[round]}: ${done + 1} of ${total}…`),
    }).catch((error: Error) => {
      if (!(error instanceof InputError)) throw error;
      throw new InputError(
        `${error.message}\nThe book was not saved. The same command goes on from the replies so far.`,
      );
    }),
  );
}

/** The outcome if the files answer everything, and otherwise the number of requests that were written. */
export async function askBatch(
  draft: Draft,
  { requests, answers = [] }: BatchFiles,
  scope: Scope,
): Promise<Outcome | number> {
  const batch = new Batch(getSettings().modelName);
  for (const file of answers) {
    const [reason] = await batch.read(file);
    if (reason) console.error(printable(`Some requests of ${file} failed: ${reason.slice(0, 400)}`));
  }
  const outcome = await describeDraft(draft, { ...scope, model: batch });
  if (outcome) return outcome;
  const { pending } = batch;
  await writeFile(requests, `${pending.join('\n')}\n`).catch(({ code }: NodeJS.ErrnoException) => {
    throw new InputError(`${requests} cannot be written (${code}).`);
  });
  return pending.length;
}

export function warningsOf({ dropped: { uncited, early, malformed }, skipped }: Outcome): string[] {
  const reasons = [
    uncited > 0 && `${uncited} cited no words of the passages`,
    early > 0 && `${early} named somebody not yet met`,
    malformed > 0 && `${malformed} had markup or ran too long`,
  ].filter(Boolean);
  return [
    reasons.length > 0 && `Some of the model's claims were dropped: ${reasons.join(', ')}.`,
    skipped > 0 &&
      `The model gave no answer that could be read to ${count(skipped, 'question')}, and they were skipped. A model that thinks first may run out of tokens: turn its thinking off.`,
  ].filter((warning) => warning !== false);
}
