import { pictureNamed, readSubject, serveImage } from '@/app/cards/serve-image';
import { handler } from '@/app/_lib/handler';
import type { BookRouteContext } from '@/app/_lib/load-book';
import { renderPicture } from '@/lib/card/picture';
import { errorResponse } from '@/lib/web/error-response';

export const GET = handler(async (request, route: BookRouteContext) => {
  const subject = await readSubject(request, route);
  if (!subject?.neighbourhood || subject.isBook) return errorResponse(404);
  const { book, neighbourhood } = subject;
  const headers = pictureNamed(`${neighbourhood.character.name} ${book.title}`);
  return serveImage(subject, (assets) => renderPicture(book, neighbourhood, assets), headers);
});
