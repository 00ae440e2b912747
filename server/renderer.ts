import { AsyncLocalStorage } from 'node:async_hooks';
import { IncomingMessage, type ServerResponse } from 'node:http';
import { Socket } from 'node:net';
import type { StoredSnapshot } from '@/lib/store/snapshots';
import type { Asked } from '@/lib/store/shared';
import type { Question } from './question';
import { Recorder } from './recorder';
import type { Reply } from './reply';
import { withScriptsAfterPaint } from './scripts-after-paint';

export type Handler = (request: IncomingMessage, response: ServerResponse) => Promise<void>;

/** Rejects if any part fails. `target` stands in for the question's own URL. */
export type Render = (question: Question, snapshot?: StoredSnapshot, target?: string) => Promise<Reply>;

export const requests = new AsyncLocalStorage<Asked & { failure?: Error }>();

/**
 * Next tells of a failed render only by logging it: without the URL, once for each part that needed the data, and in a
 * flight response under status 200. This hands the first such error to its request instead.
 */
export function catchRenderErrors(): void {
  const log = console.error;
  console.error = (...parts: unknown[]) => {
    const [request, error] = [requests.getStore(), parts.find((part) => part instanceof Error)];
    if (request && error) request.failure ??= error;
    else log(...parts);
  };
}

export function renderer(handle: Handler): Render {
  const unconnected = new Socket();
  return async ({ url, headers }, snapshot, target = url.pathname + url.search) => {
    const request = Object.assign(new IncomingMessage(unconnected), {
      method: 'GET',
      url: target,
      headers: { ...headers },
    });
    const response = new Recorder(request);
    const asked: Asked & { failure?: Error } = { url, snapshot };
    const [reply] = await Promise.all([response.reply, requests.run(asked, handle, request, response)]);
    if (asked.failure) throw asked.failure;
    return withScriptsAfterPaint(reply);
  };
}
