import { GET as characterCard } from '@/app/cards/[book]/route';
import { CARD, serveImage } from '@/app/cards/serve-image';
import { handler } from '@/app/_lib/handler';
import type { BookRouteContext } from '@/app/_lib/load-book';
import { readBookTree } from '@/app/_lib/load-views';
import { renderTreeCard } from '@/lib/card/views';

export const GET = handler(async (request, route: BookRouteContext) => {
  const found = await readBookTree(request, route.params, 'opening');
  // That is a 404, or for someone not yet met the book's own card.
  if (!found) return characterCard(request, route);
  return serveImage(found, (assets) => renderTreeCard(found.book, found.tree, assets), CARD);
});
