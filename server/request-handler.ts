import type { IncomingMessage } from 'node:http';
import fresh from 'fresh';
import { reportFailure } from '@/lib/web/failures';
import { isRead } from '@/lib/web/routes';
import type { CachedRenderer } from './cached-renderer';
import type { Handler } from './renderer';
import { errorReply, notModified, send, type Reply } from './reply';
import { parseRequest, type ParsedRequest } from './request';

const LONGEST_URL = 4000;

/** RFC 9110, 13.2.2. If-Match compares strongly, so a weak validator never meets it. */
async function underConditions({ headers, url }: IncomingMessage, reply: Reply): Promise<Reply> {
  if (reply.status !== 200) return reply;
  const { etag, 'last-modified': modified } = reply.headers;
  const tags = headers['if-match']?.split(',').map((tag) => tag.trim());
  const isMet = tags
    ? tags.some((tag) => tag === '*' || (tag === etag && !tag.startsWith('W/')))
    : !(Date.parse(`${modified}`) > Date.parse(`${headers['if-unmodified-since']}`));
  if (!isMet) return errorReply(412, url);
  // Without Cache-Control, which speaks to caches and not to the origin.
  const { 'if-none-match': ifNoneMatch, 'if-modified-since': since } = headers;
  return fresh({ 'if-none-match': ifNoneMatch, 'if-modified-since': since }, reply.headers)
    ? notModified(reply.headers)
    : reply;
}

async function replyTo(
  request: IncomingMessage,
  parsed: ParsedRequest,
  pages: CachedRenderer,
): Promise<Reply | undefined> {
  try {
    const reply = await pages.get(parsed, request.headers['if-none-match'], () => request.socket.destroyed);
    return reply && (await underConditions(request, reply));
  } catch (error) {
    reportFailure(`${request.url}`, error);
    return errorReply(503, parsed.url.pathname);
  }
}

/** Where every request arrives. A GET is answered whole, and a write goes straight to Next. */
export function requestHandler(next: Handler, pages: CachedRenderer, dev: boolean): Handler {
  return async (request, response) => {
    const parsed = parseRequest(request, dev);
    if (!parsed) return send(await errorReply(400, request.url), response);
    const { url, isShared } = parsed;
    if (url.href.length > LONGEST_URL) return send(await errorReply(414, url.pathname), response);

    const isDevTool = dev && /\/_(_next|next\/)/.test(url.pathname);
    if (isDevTool || (!isRead(request) && !isShared))
      return next(Object.assign(request, { url: url.pathname + url.search }), response);
    const reply = await (isRead(request) ? replyTo(request, parsed, pages) : errorReply(405, url.pathname));
    if (reply) send(reply, response);
  };
}
