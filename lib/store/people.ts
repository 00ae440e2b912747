import { randomBytes } from 'node:crypto';
import {
  Kysely,
  PostgresAdapter,
  PostgresQueryCompiler,
  SqliteAdapter,
  SqliteIntrospector,
  SqliteQueryCompiler,
  DummyDriver,
  type CompiledQuery,
  type DatabaseConnection,
  type Transaction,
} from 'kysely';
import type { Invitation, Person, Rights } from '@/lib/auth/person';
import type { Engine } from './engine';
import type { Tables } from './tables';

const now = (): string => new Date().toISOString();

const ownersIn = async (db: Kysely<Tables>): Promise<string[]> =>
  (await db.selectFrom('editor_owners').select('user_id').execute()).map(({ user_id }) => user_id);

async function readInvitations(db: Kysely<Tables>): Promise<Invitation[]> {
  const rows = await db
    .selectFrom('editor_invitations')
    .selectAll()
    .where('expires_at', '>', now())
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

async function dropInvitations(db: Transaction<Tables>, isDropped: (invitation: Invitation) => boolean): Promise<void> {
  for (const { tokenHash } of (await readInvitations(db)).filter(isDropped))
    await db.deleteFrom('editor_invitations').where('token_hash', '=', tokenHash).execute();
}

/** Nobody keeps a right to a book that is gone, or it would pass to the next book of that slug. */
export async function revokeBook(db: Transaction<Tables>, slug: string): Promise<void> {
  await db.deleteFrom('editor_grants').where('book', '=', slug).execute();
  for (const { tokenHash, ...offer } of await readInvitations(db)) {
    if (!offer.books.includes(slug)) continue;
    const rest = JSON.stringify({ ...offer, books: offer.books.filter((book) => book !== slug) });
    await db.updateTable('editor_invitations').set({ offer: rest }).where('token_hash', '=', tokenHash).execute();
  }
}

/** False, with nothing done, if it would leave the site without an owner. */
async function replaceRights(db: Transaction<Tables>, user_id: string, { isOwner, books }: Rights): Promise<boolean> {
  const owners = await ownersIn(db);
  if (!isOwner && owners.length === 1 && owners[0] === user_id) return false;
  await db.deleteFrom('editor_owners').where('user_id', '=', user_id).execute();
  await db.deleteFrom('editor_grants').where('user_id', '=', user_id).execute();
  if (isOwner) await db.insertInto('editor_owners').values({ user_id }).execute();
  else {
    for (const book of new Set(books)) await db.insertInto('editor_grants').values({ user_id, book }).execute();
    await dropInvitations(db, ({ madeBy }) => madeBy === user_id);
  }
  return true;
}

/** Who may edit what. Passwords and sessions are in the same database, and are the business of lib/auth. */
export class People {
  constructor(private readonly engine: Engine) {}

  /** For the library that keeps accounts. Each of its writes takes its turn among the store's own. */
  connection(): Kysely<unknown> {
    const { engine } = this;
    const connection: DatabaseConnection = {
      executeQuery: <Row>(query: CompiledQuery) =>
        query.query.kind === 'SelectQueryNode'
          ? engine.db.executeQuery<Row>(query as CompiledQuery<Row>)
          : engine.write((db) => db.executeQuery<Row>(query as CompiledQuery<Row>)),
      streamQuery() {
        throw new Error('The store does not stream.');
      },
    };
    const isPostgres = engine.name === 'postgres';
    return new Kysely({
      dialect: {
        createDriver: () => Object.assign(new DummyDriver(), { acquireConnection: async () => connection }),
        createAdapter: () => (isPostgres ? new PostgresAdapter() : new SqliteAdapter()),
        createQueryCompiler: () => (isPostgres ? new PostgresQueryCompiler() : new SqliteQueryCompiler()),
        createIntrospector: (db) => new SqliteIntrospector(db),
      },
    });
  }

  /** Signs cookies. It is made on first use, and shared by every instance. */
  async secret(): Promise<string> {
    const read = this.engine.db.selectFrom('editor_secrets').select('value').where('name', '=', 'cookies');
    if (!(await read.executeTakeFirst()))
      await this.engine.write((db) =>
        db
          .insertInto('editor_secrets')
          .values({ name: 'cookies', value: randomBytes(32).toString('base64url') })
          .onConflict((conflict) => conflict.doNothing())
          .execute(),
      );
    return (await read.executeTakeFirstOrThrow()).value;
  }

  async hasOwner(): Promise<boolean> {
    return (await ownersIn(this.engine.db)).length > 0;
  }

  /** By name. With `only`, whoever has that id or email. */
  list(only?: { id: string } | { email: string }): Promise<Person[]> {
    return this.engine.read(async (db) => {
      const users = await db
        .selectFrom('editor_users')
        .select(['id', 'name', 'email'])
        .where((where) => where.and(only ?? {}))
        .orderBy('name')
        .execute();
      if (users.length === 0) return [];
      const owners = await ownersIn(db);
      const grants = await db
        .selectFrom('editor_grants')
        .selectAll()
        .where(
          'user_id',
          'in',
          users.map(({ id }) => id),
        )
        .execute();
      return users.map((user) => ({
        ...user,
        isOwner: owners.includes(user.id),
        books: grants.filter(({ user_id }) => user_id === user.id).map(({ book }) => book),
      }));
    });
  }

  /** False if it would leave the site without an owner. */
  setRights(id: string, rights: Rights): Promise<boolean> {
    return this.engine.write((db) => replaceRights(db, id, rights));
  }

  /** Signs them out too. False if they are the only owner. */
  remove(id: string): Promise<boolean> {
    return this.engine.write(async (db) => {
      if (!(await replaceRights(db, id, { isOwner: false, books: [] }))) return false;
      for (const table of ['editor_sessions', 'editor_accounts'] as const)
        await db.deleteFrom(table).where('userId', '=', id).execute();
      const user = await db.deleteFrom('editor_users').where('id', '=', id).returning('email').executeTakeFirst();
      if (user) await dropInvitations(db, ({ email }) => email === user.email);
      return true;
    });
  }

  /** Those that can still be used. */
  invitations(): Promise<Invitation[]> {
    return this.engine.read(readInvitations);
  }

  addInvitation({ tokenHash, expiresAt, ...offer }: Invitation): Promise<void> {
    return this.engine.write(async (db) => {
      await db.deleteFrom('editor_invitations').where('expires_at', '<=', now()).execute();
      await db
        .insertInto('editor_invitations')
        .values({ token_hash: tokenHash, offer: JSON.stringify(offer), expires_at: expiresAt })
        .execute();
    });
  }

  /** Uses an invitation up. Of two who try at once, one gets true. */
  takeInvitation(tokenHash: string): Promise<boolean> {
    return this.engine.write(async (db) => {
      const taken = (await readInvitations(db)).find((each) => each.tokenHash === tokenHash);
      if (taken)
        await dropInvitations(db, (each) => each.tokenHash === tokenHash || Boolean(taken.isFirst && each.isFirst));
      return taken !== undefined;
    });
  }

  /** Notes an attempt to sign in, unless there have been too many since `since`, for this email or for all. */
  async mayAttempt(email: string, since: Date, most: { each: number; all: number }): Promise<boolean> {
    const isAllowed = async (db: Kysely<Tables>): Promise<boolean> => {
      const recent = await db
        .selectFrom('editor_attempts')
        .select('email')
        .where('made_at', '>', since.toISOString())
        .execute();
      return recent.length < most.all && recent.filter((each) => each.email === email).length < most.each;
    };
    // A flood is refused without waiting for a turn to write.
    if (!(await isAllowed(this.engine.db))) return false;
    return this.engine.write(async (db) => {
      if (!(await isAllowed(db))) return false;
      await db.deleteFrom('editor_attempts').where('made_at', '<=', since.toISOString()).execute();
      await db.insertInto('editor_attempts').values({ email, made_at: now() }).execute();
      return true;
    });
  }

  async forgetAttempts(email: string): Promise<void> {
    await this.engine.write((db) => db.deleteFrom('editor_attempts').where('email', '=', email).execute());
  }
}
