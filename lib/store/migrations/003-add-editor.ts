import { sql, type Kysely } from 'kysely';

// Dates are ISO text and truths are 0 or 1, on both engines. Every name has a prefix, since a released site may share
// its schema with a program that has `users` or `sessions` of its own.
const STATEMENTS = `
create table editor_drafts (
  book text primary key, epoch text not null, version integer not null, published_version integer not null,
  updated_at text not null, updated_by text, published_by text);
create table editor_rows (
  book text not null, part text not null, "key" text not null, version integer not null, record text,
  primary key (book, part, "key"));
create index editor_rows_by_version on editor_rows (book, version);
create table editor_images (
  book text not null, "key" text not null, added_at text not null, bytes bytea not null, primary key (book, "key"));
create table editor_versions (
  book text not null, number integer not null, summary text not null, pictures text not null, bytes bytea not null,
  primary key (book, number));

create table editor_users (
  id text primary key, name text not null, email text not null unique, "emailVerified" integer not null, image text,
  "createdAt" text not null, "updatedAt" text not null);
create table editor_sessions (
  id text primary key, "userId" text not null, token text not null unique, "expiresAt" text not null,
  "ipAddress" text, "userAgent" text, "createdAt" text not null, "updatedAt" text not null);
create table editor_accounts (
  id text primary key, "userId" text not null, "accountId" text not null, "providerId" text not null, password text,
  "accessToken" text, "refreshToken" text, "idToken" text, "accessTokenExpiresAt" text, "refreshTokenExpiresAt" text,
  scope text, "createdAt" text not null, "updatedAt" text not null);
create table editor_verifications (
  id text primary key, identifier text not null, value text not null, "expiresAt" text not null,
  "createdAt" text not null, "updatedAt" text not null);

create table editor_owners (user_id text primary key);
create table editor_grants (user_id text not null, book text not null, primary key (user_id, book));
create table editor_invitations (token_hash text primary key, offer text not null, expires_at text not null);
create table editor_attempts (email text not null, made_at text not null);
create table editor_secrets (name text primary key, value text not null)`;

export async function up(db: Kysely<unknown>): Promise<void> {
  for (const statement of STATEMENTS.split(';')) await sql.raw(statement.trim()).execute(db);
}
