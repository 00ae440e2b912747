/* eslint-disable no-empty-pattern -- Playwright reads a fixture's needs from this pattern */
import { test as base } from '@playwright/test';
import Database from 'libsql';
import { query, startPostgres } from '../../scripts/postgres.mjs';
import { openSite, type Site } from './site';

export const ENGINES = ['SQLite', 'PostgreSQL'] as const;

/** A second connection to a site's database, for doing it harm. */
export async function execOn({ env: { DATABASE_URL } }: Site, sql: string) {
  if (DATABASE_URL.startsWith('postgres:')) await query(DATABASE_URL, sql);
  else new Database(DATABASE_URL).exec(sql);
}

interface Fixtures {
  /** Starts a site of the test's own: empty, and keeping no replies, so that each page tells of the database. */
  start(engine: (typeof ENGINES)[number], env?: object): Promise<Site>;
}

export const test = base.extend<Fixtures, { postgres: Awaited<ReturnType<typeof startPostgres>> }>({
  postgres: [
    async ({}, provide) => {
      const postgres = await startPostgres();
      await provide(postgres);
      await postgres.remove();
    },
    { scope: 'worker', timeout: 180_000 },
  ],
  async start({ postgres }, provide) {
    const sites: Site[] = [];
    await provide(async (engine, env) => {
      const database = engine === 'PostgreSQL' && { DATABASE_URL: await postgres.createDatabase() };
      const options = { command: ['dist/dramatis.js', 'serve', '--no-samples'], quiet: true };
      const site = await openSite({ PAGE_CACHE_MB: '0', ...database, ...env }, options);
      sites.push(site);
      return site;
    });
    await Promise.all(sites.map((site) => site.close()));
  },
});
