import { createHash } from 'node:crypto';
import { PUBLIC } from '@/lib/web/cache-control';
import { compress } from './compress';
import { isPublic, type Reply } from './reply';
import { FLIGHT_HEADERS, type ParsedRequest } from './request';

const VARY = ['accept-encoding', ...FLIGHT_HEADERS].join(', ');
const COMPRESSIBLE = /^text\/|json|xml|javascript/;
const WORTH_COMPRESSING = 256;

/** Weak, because every encoding of a body has the same one. */
export const etagOf = (content: string | Buffer): string =>
  `W/"${createHash('sha256').update(content).digest('base64url').slice(0, 27)}"`;

export const isHeld = (ifNoneMatch: string | undefined, etag: string): boolean =>
  ifNoneMatch?.includes(etag.replace('W/', '')) ?? false;

/**
 * Flight data is asked for by a header and marked by `_rsc` in the URL. Where only one of the two is there, a cache
 * that ignores Vary would keep HTML under the flight URL, or the reverse.
 */
const isAmbiguous = ({ url, headers }: ParsedRequest): boolean => url.searchParams.has('_rsc') !== 'rsc' in headers;

export function sharedHeaders(request: ParsedRequest, etag: string, own = PUBLIC['Cache-Control']): Reply['headers'] {
  return { etag, vary: VARY, 'cache-control': isAmbiguous(request) ? 'no-store' : own };
}

/** Compresses a reply, and gives a public one its validator: `etag`, or else its own, or else its content's. */
export async function finish(request: ParsedRequest, reply: Reply, etag?: string): Promise<Reply> {
  const { status, body } = reply;
  const headers = { ...reply.headers };
  // Next offers ranges of files, but is never shown a request for one.
  delete headers['accept-ranges'];
  if (isPublic(reply))
    Object.assign(headers, sharedHeaders(request, etag ?? headers.etag ?? etagOf(body), `${headers['cache-control']}`));
  else if (status !== 200 || !/\bprivate\b/.test(`${headers['cache-control']}`)) headers['cache-control'] = 'no-store';

  const { encoding } = request;
  const isWorthIt = body.length >= WORTH_COMPRESSING && COMPRESSIBLE.test(`${headers['content-type']}`);
  if (!encoding || !isWorthIt || headers['content-encoding']) return { status, headers, body };
  if (!/accept-encoding/i.test(`${headers.vary}`))
    headers.vary = [headers.vary ?? [], 'accept-encoding'].flat().join(', ');
  const compressed = (encoding === 'br' && reply.brotli) || (await compress(body, encoding));
  return { status, headers: { ...headers, 'content-encoding': encoding }, body: compressed };
}
