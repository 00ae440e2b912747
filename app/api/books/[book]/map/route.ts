import { handler } from '@/app/_lib/handler';
import type { BookRouteContext } from '@/app/_lib/load-book';
import { readBookMap } from '@/app/_lib/load-views';
import { PUBLIC } from '@/lib/web/cache-control';
import { errorResponse } from '@/lib/web/error-response';

export const GET = handler(async (request, { params }: BookRouteContext) => {
  const found = await readBookMap(request, params);
  return found ? Response.json(found.map, { headers: PUBLIC }) : errorResponse(404, new URL(request.url).pathname);
});
