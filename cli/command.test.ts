import { spawnSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync, truncateSync, writeFileSync } from 'node:fs';
import { constants } from 'node:buffer';
import { tmpdir } from 'node:os';
import path from 'node:path';
import Database from 'libsql';
import { afterAll, expect, test } from 'vitest';
import { LIMITS } from '@/lib/book/schema';

const folder = mkdtempSync(path.join(tmpdir(), 'dramatis-'));
afterAll(() => rmSync(folder, { recursive: true }));
const inFolder = (name) => path.join(folder, name);

const dramatis = (DATABASE_URL, args, flags = []) =>
  spawnSync('node', [...flags, 'dist/dramatis.js', ...args], {
    env: { ...process.env, DATABASE_URL },
    encoding: 'utf8',
  });

test('list, export and backup leave an older database as it is, and the backup is as old', () => {
  const [file, backup] = [inFolder('old.db'), inFolder('backup.db')];
  new Database(file).exec(readFileSync('lib/store/fixtures/001-create-library.sql', 'utf8'));
  const before = readFileSync(file);
  expect(dramatis(file, ['list']).stdout).toContain('The Harbour');
  expect(dramatis(file, ['export', 'the-harbour']).stdout).toContain('Ada Quill');
  expect(dramatis(file, ['backup', backup]).stdout).toContain('Wrote 1 book');
  expect(readFileSync(file).equals(before)).toBe(true);
  for (const each of [file, backup])
    expect(new Database(each).prepare('select name from kysely_migration').pluck().all()).toEqual([
      '001-create-library',
    ]);
});

test('accounts are backed up and restored only with --accounts, and restore says what it kept', () => {
  const [file, backup, other] = ['staffed.db', 'staffed-backup.db', 'other.db'].map(inFolder);
  const fixture = readFileSync('lib/store/fixtures/003-add-editor.sql', 'utf8');
  new Database(file).exec(
    `${fixture} insert into editor_users values ('1', 'Ann', 'ann@example.org', 0, null, '', '')`,
  );
  new Database(other).exec(
    readFileSync('lib/store/fixtures/001-create-library.sql', 'utf8').replace(/'[0-9a-f]{24}'/, "'older'"),
  );
  expect(dramatis(file, ['backup', backup, '--accounts']).stdout).toContain('Wrote 1 book and 1 account');
  expect(dramatis(other, ['restore', backup]).stderr).toMatch(/under History: the-harbour\.\n.*use --accounts/);
  expect(dramatis(other, ['restore', backup, '--accounts'])).toMatchObject({
    stdout: `Restored 1 book and 1 account from ${backup}.\n  ann@example.org\n`,
    stderr: '',
  });
});

test('running out of memory gets a plain message, and with enough the same import succeeds', () => {
  const [file, database] = [inFolder('crowd.json'), inFolder('crowd.db')];
  const characters = Array.from({ length: 30_000 }, (_, at) => ({ name: `Sailor ${at}`, description: 'One of many.' }));
  writeFileSync(file, JSON.stringify({ title: 'Crowd', characters }));
  const starved = dramatis(database, ['import', file], ['--max-old-space-size=24']);
  expect(starved.status).toBe(1);
  expect(starved.stderr).toMatch(/needs more memory than .* NODE_OPTIONS=--max-old-space-size=\d+\.\n$/);
  expect(starved.stderr).not.toMatch(/FATAL|GCs/);
  expect(dramatis(database, ['import', file])).toMatchObject({ status: 0, stdout: expect.stringContaining('30000') });
});

test('a book file as large as an export of a book at the limit is read, not refused for its size', () => {
  const file = inFolder('large.json');
  writeFileSync(file, '%PDF-');
  truncateSync(file, 200 * 2 ** 20);
  expect(dramatis(inFolder('none.db'), ['import', file]).stderr).toContain('is a PDF');
  expect(LIMITS.fileBytes).toBeLessThanOrEqual(constants.MAX_STRING_LENGTH);
});
