import { handler } from '@/app/_lib/handler';
import { readBook, search, type BookRouteContext } from '@/app/_lib/load-book';
import { PUBLIC } from '@/lib/web/cache-control';
import { errorResponse } from '@/lib/web/error-response';

export const GET = handler(async (request, { params }: BookRouteContext) => {
  const results = await readBook(request, params, (asked) => search(asked, asked.query.get('q') ?? '', 10));
  return results ? Response.json({ results }, { headers: PUBLIC }) : errorResponse(404, new URL(request.url).pathname);
});
