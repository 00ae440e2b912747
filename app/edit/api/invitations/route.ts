import { invite } from '@/lib/auth/invitations';
import { forOwners, Refusal } from '../endpoint';
import { email, rights } from '../schemas';

export const POST = forOwners(async ({ store, person, body }) => {
  const offer = await body(rights.extend({ email: email.optional() }));
  // The owner's page may be older than a book's move.
  for (const slug of offer.books) if (!(await store.drafts.exists(slug))) throw new Refusal(404, 'notFound');
  return { token: await invite(store.people, { ...offer, madeBy: person.id }) };
});
