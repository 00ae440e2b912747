import path from 'node:path';
import { pathToFileURL } from 'node:url';
import { doDraftTask, type ArgumentsOf, type DraftTask } from '@/lib/jobs/draft-tasks';
import type { ImportEvent, Job } from '@/lib/jobs/job';
import { runJob } from '@/lib/jobs/run-job';
import { isDiskFull } from '@/lib/store/full-disk';
import { reportFailure } from '@/lib/web/failures';
import { getSettings } from '@/lib/web/settings';
import { getStore } from '@/app/_lib/store';
import { Refusal } from './endpoint';

function setting(): { program: string[]; databaseUrl: string } {
  const { packageRoot, databaseUrl } = getSettings();
  const inPackage = (file: string): string => path.resolve(/* turbopackIgnore: true */ packageRoot, file);
  const program =
    process.env.NODE_ENV === 'development'
      ? ['--import', pathToFileURL(inPackage('node_modules/tsx/dist/loader.mjs')).href, inPackage('cli/job.ts')]
      : [inPackage('.next/server/app/editor-job.cjs')];
  return { program, databaseUrl };
}

/** Runs a job to its end, and returns what it wrote. */
export async function outputOf(job: Job, signal?: AbortSignal, input?: Uint8Array[]): Promise<Buffer<ArrayBuffer>> {
  const parts: Buffer[] = [];
  const { failure, refusal } = await runJob(job, {
    ...setting(),
    signal,
    input,
    onOutput: (bytes) => parts.push(bytes),
  });
  if (failure) throw new Refusal(422, failure === 'cancelled' ? 'failed' : failure);
  if (refusal !== undefined) throw new Refusal(422, 'invalid', refusal);
  return Buffer.concat(parts);
}

/** For a large book the task is a job, and its answer is passed on unread. A small one's is done sooner than a job starts. */
export async function draftResponse<Task extends DraftTask>(
  isLarge: boolean,
  task: Task,
  ...args: ArgumentsOf<Task>
): Promise<Response> {
  const json = isLarge
    ? await outputOf({ kind: 'draft', task }, undefined, [Buffer.from(JSON.stringify(args))])
    : await doDraftTask((await getStore()).drafts, task, args);
  if (json.length === 0) throw new Refusal(404, 'notFound');
  return new Response(json, { headers: { 'Content-Type': 'application/json' } });
}

/** Hands an upload to a job, and its progress back, without reading either. Hanging up cancels it. */
export function importResponse(request: Request): Response {
  const cancel = new AbortController();
  const signal = AbortSignal.any([request.signal, cancel.signal]);
  const body = new ReadableStream<Uint8Array>({
    start(controller) {
      const onOutput = (bytes: Buffer): unknown => signal.aborted || controller.enqueue(bytes);
      const end = (event?: ImportEvent): void => {
        if (event) onOutput(Buffer.from(`\n${JSON.stringify(event)}\n`));
        if (!cancel.signal.aborted) controller.close();
      };
      const input = (request.body ?? undefined) as AsyncIterable<Uint8Array> | undefined;
      runJob({ kind: 'import' }, { ...setting(), input, signal, onOutput }).then(
        ({ failure }) => end(failure && failure !== 'cancelled' ? { failure } : undefined),
        (error: unknown) => {
          reportFailure(new URL(request.url).pathname, error);
          end({ failure: isDiskFull(error) ? 'diskFull' : 'failed' });
        },
      );
    },
    cancel: () => cancel.abort(),
  });
  return new Response(body, { headers: { 'Content-Type': 'application/x-ndjson', 'X-Accel-Buffering': 'no' } });
}
