import type { Transaction } from 'kysely';
import type { Tables } from './tables';
import { insertRows } from './write';

/**
 * Adds the people whom `to` lacks, with their passwords and rights, and returns their emails. Sessions and links are
 * left behind, since each would let someone in without a password.
 */
export async function copyAccounts(from: Transaction<Tables>, to: Transaction<Tables>): Promise<string[]> {
  const taken = new Set((await to.selectFrom('editor_users').select('email').execute()).map(({ email }) => email));
  const everyone = await from.selectFrom('editor_users').selectAll().orderBy('email').execute();
  const users = everyone.filter(({ email }) => !taken.has(email));
  await insertRows(to, 'editor_users', users);
  for (const { id } of users) {
    const passwords = await from.selectFrom('editor_accounts').selectAll().where('userId', '=', id).execute();
    await insertRows(to, 'editor_accounts', passwords);
    for (const table of ['editor_owners', 'editor_grants'] as const)
      await insertRows(to, table, await from.selectFrom(table).selectAll().where('user_id', '=', id).execute());
  }
  return users.map(({ email }) => email);
}
