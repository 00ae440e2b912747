import { pictureNamed, serveImage } from '@/app/cards/serve-image';
import { handler } from '@/app/handler';
import type { BookRouteContext } from '@/app/load-book';
import { readBookMap } from '@/app/load-views';
import { renderMapPicture } from '@/lib/card/views';
import { errorResponse } from '@/lib/web/error-response';

export const GET = handler(async (request, { params }: BookRouteContext) => {
  const found = await readBookMap(request, params);
  if (!found) return errorResponse(404);
  return serveImage(found, (assets) => renderMapPicture(found.book, found.map, assets), pictureNamed(found.book.title));
});
