import { NextResponse } from 'next/server';
import { movedUrl } from '@/app/_lib/former-id';
import { handler } from '@/app/_lib/handler';
import { toBookRequest, type BookRequest } from '@/app/_lib/load-book';
import { castPaging, libraryPage, relationsPaging } from '@/app/_lib/paging';
import { URL_HEADER } from '@/app/_lib/request-url';
import { getStore } from '@/app/_lib/store';
import { parseChapter } from '@/lib/cast/chapter';
import { basePath, withoutBasePath } from '@/lib/web/base-path';
import { errorResponse } from '@/lib/web/error-response';
import { isRead, isWellFormed, parseBookPath, type BookPath } from '@/lib/web/routes';

// A page that calls `notFound()` or `redirect()` is blank without scripts. So whether a page exists is settled here,
// before it renders. Route handlers set their own status.

export const config = {
  matcher: [
    '/books/:path+',
    '/embed/:path+',
    { source: '/', has: [{ type: 'query', key: 'page' }] },
    // Next's own routes would answer 500, or write into the package.
    '/(_global-error|_not-found|_error|404|500|_next/image)',
  ],
};

/** Whether the page exists, or the URL that it has moved to. */
function findBookPage(request: BookRequest, { section, rest }: BookPath, url: URL): boolean | URL {
  const { snapshot, id } = request;
  if (id === undefined && rest[0] === 'chapters')
    return parseChapter(rest[1] ?? '', snapshot.graph.skeleton.chapters) !== undefined;
  if (id === undefined) return rest.join('/') !== 'characters' || castPaging(request) !== undefined;
  const character = snapshot.graph.positionOf(id);
  // The former id of someone not yet met gets the page that says so.
  if (character === undefined)
    return movedUrl(request, url, rest.length) ?? snapshot.graph.successorOf(id) !== undefined;
  return section !== 'books' || rest.length > 0 || relationsPaging(request, character) !== undefined;
}

async function findPage(url: URL): Promise<boolean | URL> {
  const path = parseBookPath(url.pathname);
  if (!path) return withoutBasePath(url.pathname) === '/' && (await libraryPage(url.searchParams)) !== undefined;
  return (await getStore()).read(
    path.slug,
    (snapshot) => !!snapshot && findBookPage(toBookRequest(snapshot, path.id, url.searchParams), path, url),
  );
}

export const proxy = handler(async (request) => {
  const url = new URL(request.url);
  if (!isWellFormed(url.pathname)) return errorResponse(400);
  if (!isRead(request)) return errorResponse(405);

  const found = await findPage(url);
  if (found instanceof URL)
    return NextResponse.redirect(found, { status: 308, headers: { 'Cache-Control': 'no-store' } });
  const headers = new Headers(request.headers);
  headers.set(URL_HEADER, url.href);
  // No route has this path, so Next renders app/global-not-found.tsx in full.
  return found
    ? NextResponse.next({ request: { headers } })
    : NextResponse.rewrite(new URL(`${basePath()}/no-such-page`, url), { request: { headers } });
});
