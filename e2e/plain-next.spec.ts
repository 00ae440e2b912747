// The site without `dramatis serve`: under Next's own servers, and under a sub-path of someone else's site.
import { execFileSync, spawnSync } from 'node:child_process';
import { cpSync, mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { expect, test, type Page } from '@playwright/test';
import { JOB_LIMITS } from '../lib/jobs/job';
import { freePort } from '../scripts/free-port.mjs';
import { serve } from '../scripts/serve.mjs';
import { makeBook } from './support/editor';
import { HEADER, uploadOf } from './support/editor-api';
import { execOn } from './support/engines';
import { ELIZABETH, NEXT_START, openSite, PRIDE } from './support/site';
import { readSitemaps } from './support/sitemaps';
import { copyOfSource } from './support/source';
import { avatar, isDrawn } from './support/stage';

/** A reader's main job, and what crawlers and other sites ask for. `base` is the site's URL, with any sub-path. */
async function readAt(page: Page, base: string) {
  const faults: string[] = [];
  page.on('pageerror', (error) => faults.push(error.message));
  page.on('response', (each) => (each.status() >= 400 || !each.url().startsWith(base)) && faults.push(each.url()));

  await page.goto(base);
  await expect(page.getByRole('link', { name: /Pride and Prejudice/ })).toHaveAttribute(
    'href',
    new URL(base + PRIDE).pathname,
  );
  const html = await (await page.goto(`${base}${ELIZABETH}?upto=5`))!.text();
  expect(html).toMatch(/<a[^>]*data-ring="centre" data-character="elizabeth-bennet"/);
  expect(html).not.toContain('Wickham');
  await isDrawn(page);
  const canvas = await page.locator('canvas[data-layer=relations]').elementHandle();
  await avatar(page, 'jane-bennet').click();
  await expect(page.locator('h1')).toHaveText('Jane Bennet');
  await expect(page).toHaveURL(`${base}${PRIDE}/characters/jane-bennet?upto=5`);
  await page.locator('header summary').click();
  await page.locator('header input[name=upto]').fill('20');
  await page.keyboard.press('Enter');
  await expect(page).toHaveURL(`${base}${PRIDE}/characters/jane-bennet?upto=20`);
  await expect(avatar(page, 'william-collins')).toBeAttached();
  expect(await canvas!.evaluate((element) => element.isConnected)).toBe(true);

  const get = (url: string | null) => page.request.get(url!, { maxRedirects: 0 });
  const card = await get(await page.locator('meta[property="og:image"]').getAttribute('content'));
  expect(card.headers()['content-type']).toBe('image/jpeg');
  const oembed = await get(await page.locator('link[type="application/json+oembed"]').getAttribute('href'));
  const embed = await page.goto(/src="([^"]+)"/.exec((await oembed.json()).html)![1]!);
  expect(embed!.headers()['content-security-policy']).toMatch(/^default-src 'self'(?!.*frame-ancestors)/);
  await expect(page.locator('h1')).toHaveText('Jane Bennet');
  expect(faults).toEqual([]);

  const listed = (await readSitemaps(page, `${base}/sitemap.xml`)).map(({ url }) => url);
  expect(listed).toContain(base + ELIZABETH);
  for (const prefix of ['', '/api']) {
    const moved = await get(`${base}${prefix}${PRIDE}/characters/lizzy-bennet?upto=3`);
    expect([moved.status(), new URL(moved.headers().location!, base).href]).toEqual([
      308,
      `${base}${prefix}${ELIZABETH}?upto=3`,
    ]);
  }
  const missing = await get(`${base}${PRIDE}/characters/elizabeth-benet`);
  expect(missing.status()).toBe(404);
  expect(await missing.text()).toMatch(new RegExp(`<h1>.*<a[^>]* href="${new URL(base + ELIZABETH).pathname}"`));
  for (const url of [base, base + ELIZABETH])
    expect((await get(url)).headers()).toMatchObject({
      'x-frame-options': 'DENY',
      'x-content-type-options': 'nosniff',
    });
}

test('under `next start` the site works, and a failure is neither a 404 nor kept', async ({ page }) => {
  const site = await openSite({}, { command: NEXT_START, quiet: true });
  try {
    site.dramatis('import', 'books/pride-and-prejudice');
    await readAt(page, site.url);
    await makeBook(await page.context().newPage(), site);
    for (const table of ['relations', 'books']) {
      await execOn(site, `alter table ${table} rename to mislaid_${table}`);
      for (const url of [ELIZABETH, `/api${ELIZABETH}`, '/cards/pride-and-prejudice?upto=7']) {
        const { status, headers } = await fetch(site.url + url);
        expect([url, status >= 500, headers.get('cache-control')]).toEqual([
          url,
          true,
          expect.stringContaining('no-store'),
        ]);
      }
    }
  } finally {
    await site.close();
  }
});

test('a wrong setting stops `next start` too', async () => {
  const env = { ...process.env, SITE_URL: 'example.org', PORT: `${await freePort()}` };
  const { status, stderr } = spawnSync('node', NEXT_START, { env, encoding: 'utf8', timeout: 60_000 });
  expect([status, stderr]).toEqual([1, expect.stringContaining('SITE_URL must be an origin')]);
});

test('the command reads .env as Next does', async () => {
  const [cwd, port] = [mkdtempSync(path.join(tmpdir(), 'dramatis-')), await freePort()];
  const command = [path.resolve('dist/dramatis.js'), 'serve', '--no-samples'];
  const unset = { SITE_URL: undefined, DATABASE_URL: undefined };
  writeFileSync(path.join(cwd, '.env'), 'DATABASE_URL=shelf.db\nSITE_NAME=Gull Press\nSITE_URL=example.org\nPORT=1');
  await expect(serve(unset, { cwd, command, quiet: true })).rejects.toThrow('SITE_URL must be an origin');

  writeFileSync(path.join(cwd, '.env.local'), 'SITE_URL=https://example.org');
  const site = await serve({ ...unset, PORT: port }, { cwd, command });
  try {
    expect(await (await fetch(site.url)).text()).toMatch(/href="https:\/\/example.org\/?".*<h1>Gull Press/s);
    execFileSync('node', [command[0]!, 'import', path.resolve('books/pride-and-prejudice')], {
      cwd,
      env: site.env,
      stdio: 'ignore',
    });
    expect((await fetch(site.url + PRIDE)).status).toBe(200);
    rmSync(path.join(cwd, 'shelf.db'));
  } finally {
    await site.stop();
    rmSync(cwd, { recursive: true });
  }
});

test('built by a plain `next build` for a sub-path, it runs standalone inside another Next site, and under the command', async ({
  context,
}) => {
  test.setTimeout(600_000);
  const cwd = copyOfSource();
  // Turbopack follows no link out of the project.
  if (spawnSync('cp', ['-al', 'node_modules', cwd]).status !== 0) execFileSync('cp', ['-af', 'node_modules', cwd]);
  const build = (folder: string, env = {}) =>
    execFileSync('node', [path.join(cwd, NEXT_START[0]!), 'build', folder], {
      cwd,
      env: { ...process.env, NEXT_TELEMETRY_DISABLED: '1', ...env },
    });
  build('.', { BASE_PATH: '/cast', BUILD_STANDALONE: '1' });
  // Moved away, so that it can lean on nothing of the project.
  const alone = mkdtempSync(path.join(tmpdir(), 'dramatis-'));
  cpSync(path.join(cwd, '.next/standalone'), alone, { recursive: true, verbatimSymlinks: true });
  for (const name of ['public', '.next/static'])
    cpSync(path.join(cwd, name), path.join(alone, name), { recursive: true });

  const hostPort = await freePort();
  const settings = { SITE_URL: `http://127.0.0.1:${hostPort}`, HOSTNAME: '127.0.0.1' };
  const site = await openSite(settings, { cwd: alone, command: ['server.js'] });
  const servers = [];
  try {
    site.dramatis('import', 'books/pride-and-prejudice');
    const host = path.join(cwd, 'host');
    mkdirSync(host);
    cpSync('bench/empty-next/app', path.join(host, 'app'), { recursive: true });
    const [, recipe = ''] = /```js\n(.*?)```/s.exec(readFileSync('docs/deploying.md', 'utf8')) ?? [];
    writeFileSync(path.join(host, 'next.config.mjs'), recipe.replaceAll('http://127.0.0.1:3001', site.url));
    const { experimental } = (await import(path.join(host, 'next.config.mjs'))).default;
    expect(experimental.proxyClientMaxBodySize).toBe(`${JOB_LIMITS.uploadMb}mb`);
    expect(experimental.proxyTimeout).toBeGreaterThan(JOB_LIMITS.minutes * 60_000);
    for (const name of ['proxy.ts', 'instrumentation.ts']) rmSync(path.join(cwd, name));
    build('host');
    servers.push(await serve({ PORT: hostPort }, { cwd, command: [...NEXT_START, 'host'] }));
    expect((await fetch(settings.SITE_URL)).status).toBe(200);
    await readAt(await context.newPage(), `${settings.SITE_URL}/cast`);
    await makeBook(await context.newPage(), site);
    // Over the 10 MB at which Next would cut it.
    const svg = `<svg xmlns="http://www.w3.org/2000/svg" width="6" height="9"><circle r="3"/></svg>`;
    const files = { '.padding': Buffer.alloc(11 * 2 ** 20), 'ties.csv': 'Source,Target\nAda,Tom', 'cover.svg': svg };
    const post = async (route: string, data: unknown) =>
      (await context.request.post(`${settings.SITE_URL}/cast/edit/api/${route}`, { headers: HEADER, data })).text();
    const [key] = JSON.parse(await post('books/the-harbour/images', [{ name: 'a', role: 'cover', base64: btoa(svg) }]));
    expect(await post('imports', uploadOf(files))).toContain(`"cover":"${key}"`);

    cpSync('dist', path.join(cwd, 'dist'), { recursive: true });
    servers.push(await serve({ DATABASE_URL: site.env.DATABASE_URL }, { cwd }));
    await readAt(await context.newPage(), `${servers[1]!.url}/cast`);
    expect(await (await fetch(`${servers[1]!.url}/cast/robots.txt`)).text()).toMatch(
      /Disallow: \/cast\/api\/.*\/cast\/sitemap.xml/s,
    );
  } finally {
    await context.close();
    await Promise.all([site.close(), ...servers.map((server) => server.stop())]);
    for (const folder of [cwd, alone]) rmSync(folder, { recursive: true });
  }
});
