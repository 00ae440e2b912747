import { pictureNamed, serveImage } from '@/app/cards/serve-image';
import { handler } from '@/app/_lib/handler';
import type { BookRouteContext } from '@/app/_lib/load-book';
import { readBookMap } from '@/app/_lib/load-views';
import { renderMapPicture } from '@/lib/card/views';
import { errorResponse } from '@/lib/web/error-response';

export const GET = handler(async (request, { params }: BookRouteContext) => {
  const found = await readBookMap(request, params);
  if (!found) return errorResponse(404);
  return serveImage(found, (assets) => renderMapPicture(found.book, found.map, assets), pictureNamed(found.book.title));
});
