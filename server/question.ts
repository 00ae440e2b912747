import type { IncomingHttpHeaders, IncomingMessage } from 'node:http';
import Negotiator from 'negotiator';
import { parseAndValidateFlightRouterState } from 'next/dist/server/app-render/parse-and-validate-flight-router-state.js';

/** The headers by which Next's router asks for part of a page, as "flight" data. */
export const FLIGHT_HEADERS = ['rsc', 'next-router-state-tree', 'next-router-prefetch', 'next-router-segment-prefetch'];

/** All of a request that may shape its reply. Other headers are dropped, so that none can poison a cache. */
export interface Question {
  url: URL;
  /** What Next is given. */
  headers: IncomingHttpHeaders;
  encoding: 'br' | 'gzip' | undefined;
  /** The validators of the copies that the client has. */
  ifNoneMatch: string;
}

function parseUrl(target = ''): URL | undefined {
  try {
    const url = new URL(`http://site${target}`);
    return target.startsWith('/') && !decodeURIComponent(url.pathname).includes('\0') ? url : undefined;
  } catch {
    return undefined;
  }
}

/** Next would fail in mid-render on a wrong one, which would pass for a fault of the site. */
function hasReadableRouterState({ headers }: IncomingMessage): boolean {
  try {
    parseAndValidateFlightRouterState(headers['next-router-state-tree']);
    return true;
  } catch {
    return false;
  }
}

/** `undefined` if the request is malformed. */
export function toQuestion(request: IncomingMessage, dev: boolean): Question | undefined {
  const url = parseUrl(request.url);
  const isFlight = request.headers.rsc === '1';
  if (!url || (isFlight && !hasReadableRouterState(request))) return undefined;
  // Next's development tools have headers of their own.
  const matters = (name: string): boolean =>
    (isFlight && (FLIGHT_HEADERS.includes(name) || name === 'next-url')) || (dev && name.includes('next'));
  const accepted = new Negotiator(request).encodings();
  return {
    url,
    headers: Object.fromEntries(Object.entries(request.headers).filter(([name]) => matters(name))),
    encoding: (['br', 'gzip'] as const).find((encoding) => accepted.includes(encoding)),
    ifNoneMatch: request.headers['if-none-match'] ?? '',
  };
}
