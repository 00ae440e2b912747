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
} from 'kysely';
import type { Invitation, Person, Rights } from '@/lib/auth/person';
import type { Engine } from './engine';
import { amongBooks, dropInvitations, dropPasswordLinks, ownersIn, readInvitations, replaceRights } from './rights';
import { SignIns } from './sign-ins';

const now = (): string => new Date().toISOString();

/** Who may edit what. Passwords and sessions are in the same database, and are the business of lib/auth. */
export class People {
  readonly signIns: SignIns;

  constructor(private readonly engine: Engine) {
    this.signIns = new SignIns(engine);
  }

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

  /** Beside those that they have. */
  addRights(id: string, { isOwner, books }: Rights): Promise<void> {
    return this.engine.write(async (db) => {
      const own = await db.selectFrom('editor_grants').select('book').where('user_id', '=', id).execute();
      await replaceRights(db, id, {
        isOwner: isOwner || (await ownersIn(db)).includes(id),
        books: [...books, ...own.map(({ book }) => book)],
      });
    });
  }

  /** Signs them out too. False if they are the only owner. */
  remove(id: string): Promise<boolean> {
    return this.engine.write(async (db) => {
      if (!(await replaceRights(db, id, { isOwner: false, books: [] }))) return false;
      for (const table of ['editor_sessions', 'editor_accounts'] as const)
        await db.deleteFrom(table).where('userId', '=', id).execute();
      await db.deleteFrom('editor_browsers').where('user_id', '=', id).execute();
      await dropPasswordLinks(db, id);
      await db.deleteFrom('editor_users').where('id', '=', id).execute();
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
      const books = await amongBooks(db, offer.books);
      await db
        .insertInto('editor_invitations')
        .values({ token_hash: tokenHash, offer: JSON.stringify({ ...offer, books }), expires_at: expiresAt })
        .execute();
    });
  }

  /**
   * Uses an invitation up, and returns it as it then stood. Of two who try at once, one gets it. If it is to set the
   * password of `email`, every other link to that account goes too.
   */
  takeInvitation(tokenHash: string, email?: string): Promise<Invitation | undefined> {
    return this.engine.write(async (db) => {
      const taken = (await readInvitations(db)).find((each) => each.tokenHash === tokenHash);
      if (taken)
        await dropInvitations(
          db,
          (each) =>
            each.tokenHash === tokenHash ||
            Boolean(taken.isFirst && each.isFirst) ||
            (email !== undefined && each.email === email),
        );
      return taken;
    });
  }
}
