import { errorResponse } from '@/lib/web/error-response';
import { reportFailure } from '@/lib/web/failures';

/** Turns a route handler's failure into a 503 that no cache keeps. */
export function handler<Context>(
  respond: (request: Request, context: Context) => Promise<Response>,
): (request: Request, context: Context) => Promise<Response> {
  return (request, context) =>
    respond(request, context).catch((error: unknown) => {
      const { pathname, search } = new URL(request.url);
      reportFailure(pathname + search, error);
      return errorResponse(503, pathname);
    });
}
