import type { Kysely, Transaction } from 'kysely';
import type { Invitation, Rights } from '@/lib/auth/person';
import type { Tables } from './tables';

// A right to a book is held by its slug, in a grant or in an invitation. It must never outlast the book's hold on that
// slug, or it would pass to the next book there.

export const ownersIn = async (db: Kysely<Tables>): Promise<string[]> =>
  (await db.selectFrom('editor_owners').select('user_id').execute()).map(({ user_id }) => user_id);

/** Those that can still be used. */
export async function readInvitations(db: Kysely<Tables>): Promise<Invitation[]> {
  const rows = await db
    .selectFrom('editor_invitations')
    .selectAll()
    .where('expires_at', '>', new Date().toISOString())
    .orderBy('expires_at')
    .execute();
  const hasOwner = (await ownersIn(db)).length > 0;
  return rows
    .map(({ token_hash, offer, expires_at }): Invitation => ({
      ...JSON.parse(offer),
      tokenHash: token_hash,
      expiresAt: expires_at,
    }))
    .filter(({ isFirst }) => !(isFirst && hasOwner));
}

export async function dropInvitations(
  db: Transaction<Tables>,
  isDropped: (invitation: Invitation) => boolean,
): Promise<void> {
  for (const { tokenHash } of (await readInvitations(db)).filter(isDropped))
    await db.deleteFrom('editor_invitations').where('token_hash', '=', tokenHash).execute();
}

export async function dropPasswordLinks(db: Transaction<Tables>, userId: string): Promise<void> {
  const user = await db.selectFrom('editor_users').select('email').where('id', '=', userId).executeTakeFirst();
  if (user) await dropInvitations(db, ({ email }) => email === user.email);
}

/** Those of `slugs` that are a book's, each once. */
export async function amongBooks(db: Kysely<Tables>, slugs: readonly string[]): Promise<string[]> {
  if (slugs.length === 0) return [];
  const rows = await db
    .selectFrom('books')
    .select('slug')
    .where('slug', 'in', slugs)
    .union(db.selectFrom('editor_drafts').select('book as slug').where('book', 'in', slugs))
    .execute();
  return rows.map(({ slug }) => slug);
}

/** Rights follow a book to its new slug. Without one, the book is gone, and they go with it. */
export async function moveRights(db: Transaction<Tables>, slug: string, newSlug?: string): Promise<void> {
  if (newSlug) await db.updateTable('editor_grants').set({ book: newSlug }).where('book', '=', slug).execute();
  else await db.deleteFrom('editor_grants').where('book', '=', slug).execute();
  for (const { tokenHash, ...offer } of await readInvitations(db)) {
    if (!offer.books.includes(slug)) continue;
    const books = offer.books.flatMap((book) => (book === slug ? (newSlug ?? []) : book));
    await db
      .updateTable('editor_invitations')
      .set({ offer: JSON.stringify({ ...offer, books }) })
      .where('token_hash', '=', tokenHash)
      .execute();
  }
}

/** False, with nothing done, if it would leave the site without an owner. */
export async function replaceRights(
  db: Transaction<Tables>,
  user_id: string,
  { isOwner, books }: Rights,
): Promise<boolean> {
  const owners = await ownersIn(db);
  if (!isOwner && owners.length === 1 && owners[0] === user_id) return false;
  await db.deleteFrom('editor_owners').where('user_id', '=', user_id).execute();
  await db.deleteFrom('editor_grants').where('user_id', '=', user_id).execute();
  if (isOwner) {
    await db.insertInto('editor_owners').values({ user_id }).execute();
    // A link that was sent to an editor must not become the key to the whole site.
    if (!owners.includes(user_id)) await dropPasswordLinks(db, user_id);
  } else {
    for (const book of await amongBooks(db, books))
      await db.insertInto('editor_grants').values({ user_id, book }).execute();
    await dropInvitations(db, ({ madeBy }) => madeBy === user_id);
  }
  return true;
}
