import { movedUrl } from '@/app/_lib/former-id';
import { handler } from '@/app/_lib/handler';
import { readBook, type BookRouteContext } from '@/app/_lib/load-book';
import { neighbourhoodOf } from '@/lib/cast/neighbourhood';
import { basePath } from '@/lib/web/base-path';
import { PUBLIC } from '@/lib/web/cache-control';
import { errorResponse } from '@/lib/web/error-response';

export const GET = handler(async (request, { params }: BookRouteContext) => {
  const url = new URL(request.url);
  const response = await readBook(request, params, async (asked) => {
    const { snapshot, book, id = '' } = asked;
    const moved = movedUrl(asked, url);
    if (moved) {
      const Location = basePath() + moved.pathname + moved.search;
      return new Response(null, { status: 308, headers: { Location, 'Cache-Control': 'no-store' } });
    }
    const neighbourhood = await neighbourhoodOf(snapshot, snapshot.graph.positionOf(id), book.shown, book.kind);
    return neighbourhood && Response.json(neighbourhood, { headers: PUBLIC });
  });
  return response ?? errorResponse(404, url.pathname);
});
