import { spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { test as base, expect } from '@playwright/test';
import { serve } from '../../scripts/serve.mjs';

export type Site = Awaited<ReturnType<typeof openSite>>;

/** The production build, by default on a SQLite database of its own that holds the sample books. */
export async function openSite(env = {}, options = {}) {
  const folder = mkdtempSync(path.join(tmpdir(), 'dramatis-'));
  const server = await serve({ DATABASE_URL: path.join(folder, 'site.db'), ...env }, options);
  const dramatis = (...args: string[]) =>
    spawnSync('node', ['dist/dramatis.js', ...args], { env: server.env, encoding: 'utf8' });
  return {
    ...server,
    folder,
    dramatis,
    importBook(book: object) {
      writeFileSync(path.join(folder, 'book.json'), JSON.stringify(book));
      expect(dramatis('import', path.join(folder, 'book.json'))).toMatchObject({ status: 0 });
    },
    async close() {
      await server.stop();
      rmSync(folder, { recursive: true });
    },
  };
}

/** Each worker has one site. */
export const test = base.extend<object, { site: Site }>({
  site: [
    // eslint-disable-next-line no-empty-pattern -- Playwright reads a fixture's needs from this pattern
    async ({}, provide) => {
      const site = await openSite();
      await provide(site);
      await site.close();
    },
    { scope: 'worker', timeout: 120_000 },
  ],
  baseURL: ({ site }, provide) => provide(site.url),
});

export { expect };
export const NEXT_START = ['node_modules/next/dist/bin/next', 'start', '-H', '127.0.0.1'];
export const PRIDE = '/books/pride-and-prejudice';
export const ELIZABETH = `${PRIDE}/characters/elizabeth-bennet`;
/** With all three rings full, which they are not at the opening. */
export const ELIZABETH_AT_THE_END = `${ELIZABETH}?upto=61`;
export const BAOYU = `/books/hongloumeng/characters/${encodeURIComponent('贾宝玉')}`;
