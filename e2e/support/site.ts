import { spawn, spawnSync, type SpawnSyncReturns } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { createServer, type AddressInfo } from 'node:net';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { test as base, expect } from '@playwright/test';

interface Site {
  url: string;
  folder: string;
  dramatis(...args: string[]): SpawnSyncReturns<string>;
  importBook(book: object): void;
}

async function freePort() {
  const probe = createServer().listen(0, '127.0.0.1');
  await once(probe, 'listening');
  const { port } = probe.address() as AddressInfo;
  await once(probe.close(), 'close');
  return port;
}

/** Each worker runs the production build on a database of its own, holding the sample books. */
export const test = base.extend<object, { site: Site }>({
  site: [
    // eslint-disable-next-line no-empty-pattern -- Playwright reads a fixture's needs from this pattern
    async ({}, provide) => {
      const folder = mkdtempSync(path.join(tmpdir(), 'dramatis-'));
      const port = await freePort();
      const url = `http://127.0.0.1:${port}`;
      const env = { ...process.env, DATABASE_URL: path.join(folder, 'site.db'), SITE_URL: url, HOST: '127.0.0.1' };
      const server = spawn('node', ['dist/dramatis.js', 'serve', '--port', `${port}`], {
        env,
        stdio: ['ignore', 'pipe', 'inherit'],
      });
      const exit = once(server, 'exit');
      await Promise.race([
        new Promise((resolve) =>
          server.stdout.on('data', (text) => `${text}`.includes('is running') && resolve(undefined)),
        ),
        exit.then(() => Promise.reject(new Error('The server did not start.'))),
      ]);
      const dramatis = (...args: string[]) =>
        spawnSync('node', ['dist/dramatis.js', ...args], { env, encoding: 'utf8' });
      const importBook = (book: object) => {
        writeFileSync(path.join(folder, 'book.json'), JSON.stringify(book));
        expect(dramatis('import', folder)).toMatchObject({ status: 0 });
      };
      await provide({ url, folder, dramatis, importBook });
      server.kill();
      await exit;
      rmSync(folder, { recursive: true });
    },
    { scope: 'worker', timeout: 120_000 },
  ],
  baseURL: ({ site }, provide) => provide(site.url),
});

export { expect };
export const PRIDE = '/books/pride-and-prejudice';
export const ELIZABETH = `${PRIDE}/characters/elizabeth-bennet`;
export const BAOYU = `/books/hongloumeng/characters/${encodeURIComponent('贾宝玉')}`;
