import { handler } from '@/app/handler';
import type { BookRouteContext } from '@/app/load-book';
import { readBookMap } from '@/app/load-views';
import { PUBLIC } from '@/lib/web/cache-control';
import { errorResponse } from '@/lib/web/error-response';

export const GET = handler(async (request, { params }: BookRouteContext) => {
  const found = await readBookMap(request, params);
  return found ? Response.json(found.map, { headers: PUBLIC }) : errorResponse(404, new URL(request.url).pathname);
});
