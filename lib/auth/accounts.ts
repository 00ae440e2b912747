import { kyselyAdapter } from '@better-auth/kysely-adapter';
import { parseCookies } from 'better-auth/cookies';
import { betterAuth } from 'better-auth/minimal';
import type { Person } from './person';
import type { People } from '@/lib/store/people';
import { findInvitation } from './invitations';
import { hashing, withinLimits } from './limits';
import { PASSWORD_LENGTH } from './password';
import { hashOf, newToken } from './tokens';

export interface Credentials {
  email: string;
  password: string;
}

/** Who is asking. */
export interface Visitor {
  headers: Headers;
  address: string;
}

/** The cookies to set, or why not. */
export type Admission =
  { cookies: string[] } | { refusal: 'wrongPassword' | 'tooManyAttempts' | 'linkExpired' | 'emailTaken' };

const SESSION_DAYS = 30;
/** Marks a browser on which someone has signed in, for as long as browsers keep a cookie. It opens nothing by itself. */
const BROWSER = { cookie: 'dramatis.browser', days: 400 };

/** `editorUrl` is the editor's public address, to whose path the cookie is confined. */
const configure = (people: People, secret: string, editorUrl: URL, resetTokens: Map<string, string>) =>
  betterAuth({
    secret,
    baseURL: editorUrl.origin,
    // The type says how values are kept: dates as text and truths as numbers, on PostgreSQL too.
    database: kyselyAdapter(people.connection() as Parameters<typeof kyselyAdapter>[0], { type: 'sqlite' }),
    emailAndPassword: {
      enabled: true,
      minPasswordLength: PASSWORD_LENGTH.least,
      maxPasswordLength: PASSWORD_LENGTH.most,
      // The site sends no mail. Our own link has vouched for the person, so the token is used at once.
      sendResetPassword: async ({ user, token }) => void resetTokens.set(user.email, token),
      revokeSessionsOnPasswordReset: true,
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
  private readonly resetTokens = new Map<string, string>();
  private readonly auth: ReturnType<typeof configure>;

  private constructor(
    private readonly people: People,
    private readonly editorUrl: URL,
    secret: string,
  ) {
    this.auth = configure(people, secret, editorUrl, this.resetTokens);
  }

  static async open(people: People, editorUrl: URL): Promise<Accounts> {
    return new Accounts(people, editorUrl, await people.secret());
  }

  /** Who is signed in, with the rights that they have at this moment. */
  async personOf(headers: Headers): Promise<Person | undefined> {
    const session = await this.auth.api.getSession({ headers });
    return session ? (await this.people.list({ id: session.user.id }))[0] : undefined;
  }

  /** A known browser has attempts of its own, which strangers cannot use up. So has the invitation of `tokenHash`. */
  async signIn(credentials: Credentials, visitor: Visitor, tokenHash?: string): Promise<Admission> {
    const { email } = credentials;
    const browser = await this.knownBrowser(visitor);
    const passes = [browser?.emails.includes(email) ? hashOf(browser.token) : [], tokenHash ?? []].flat();
    return withinLimits(this.people.signIns, { email, address: visitor.address }, passes, () =>
      this.startSession(credentials, visitor),
    );
  }

  async signOut(headers: Headers): Promise<string[]> {
    return (await this.auth.api.signOut({ headers, asResponse: true })).headers.getSetCookie();
  }

  /**
   * Accepts an invitation. A link made for an account, or for an owner, sets that account's password. Any other is good
   * for an existing account only with its password, and then adds its books.
   */
  async join(token: string, { name, ...given }: Credentials & { name: string }, visitor: Visitor): Promise<Admission> {
    const invitation = await findInvitation(this.people, token);
    if (!invitation) return { refusal: 'linkExpired' };
    const credentials = { ...given, email: invitation.email ?? given.email };
    const [existing] = await this.people.list({ email: credentials.email });

    if (existing && !invitation.isOwner && invitation.email === undefined) {
      const admission = await this.signIn(credentials, visitor, invitation.tokenHash);
      if ('refusal' in admission) return admission.refusal === 'wrongPassword' ? { refusal: 'emailTaken' } : admission;
      const taken = await this.people.takeInvitation(invitation.tokenHash);
      if (!taken) return { refusal: 'linkExpired' };
      await this.people.addRights(existing.id, taken);
      return admission;
    }
    return hashing.withPass(async (): Promise<Admission> => {
      const taken = await this.people.takeInvitation(invitation.tokenHash, credentials.email);
      if (!taken) return { refusal: 'linkExpired' };
      if (existing) await this.setPassword(credentials);
      const { id } = existing ?? (await this.auth.api.signUpEmail({ body: { name, ...credentials } })).user;
      await this.people.addRights(id, taken);
      return (await this.startSession(credentials, visitor)) ?? { refusal: 'wrongPassword' };
    });
  }

  /** Ends the account's sessions too. */
  private async setPassword({ email, password: newPassword }: Credentials): Promise<void> {
    await this.auth.api.requestPasswordReset({ body: { email } });
    const token = this.resetTokens.get(email);
    this.resetTokens.delete(email);
    await this.auth.api.resetPassword({ body: { token, newPassword } });
  }

  /** A token that we never gave out counts for nothing. */
  private async knownBrowser({ headers }: Visitor): Promise<{ token: string; emails: string[] } | undefined> {
    const token = parseCookies(headers.get('cookie') ?? '').get(BROWSER.cookie);
    const emails = token ? await this.people.signIns.usersOf(hashOf(token)) : [];
    return token && emails.length > 0 ? { token, emails } : undefined;
  }

  /** Undefined if the password is wrong. */
  private async startSession(body: Credentials, visitor: Visitor): Promise<{ cookies: string[] } | undefined> {
    const response = await this.auth.api.signInEmail({ body, asResponse: true });
    if (!response.ok) return undefined;
    const { user }: { user: { id: string } } = await response.json();
    const token = (await this.knownBrowser(visitor))?.token ?? newToken();
    await this.people.signIns.rememberBrowser(hashOf(token), user.id);
    const { pathname, protocol } = this.editorUrl;
    const mark = `${BROWSER.cookie}=${token}; Max-Age=${BROWSER.days * 24 * 3600}; Path=${pathname}; HttpOnly; ${protocol === 'https:' ? 'Secure; ' : ''}SameSite=Lax`;
    return { cookies: [...response.headers.getSetCookie(), mark] };
  }
}
