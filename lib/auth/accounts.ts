import { kyselyAdapter } from '@better-auth/kysely-adapter';
import { betterAuth } from 'better-auth/minimal';
import type { Person } from './person';
import type { People } from '@/lib/store/people';
import { findInvitation } from './invitations';
import { PASSWORD_LENGTH } from './password';

export interface Credentials {
  email: string;
  password: string;
}

/** The cookies to set, or why not. */
export type Admission =
  { cookies: string[] } | { refusal: 'wrongPassword' | 'tooManyAttempts' | 'linkExpired' | 'emailTaken' };

const SESSION_DAYS = 30;
/** Counted by email, not by address: behind a proxy, the site cannot tell whose address it is given. */
const ATTEMPTS = { minutes: 10, each: 10, all: 500 };

/** `editorUrl` is the editor's public address, to whose path the cookie is confined. */
const configure = (people: People, secret: string, editorUrl: URL) =>
  betterAuth({
    secret,
    baseURL: editorUrl.origin,
    // The type says how values are kept: dates as text and truths as numbers, on PostgreSQL too.
    database: kyselyAdapter(people.connection() as Parameters<typeof kyselyAdapter>[0], { type: 'sqlite' }),
    emailAndPassword: {
      enabled: true,
      minPasswordLength: PASSWORD_LENGTH.least,
      maxPasswordLength: PASSWORD_LENGTH.most,
    },
    user: { modelName: 'editor_users' },
    account: { modelName: 'editor_accounts' },
    verification: { modelName: 'editor_verifications' },
    session: { modelName: 'editor_sessions', expiresIn: SESSION_DAYS * 24 * 3600, disableSessionRefresh: true },
    advanced: {
      cookiePrefix: 'dramatis',
      useSecureCookies: editorUrl.protocol === 'https:',
      defaultCookieAttributes: { path: editorUrl.pathname },
      // Our migrations own the schema, and our tests run against it.
      database: { validateSchema: false },
      ipAddress: { disableIpTracking: true },
    },
    telemetry: { enabled: false },
    logger: { disabled: true },
  });

/** Passwords and sessions, kept by Better Auth. None of its own routes is served, so there is no open sign-up. */
export class Accounts {
  private constructor(
    private readonly people: People,
    private readonly auth: ReturnType<typeof configure>,
  ) {}

  static async open(people: People, editorUrl: URL): Promise<Accounts> {
    return new Accounts(people, configure(people, await people.secret(), editorUrl));
  }

  /** Who is signed in, with the rights that they have at this moment. */
  async personOf(headers: Headers): Promise<Person | undefined> {
    const session = await this.auth.api.getSession({ headers });
    return session ? (await this.people.list({ id: session.user.id }))[0] : undefined;
  }

  async signIn({ email, password }: Credentials): Promise<Admission> {
    if (!(await this.people.mayAttempt(email, new Date(Date.now() - ATTEMPTS.minutes * 60_000), ATTEMPTS)))
      return { refusal: 'tooManyAttempts' };
    return this.startSession({ email, password });
  }

  async signOut(headers: Headers): Promise<string[]> {
    return (await this.auth.api.signOut({ headers, asResponse: true })).headers.getSetCookie();
  }

  /**
   * Accepts an invitation. A link made for an account, or for an owner, sets that account's password. Any other is good
   * for an existing account only with its password, and then adds its books.
   */
  async join(token: string, { name, ...given }: Credentials & { name: string }): Promise<Admission> {
    const invitation = await findInvitation(this.people, token);
    if (!invitation) return { refusal: 'linkExpired' };
    const credentials = { ...given, email: invitation.email ?? given.email };
    const [existing] = await this.people.list({ email: credentials.email });
    const resets = existing && (invitation.isOwner || invitation.email !== undefined);
    if (existing && !resets) {
      const admission = await this.signIn(credentials);
      if ('refusal' in admission) return admission.refusal === 'wrongPassword' ? { refusal: 'emailTaken' } : admission;
    }
    if (!(await this.people.takeInvitation(invitation.tokenHash))) return { refusal: 'linkExpired' };

    const { internalAdapter: records, password: passwords } = await this.auth.$context;
    let id = existing?.id;
    if (id === undefined) id = (await this.auth.api.signUpEmail({ body: { name, ...credentials } })).user.id;
    else if (resets) {
      await records.updatePassword(id, await passwords.hash(credentials.password));
      await records.deleteUserSessions(id);
    }
    await this.people.setRights(id, {
      isOwner: invitation.isOwner || Boolean(existing?.isOwner),
      books: [...invitation.books, ...(existing?.books ?? [])],
    });
    return this.startSession(credentials);
  }

  private async startSession(body: Credentials): Promise<Admission> {
    const response = await this.auth.api.signInEmail({ body, asResponse: true });
    if (!response.ok) return { refusal: 'wrongPassword' };
    await this.people.forgetAttempts(body.email);
    return { cookies: response.headers.getSetCookie() };
  }
}
