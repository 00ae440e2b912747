import { invite } from '@/lib/auth/invitations';
import { forOwners } from '../endpoint';
import { email, rights } from '../schemas';

export const POST = forOwners(async ({ store, person, body }) => {
  const offer = await body(rights.extend({ email: email.optional() }));
  return { token: await invite(store.people, { ...offer, madeBy: person.id }) };
});
