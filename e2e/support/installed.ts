import { execFileSync } from 'node:child_process';
import { mkdirSync, readdirSync, statSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { expect, type Page } from '@playwright/test';
import { serve } from '../../scripts/serve.mjs';
import { hubBook } from './books';
import { makeBook } from './editor';
import { BAOYU, ELIZABETH } from './site';

/** As in a user's shell: `npm test` leaves settings that would point npm back at the checkout. */
const env = Object.fromEntries(
  Object.entries(process.env).filter(
    ([name]) => !/^(npm_(config_local_prefix|package|lifecycle)|DATABASE_URL)/.test(name),
  ),
);

export const run = (cwd: string, command: string, ...args: string[]) =>
  execFileSync(command, args, { cwd, env, encoding: 'utf8' });

export const filesIn = (folder: string) =>
  readdirSync(folder, { recursive: true, withFileTypes: true })
    .filter((entry) => entry.isFile())
    .map((entry) => path.relative(folder, path.join(entry.parentPath ?? entry.path, entry.name)));

/** Installs the package into a new folder, and uses it as an author would. */
export async function installAndUse(page: Page, cwd: string, ...installArgs: string[]) {
  mkdirSync(cwd);
  run(cwd, 'npm', 'install', '--prefix', '.', '--prefer-offline', '--no-audit', '--no-fund', ...installArgs);
  const modules = path.join(cwd, 'node_modules');
  const stamps = () => filesIn(modules).map((file) => `${file} ${statSync(path.join(modules, file)).mtimeMs}`);
  const installed = stamps();

  const settings = { DATABASE_URL: '', SITE_NAME: 'Gull Press', SITE_LANGUAGE: 'zh' };
  const site = await serve(settings, { cwd, command: ['node_modules/.bin/dramatis', 'serve'] });
  const failures: string[] = [];
  page.on('pageerror', (error) => failures.push(error.message));
  page.on('response', (response) => response.status() >= 400 && failures.push(response.url()));
  try {
    await page.goto(site.url);
    await expect(page.locator('html[lang^=zh] h1')).toHaveText('Gull Press');
    for (const url of [BAOYU, ELIZABETH]) {
      await page.goto(site.url + url);
      const card = await page.request.get((await page.locator('meta[property="og:image"]').getAttribute('content'))!);
      expect([card.status(), card.headers()['content-type']]).toEqual([200, 'image/jpeg']);
    }
    await expect(page.locator('[data-stage]')).toHaveAttribute('data-state', /live|resting/);
    await page.locator('article a[data-character=jane-bennet]').click();
    await expect(page.locator('h1')).toHaveText('Jane Bennet');

    writeFileSync(path.join(cwd, 'fleet.json'), JSON.stringify(hubBook('fleet', 3)));
    run(cwd, 'npx', '--no', 'dramatis', 'import', 'fleet.json');
    await page.goto(`${site.url}/books/fleet/characters/near-1`);
    await expect(page.locator('h1')).toHaveText('Sailor 1');
    await makeBook(page, site);
    expect(failures).toEqual([]);
  } finally {
    await site.stop();
  }
  expect(filesIn(path.join(cwd, 'data'))).toContain('dramatis.db');
  expect(stamps()).toEqual(installed);
}
