import type { z } from 'zod';
import { handler } from '@/app/_lib/handler';
import { getStore } from '@/app/_lib/store';
import type { Admission } from '@/lib/auth/accounts';
import type { ApiProblem } from '@/lib/edit/problems';
import { EDITOR_HEADER } from '@/lib/web/editor-urls';
import { reportFailure } from '@/lib/web/failures';
import type { Person } from '@/lib/auth/person';
import { isDiskFull } from '@/lib/store/full-disk';
import type { Store } from '@/lib/store/store';
import { mayEdit, personOf } from '../access';

const LARGEST_BODY = 40 * 2 ** 20;
/** For those who have not signed in. */
const SMALL_BODY = 4096;

/** Ends a request with a problem that the browser words. */
export class Refusal extends Error {
  constructor(
    readonly status: number,
    readonly problem: ApiProblem,
    readonly detail?: string,
  ) {
    super(problem);
  }
}

export function found<Value>(value: Value | undefined): Value {
  if (value === undefined) throw new Refusal(404, 'notFound');
  return value;
}

interface Call {
  request: Request;
  store: Store;
  params: Record<string, string | undefined>;
  /** The request's JSON, checked. */
  body<Schema extends z.ZodType>(schema: Schema): Promise<z.output<Schema>>;
}

async function readJson(request: Request, most: number): Promise<unknown> {
  const parts: Uint8Array[] = [];
  let size = 0;
  for await (const part of (request.body ?? []) as unknown as AsyncIterable<Uint8Array>) {
    if ((size += part.length) > most) throw new Refusal(413, 'tooLarge');
    parts.push(part);
  }
  try {
    return JSON.parse(Buffer.concat(parts).toString());
  } catch {
    throw new Refusal(400, 'invalid', 'The body is not JSON.');
  }
}

type Respond<Extra> = (call: Call & Extra) => Promise<unknown>;
type RouteHandler = (request: Request, context: { params: Promise<Call['params'] | undefined> }) => Promise<Response>;

/** What `respond` returns is sent as JSON, unless it is a Response. */
function endpoint(largestBody: number, respond: Respond<object>): RouteHandler {
  return handler(async (request, context) => {
    try {
      if (!/^(GET|HEAD)$/.test(request.method) && !request.headers.has(EDITOR_HEADER))
        throw new Refusal(403, 'forbidden');
      const params = (await context.params) ?? {};
      // PostgreSQL refuses even to look for a NUL.
      if (Object.values(params).some((value) => value?.includes('\0'))) throw new Refusal(404, 'notFound');
      const body: Call['body'] = async (schema) => {
        const { data, error } = schema.safeParse(await readJson(request, largestBody));
        if (error) throw new Refusal(400, 'invalid', `${error.issues[0]?.path.join('.')}: ${error.issues[0]?.message}`);
        return data;
      };
      const result = await respond({ request, store: await getStore(), params, body });
      return result instanceof Response ? result : Response.json(result ?? {});
    } catch (error) {
      if (error instanceof Refusal)
        return Response.json({ problem: error.problem, detail: error.detail }, { status: error.status });
      if (!isDiskFull(error)) throw error;
      reportFailure(new URL(request.url).pathname, error);
      return Response.json({ problem: 'diskFull' satisfies ApiProblem }, { status: 507 });
    }
  });
}

function forPeople(isAllowed: (person: Person, slug: string) => boolean) {
  return (respond: Respond<{ person: Person; slug: string }>): RouteHandler =>
    endpoint(LARGEST_BODY, async (call) => {
      const person = await personOf(call.request.headers);
      const { book: slug = '' } = call.params;
      if (!person) throw new Refusal(401, 'signedOut');
      // Before the look at the book, so that the answer does not tell whether a draft exists.
      if (!isAllowed(person, slug)) throw new Refusal(403, 'forbidden');
      if (slug && !(await call.store.drafts.exists(slug))) throw new Refusal(404, 'notFound');
      return respond({ ...call, person, slug });
    });
}

// Every route of the editor's API is made by one of these three, which say who may call it.
export const forAnyone = (respond: Respond<object>): RouteHandler => endpoint(SMALL_BODY, respond);
export const forOwners = forPeople(({ isOwner }) => isOwner);
/** Owners, and the editors of the book in the URL. */
export const forEditors = forPeople(mayEdit);

export const withCookies = (cookies: readonly string[]): Response =>
  Response.json({}, { headers: cookies.map((cookie): [string, string] => ['Set-Cookie', cookie]) });

export function admit(admission: Admission): Response {
  if ('cookies' in admission) return withCookies(admission.cookies);
  throw new Refusal(admission.refusal === 'tooManyAttempts' ? 429 : 400, admission.refusal);
}
