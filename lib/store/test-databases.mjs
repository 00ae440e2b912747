// Real databases of both engines for the test file that imports this. They go when its tests end.
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import Database from 'libsql';
import { afterAll, afterEach, beforeAll } from 'vitest';
import { query, startPostgres } from '@/scripts/postgres.mjs';
import { Store } from './store';

export const folder = mkdtempSync(path.join(tmpdir(), 'dramatis-'));
export let postgres;
beforeAll(async () => void (postgres = await startPostgres()));
afterAll(async () => {
  await postgres.remove();
  rmSync(folder, { recursive: true });
});

const opened = [];
export async function open(url, firstBooks) {
  const store = await Store.open(url, firstBooks);
  opened.push(store);
  return store;
}
afterEach(() => Promise.all(opened.splice(0).map((store) => store.close())));

export const newFile = () => path.join(mkdtempSync(path.join(folder, 'library-')), 'library.db');
export const execSqlite = (file, sql) => void new Database(file).exec(sql);
export const ENGINES = [
  { name: 'SQLite', create: async () => newFile(), exec: execSqlite },
  { name: 'PostgreSQL', create: () => postgres.createDatabase(), exec: query },
];
