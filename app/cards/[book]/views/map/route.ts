import { CARD, serveImage } from '@/app/cards/serve-image';
import { handler } from '@/app/_lib/handler';
import { toBookRequest, type BookRouteContext } from '@/app/_lib/load-book';
import { readBookMap } from '@/app/_lib/load-views';
import { renderMapCard } from '@/lib/card/views';
import { errorResponse } from '@/lib/web/error-response';

export const GET = handler(async (request, { params }: BookRouteContext) => {
  const found = await readBookMap(request, params, ({ snapshot, query }) => toBookRequest(snapshot, undefined, query));
  return found ? serveImage(found, (assets) => renderMapCard(found.book, found.map, assets), CARD) : errorResponse(404);
});
