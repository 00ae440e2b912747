import { withoutBasePath } from './base-path';

const MESSAGES = {
  400: 'This request is malformed.',
  404: 'There is no such book or character.',
  405: 'This URL is read-only.',
  412: 'A condition of this request does not hold.',
  414: 'This URL is too long.',
  503: 'The library is out of reach. Please try again shortly.',
};

const HEADERS: Record<number, Record<string, string>> = { 405: { allow: 'GET, HEAD' }, 503: { 'retry-after': '5' } };

/** An error that is no page: JSON under /api, and plain text elsewhere. No cache may keep it. */
export function errorResponse(status: keyof typeof MESSAGES, pathname = '', error = MESSAGES[status]): Response {
  const headers = { 'cache-control': 'no-store', ...HEADERS[status] };
  // Next takes the base path off the URL that it gives a route handler.
  return (withoutBasePath(pathname) ?? pathname).startsWith('/api/')
    ? Response.json({ error }, { status, headers })
    : new Response(`${error}\n`, { status, headers: { ...headers, 'content-type': 'text/plain; charset=utf-8' } });
}
