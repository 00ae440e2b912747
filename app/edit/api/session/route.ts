import { z } from 'zod';
import { getAccounts } from '../../access';
import { admit, forAnyone, withCookies } from '../endpoint';
import { email } from '../schemas';

export const POST = forAnyone(async ({ body }) =>
  admit(await (await getAccounts()).signIn(await body(z.object({ email, password: z.string() })))),
);

export const DELETE = forAnyone(async ({ request }) =>
  withCookies(await (await getAccounts()).signOut(request.headers)),
);
