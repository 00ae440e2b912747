import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import { expect, test } from '@playwright/test';
import { filesIn, installAndUse, run } from './support/installed';

let folder: string;
test.beforeEach(() => void (folder = mkdtempSync(path.join(tmpdir(), 'dramatis-'))));
test.afterEach(() => rmSync(folder, { recursive: true }));
test.describe.configure({ timeout: 600_000 });

test('the tarball installs without a compiler, works, and holds nothing of the machine that built it', async ({
  page,
}) => {
  const [{ filename }] = JSON.parse(
    run('.', 'npm', 'pack', '--json', '--ignore-scripts', '--pack-destination', folder),
  );
  await installAndUse(page, path.join(folder, 'site'), '--ignore-scripts', path.join(folder, filename));

  const root = path.join(folder, 'site/node_modules/dramatis');
  const files = filesIn(root).filter((file) => !file.startsWith('node_modules'));
  expect(files.filter((file) => /(^|\/)(\.env|cache\/|trace|e2e\/|data\/)|\.(test|spec)\.|\.map$/.test(file))).toEqual(
    [],
  );
  // A path starts after a quote or a slash, even where the checkout is as short as /app.
  const starts = ['"', "'", '//', '!'].map((before) => `${before}${process.cwd()}/`);
  const spellings = [
    ...starts,
    ...(process.cwd().lastIndexOf('/') > 0 ? [process.cwd(), encodeURIComponent(process.cwd())] : []),
  ];
  const tells = (file: string) => {
    const bytes = readFileSync(path.join(root, file));
    return spellings.some((spelling) => bytes.includes(spelling));
  };
  expect(files.filter(tells)).toEqual([]);
});

// Only `npm run test:git` runs this.
test('the last commit installs from its git URL, and works', { tag: '@git' }, async ({ page }) => {
  await installAndUse(page, path.join(folder, 'site'), `git+${pathToFileURL('.')}`);
});
