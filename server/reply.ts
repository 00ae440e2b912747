import type { OutgoingHttpHeaders, ServerResponse } from 'node:http';
import { errorResponse } from '@/lib/web/error-response';

/** A whole response, which can still be judged, compressed or kept. Header names are in lower case. */
export interface Reply {
  status: number;
  headers: OutgoingHttpHeaders;
  body: Buffer;
  /** The body as it was compressed ahead of time. */
  brotli?: Buffer;
  /** That of the book, if all that went into the reply was read from one. */
  revision?: string;
}

/** Only the app's own word makes a reply public, and a cookie takes it back. */
export const isPublic = ({ status, headers }: Reply): boolean =>
  status === 200 &&
  /^public\b(?!.*\b(private|no-store)\b)/.test(`${headers['cache-control']}`) &&
  !headers['set-cookie'];

/** These never pass through Next, which gives other replies their security headers. */
const LOCKED_DOWN = {
  'content-security-policy': "default-src 'none'; frame-ancestors 'none'",
  'x-content-type-options': 'nosniff',
  'x-frame-options': 'DENY',
};

export async function errorReply(...what: Parameters<typeof errorResponse>): Promise<Reply> {
  const response = errorResponse(...what);
  const headers = { ...LOCKED_DOWN, ...Object.fromEntries(response.headers) };
  return { status: response.status, headers, body: Buffer.from(await response.arrayBuffer()) };
}

export function notModified(all: Reply['headers']): Reply {
  const headers = Object.entries(all).filter(([name]) =>
    ['etag', 'vary', 'cache-control', 'set-cookie'].includes(name),
  );
  return { status: 304, headers: Object.fromEntries(headers), body: Buffer.alloc(0) };
}

export function send({ status, headers, body }: Reply, response: ServerResponse): void {
  response.writeHead(status, status === 304 ? headers : { ...headers, 'content-length': body.length });
  // Node takes a connection for idle once its response has ended, so stopping would cut a slow download short.
  if (body.length > response.writableHighWaterMark && response.req.method !== 'HEAD')
    response.write(body, () => response.end());
  else response.end(body);
}
