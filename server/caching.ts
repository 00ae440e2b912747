import { createHash } from 'node:crypto';
import { compress } from './compress';
import { FLIGHT_HEADERS, type Question } from './question';
import { NO_BODY, type Reply } from './reply';

/** Browsers ask each time; a shared cache may be a minute behind an import. */
const FOR_A_MINUTE = 'public, max-age=0, s-maxage=60';
const VARY = ['accept-encoding', ...FLIGHT_HEADERS].join(', ');
const COMPRESSIBLE = /^text\/|json|xml|javascript/;
const WORTH_COMPRESSING = 256;

/** Weak, because every encoding of a body has the same one. */
export const etagOf = (content: string | Buffer): string =>
  `W/"${createHash('sha256').update(content).digest('base64url').slice(0, 27)}"`;

export const isHeld = ({ ifNoneMatch }: Question, etag: string): boolean =>
  ifNoneMatch.includes(etag.replace('W/', ''));

/**
 * Flight data is asked for by a header and marked by `_rsc` in the URL. Where only one of the two is there, a cache
 * that ignores Vary would keep HTML under the flight URL, or the reverse.
 */
const isAmbiguous = ({ url, headers }: Question): boolean => url.searchParams.has('_rsc') !== 'rsc' in headers;

export function cachingHeaders(question: Question, etag: string, own?: string): Reply['headers'] {
  return { etag, vary: VARY, 'cache-control': isAmbiguous(question) ? 'no-store' : (own ?? FOR_A_MINUTE) };
}

/** Compresses a reply and says how long it may be kept. Without an `etag`, it keeps its own or gets its content's. */
export async function finish(question: Question, reply: Reply, etag?: string): Promise<Reply> {
  const { status, body } = reply;
  const headers = { ...reply.headers };
  // Next offers ranges of files, but is never shown a request for one.
  delete headers['accept-ranges'];
  const own = `${headers['cache-control']}`;
  if (status !== 200 || own === 'no-store') headers['cache-control'] = 'no-store';
  else
    Object.assign(
      headers,
      cachingHeaders(question, etag ?? headers.etag ?? etagOf(body), own.startsWith('public') ? own : undefined),
    );

  const { encoding } = question;
  if (!encoding || body.length < WORTH_COMPRESSING || !COMPRESSIBLE.test(`${headers['content-type']}`))
    return { status, headers, body };
  return { status, headers: { ...headers, 'content-encoding': encoding }, body: await compress(body, encoding) };
}

export const notModified = ({ etag, vary, 'cache-control': cacheControl }: Reply['headers']): Reply => ({
  status: 304,
  headers: { etag, vary, 'cache-control': cacheControl },
  body: NO_BODY,
});
