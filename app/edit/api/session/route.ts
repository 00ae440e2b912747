import { z } from 'zod';
import { getAccounts, visitorOf } from '../../access';
import { admit, forAnyone, withCookies } from '../endpoint';
import { email } from '../schemas';

export const POST = forAnyone(async ({ request, body }) =>
  admit(await (await getAccounts()).signIn(await body(z.object({ email, password: z.string() })), visitorOf(request))),
);

export const DELETE = forAnyone(async ({ request }) =>
  withCookies(await (await getAccounts()).signOut(request.headers)),
);
