import { pictureNamed, serveImage } from '@/app/cards/serve-image';
import { handler } from '@/app/_lib/handler';
import type { BookRouteContext } from '@/app/_lib/load-book';
import { readBookTree } from '@/app/_lib/load-views';
import { renderTreePicture } from '@/lib/card/views';
import { errorResponse } from '@/lib/web/error-response';
import { messagesFor } from '@/lib/i18n/language';

export const GET = handler(async (request, { params }: BookRouteContext) => {
  const found = await readBookTree(request, params, 'whole');
  if (!found) return errorResponse(404);
  const { book, tree } = found;
  const name = `${messagesFor(book.language).familyOf(tree.centre.name)} ${book.title}`;
  return serveImage(found, (assets) => renderTreePicture(book, tree, assets), pictureNamed(name));
});
