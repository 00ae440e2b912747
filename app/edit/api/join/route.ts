import { z } from 'zod';
import { PASSWORD_LENGTH } from '@/lib/auth/password';
import { getAccounts, visitorOf } from '../../access';
import { admit, forAnyone } from '../endpoint';
import { email, name } from '../schemas';

const password = z.string().min(PASSWORD_LENGTH.least).max(PASSWORD_LENGTH.most);

export const POST = forAnyone(async ({ request, body }) => {
  const { token, ...account } = await body(z.object({ token: z.string(), name, email, password }));
  return admit(await (await getAccounts()).join(token, account, visitorOf(request)));
});
