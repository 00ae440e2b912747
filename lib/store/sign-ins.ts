import type { Kysely } from 'kysely';
import type { Engine } from './engine';
import type { Tables } from './tables';

/** One try at an account's password. */
export interface Attempt {
  email: string;
  address: string;
  /** The hash of a token that strangers lack: a known browser's, or an invitation's. */
  pass?: string;
}

/** How many of the attempts since some moment may share these things with a new one. */
export type Limit = { sharing: (keyof Attempt)[]; most: number };

/** For each account. Whoever once knew a password could otherwise collect browsers, each with attempts of its own. */
const MOST_BROWSERS = 50;

/** Attempts with a pass and those without are never counted together. */
async function isAllowed(db: Kysely<Tables>, attempt: Attempt, since: Date, limits: Limit[]): Promise<boolean> {
  for (const { sharing, most } of limits) {
    const { count } = await db
      .selectFrom('editor_attempts')
      .select(({ fn }) => fn.countAll().as('count'))
      .where('made_at', '>', since.toISOString())
      .where('pass', attempt.pass ? 'is not' : 'is', null)
      .where((where) => where.and(sharing.map((column) => where(column, '=', attempt[column] ?? ''))))
      .executeTakeFirstOrThrow();
    if (Number(count) >= most) return false;
  }
  return true;
}

/** Recent attempts to sign in, and the browsers on which they succeeded. lib/auth sets the limits. */
export class SignIns {
  constructor(private readonly engine: Engine) {}

  /** Notes an attempt, unless it is past a limit. It counts as a failure until it is forgotten. */
  async mayAttempt(attempt: Attempt, since: Date, limits: Limit[]): Promise<boolean> {
    // A flood is refused without waiting for a turn to write.
    if (!(await isAllowed(this.engine.db, attempt, since, limits))) return false;
    return this.engine.write(async (db) => {
      if (!(await isAllowed(db, attempt, since, limits))) return false;
      await db.deleteFrom('editor_attempts').where('made_at', '<=', since.toISOString()).execute();
      await db
        .insertInto('editor_attempts')
        .values({ ...attempt, made_at: new Date().toISOString() })
        .execute();
      return true;
    });
  }

  /** Those like this one. */
  async forgetAttempts({ email, address, pass }: Attempt): Promise<void> {
    await this.engine.write((db) =>
      db
        .deleteFrom('editor_attempts')
        .where((where) => where.and(pass ? { email, pass } : { email, address, pass: null }))
        .execute(),
    );
  }

  /** The emails of those who have signed in on a browser. */
  async usersOf(tokenHash: string): Promise<string[]> {
    const rows = await this.engine.db
      .selectFrom('editor_browsers')
      .innerJoin('editor_users', 'id', 'user_id')
      .select('email')
      .where('token_hash', '=', tokenHash)
      .execute();
    return rows.map(({ email }) => email);
  }

  rememberBrowser(token_hash: string, user_id: string): Promise<void> {
    const seen_at = new Date().toISOString();
    return this.engine.write(async (db) => {
      await db
        .insertInto('editor_browsers')
        .values({ token_hash, user_id, seen_at })
        .onConflict((conflict) => conflict.columns(['token_hash', 'user_id']).doUpdateSet({ seen_at }))
        .execute();
      const own = db.selectFrom('editor_browsers').select('token_hash').where('user_id', '=', user_id);
      await db
        .deleteFrom('editor_browsers')
        .where('user_id', '=', user_id)
        .where('token_hash', 'not in', own.orderBy('seen_at', 'desc').limit(MOST_BROWSERS))
        .execute();
    });
  }
}
