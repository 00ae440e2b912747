import { sql, type Kysely } from 'kysely';

// The last statement ends any right to a slug that no book has, which would pass to the next book there.
const STATEMENTS = `
alter table editor_drafts add column published_handwork text;
alter table editor_attempts add column address text;
alter table editor_attempts add column pass text;
create table editor_browsers (
  token_hash text not null, user_id text not null, seen_at text not null, primary key (token_hash, user_id));
delete from editor_grants where book not in (select slug from books union select book from editor_drafts)`;

export async function up(db: Kysely<unknown>): Promise<void> {
  for (const statement of STATEMENTS.split(';')) await sql.raw(statement.trim()).execute(db);
}
