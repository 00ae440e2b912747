import type { Invitation, Offer } from './person';
import type { People } from '@/lib/store/people';
import { hashOf, newToken } from './tokens';

export const INVITATION_DAYS = 7;

/** Returns the link's token. */
export async function invite(people: People, offer: Offer): Promise<string> {
  const token = newToken();
  const expiresAt = new Date(Date.now() + INVITATION_DAYS * 24 * 3600 * 1000).toISOString();
  await people.addInvitation({ ...offer, tokenHash: hashOf(token), expiresAt });
  return token;
}

/** Undefined if it was used, has expired or never was. */
export async function findInvitation(people: People, token: string): Promise<Invitation | undefined> {
  const wanted = hashOf(token);
  return (await people.invitations()).find(({ tokenHash }) => tokenHash === wanted);
}

/** Undefined if the site has an owner already. */
export async function inviteFirstOwner(people: People): Promise<string | undefined> {
  return (await people.hasOwner()) ? undefined : invite(people, { isOwner: true, books: [], isFirst: true });
}
