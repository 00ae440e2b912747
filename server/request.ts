import type { IncomingHttpHeaders, IncomingMessage } from 'node:http';
import Negotiator from 'negotiator';
import { parseAndValidateFlightRouterState } from 'next/dist/server/app-render/parse-and-validate-flight-router-state.js';
import { withoutBasePath } from '@/lib/web/base-path';
import { isMapPath, isWellFormed, parseBookPath } from '@/lib/web/routes';

/** The headers by which Next's router asks for part of a page, as "flight" data. */
export const FLIGHT_HEADERS = ['rsc', 'next-router-state-tree', 'next-router-prefetch', 'next-router-segment-prefetch'];
/** This layer answers these itself, from the whole reply. */
const OWN_HEADERS = /^(accept-encoding|range|if-.*|content-length|transfer-encoding)$/;

export interface ParsedRequest {
  url: URL;
  /** The book whose revision the reply depends on. */
  slug?: string;
  isMap: boolean;
  /** A file that changes only with the build. */
  isStatic: boolean;
  /** The reply depends on the URL alone, as a reader's page does. */
  isShared: boolean;
  /** What Next is given. For a shared reply, nothing that could poison a cache or make it personal. */
  headers: IncomingHttpHeaders;
  encoding: 'br' | 'gzip' | undefined;
}

/** Next would fail in mid-render on a wrong one, which would pass for a fault of the site. */
const checkRouterState = ({ headers }: IncomingMessage): unknown =>
  parseAndValidateFlightRouterState(headers['next-router-state-tree']);

/** RFC 9112 has servers accept a whole URL too. Its host is ignored, as the Host header is. */
const toOriginForm = (target: string): string => target.replace(/^https?:\/\/[^/?#]+\/?/i, '/');

function parse(request: IncomingMessage, dev: boolean): ParsedRequest | undefined {
  const target = toOriginForm(request.url ?? '');
  const url = new URL(`http://site${target}`);
  if (!target.startsWith('/') || !isWellFormed(url.pathname)) return undefined;
  const isFlight = request.headers.rsc === '1';
  if (isFlight) checkRouterState(request);

  const path = withoutBasePath(url.pathname) ?? '';
  const bookPath = parseBookPath(url.pathname);
  const [slug, isMap] = [bookPath?.slug, bookPath !== undefined && isMapPath(bookPath)];
  const isStatic = /^\/(_next\/static|fonts)\//.test(path);
  const isShared = slug !== undefined || isStatic || path === '/';
  // Next's development tools have headers of their own.
  const shapesPage = (name: string): boolean =>
    (isFlight && (FLIGHT_HEADERS.includes(name) || name === 'next-url')) || (dev && name.includes('next'));
  const headers = Object.entries(request.headers).filter(([name]) =>
    isShared ? shapesPage(name) : !OWN_HEADERS.test(name),
  );
  const accepted = new Negotiator(request).encodings();
  const encoding = (['br', 'gzip'] as const).find((each) => accepted.includes(each));
  return { url, slug, isMap, isStatic, isShared, headers: Object.fromEntries(headers), encoding };
}

/** `undefined` if the request is malformed. */
export function parseRequest(request: IncomingMessage, dev: boolean): ParsedRequest | undefined {
  try {
    return parse(request, dev);
  } catch {
    return undefined;
  }
}
