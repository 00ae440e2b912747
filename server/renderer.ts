import { AsyncLocalStorage } from 'node:async_hooks';
import { IncomingMessage, type ServerResponse } from 'node:http';
import { Socket } from 'node:net';
import { revisionsRead } from '@/lib/store/snapshots';
import { failures } from '@/lib/web/failures';
import { PUBLIC } from '@/lib/web/cache-control';
import { BufferedResponse } from './buffered-response';
import { errorReply, type Reply } from './reply';
import type { ParsedRequest } from './request';

export type Handler = (request: IncomingMessage, response: ServerResponse) => Promise<void>;
export type Render = (request: ParsedRequest) => Promise<Reply>;

const rendering = new AsyncLocalStorage<{ hasFailed: boolean; revisions: Set<string> }>();

// A flight response that fails has status 200, so the status alone does not tell.
failures.subscribe(() => Object.assign(rendering.getStore() ?? {}, { hasFailed: true }));
revisionsRead.subscribe((revision) => rendering.getStore()?.revisions.add(`${revision}`));

/** Has Next answer a GET into memory. If any part of that fails, the reply is a 503. */
export function renderer(handle: Handler, dev: boolean): Render {
  const unconnected = new Socket();
  return async ({ url, headers, isShared, isStatic }) => {
    const request = Object.assign(new IncomingMessage(unconnected), {
      method: 'GET',
      url: url.pathname + url.search,
      headers: { ...headers },
    });
    request.push(null);
    const response = new BufferedResponse(request);
    // Next calls a page private unless told otherwise, since it may yet fail once its headers are out. Here it cannot.
    if (isShared && !isStatic) response.setHeader('cache-control', PUBLIC['Cache-Control']);
    const outcome = { hasFailed: false, revisions: new Set<string>() };
    const [reply] = await Promise.all([response.reply, rendering.run(outcome, handle, request, response)]);
    // In development, Next's own error page says more.
    if (outcome.hasFailed && !dev) return errorReply(503, url.pathname);
    const [revision, ...others] = outcome.revisions;
    return others.length === 0 ? { ...reply, revision } : reply;
  };
}
