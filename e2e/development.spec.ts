import { rmSync, symlinkSync } from 'node:fs';
import path from 'node:path';
import { expect, test } from '@playwright/test';
import { hubBook } from './support/books';
import { openSite } from './support/site';
import { copyOfSource } from './support/source';
import { avatar, isDrawn, shows } from './support/stage';

test('served from source, and so under Strict Mode, the diagram draws and selects', async ({ page }) => {
  test.slow();
  const cwd = copyOfSource();
  symlinkSync(path.resolve('node_modules'), path.join(cwd, 'node_modules'));
  const site = await openSite(
    {},
    { cwd, command: ['--import', 'tsx', 'cli/main.ts', 'serve', '--dev', '--no-samples'] },
  );
  try {
    const errors: Error[] = [];
    page.on('pageerror', (error) => errors.push(error));
    site.importBook(hubBook('crew', 3));
    // Each route compiles when it is first asked for, which would reload an open page.
    await page.request.get(`${site.url}/api/books/crew/characters/hub`, { timeout: 0 });
    await page.goto(`${site.url}/books/crew/characters/hub`);
    await isDrawn(page);
    await avatar(page, 'near-1').click();
    await shows(page, 'near-1', 'Sailor 1');
    await isDrawn(page);
    expect(errors).toEqual([]);
  } finally {
    await page.close();
    await site.close();
    rmSync(cwd, { recursive: true });
  }
});
