import { CARD, readSubject, serveImage } from '@/app/cards/serve-image';
import { handler } from '@/app/_lib/handler';
import type { BookRouteContext } from '@/app/_lib/load-book';
import { renderCard } from '@/lib/card/card';
import { previewOf } from '@/lib/card/subject';
import { errorResponse } from '@/lib/web/error-response';

export const GET = handler(async (request, route: BookRouteContext) => {
  const subject = await readSubject(request, route, previewOf);
  if (!subject) return errorResponse(404);
  return serveImage(subject, (assets) => renderCard(subject, assets), CARD);
});
