import type { IncomingMessage, ServerResponse } from 'node:http';
import { parseBookRoute, URL_HEADER } from '@/lib/site/routes';
import type { Store } from '@/lib/store/store';
import { setSecurityHeaders } from './headers';
import { verdictOn } from './verdict';

type Handler = (request: IncomingMessage, response: ServerResponse) => Promise<void>;

const LONGEST_URL = 4000;

function refuse(response: ServerResponse, status: number, error: string, isJson: boolean): void {
  response.writeHead(status, {
    'Content-Type': isJson ? 'application/json' : 'text/plain; charset=utf-8',
    'Cache-Control': 'no-store',
  });
  response.end(isJson ? JSON.stringify({ error }) : `${error}\n`);
}

function parseUrl(target = ''): URL | undefined {
  try {
    const url = new URL(`http://site${target}`);
    url.searchParams.delete('_rsc');
    return target.startsWith('/') && !decodeURIComponent(url.pathname).includes('\0') ? url : undefined;
  } catch {
    return undefined;
  }
}

/** Settles each request's status and headers, then lets Next render it. */
export function frontDesk(store: Store, render: Handler, dev: boolean): Handler {
  return async (request, response) => {
    const url = parseUrl(request.url);
    const isJson = request.url?.startsWith('/api/') ?? false;
    setSecurityHeaders(response, { isEmbed: url?.pathname.startsWith('/embed/') ?? false, dev });
    if (!url) return refuse(response, 400, 'This URL is malformed.', isJson);
    if (url.href.length > LONGEST_URL) return refuse(response, 414, 'This URL is too long.', isJson);
    if (!dev && request.method !== 'GET' && request.method !== 'HEAD') {
      return refuse(response.setHeader('Allow', 'GET, HEAD'), 405, 'This site is read-only.', isJson);
    }
    request.headers[URL_HEADER] = url.pathname + url.search;

    try {
      const route = parseBookRoute(url.pathname);
      const verdict = route && (await store.read(route.slug, (edition) => verdictOn(route, url, edition)));
      if (verdict?.status === 308) return void response.writeHead(308, { Location: verdict.location }).end();
      if (verdict?.status === 404) {
        if (isJson) return refuse(response, 404, 'There is no such book or character.', true);
        // No route has this path, so Next renders app/not-found.tsx in full.
        request.url = '/no-such-page';
      }
      await render(request, response);
    } catch (error) {
      console.error(`${url.pathname}${url.search}:`, error);
      if (response.headersSent) response.destroy();
      else
        refuse(
          response.setHeader('Retry-After', 5),
          503,
          'The library is out of reach. Please try again shortly.',
          isJson,
        );
    }
  };
}
