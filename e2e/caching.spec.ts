import { cpSync, mkdtempSync, readdirSync, rmSync, statSync, symlinkSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { serve } from '../scripts/serve.mjs';
import { hubBook } from './support/books';
import { ELIZABETH, expect, PRIDE, test } from './support/site';

const SHARED = 'public, max-age=0, s-maxage=60';

for (const url of ['/', ELIZABETH, `/api${ELIZABETH}`, `/api${PRIDE}/search?q=bennet`, '/sitemaps/1.xml']) {
  test(`${url} is compressed, and may be kept and revalidated`, async ({ request }) => {
    const bodies = new Set();
    for (const [accepted, encoding] of [
      ['gzip, br', 'br'],
      ['gzip, br;q=0', 'gzip'],
      ['identity', undefined],
    ]) {
      const response = await request.get(url, { headers: { 'Accept-Encoding': accepted! } });
      const { etag, vary, 'cache-control': caching, 'content-encoding': used } = response.headers();
      expect([caching, used, vary]).toEqual([SHARED, encoding, expect.stringContaining('accept-encoding')]);
      bodies.add((await response.body()).length);
      const again = await request.get(url, { headers: { 'If-None-Match': `"other", ${etag}` } });
      expect([again.status(), again.headers()['cache-control'], again.headers().etag]).toEqual([304, SHARED, etag]);
    }
    expect(bodies.size).toBe(1);
    const head = await request.head(url, { headers: { 'Accept-Encoding': 'identity' } });
    expect(bodies).toContain(Number(head.headers()['content-length']));
  });
}

test('an import replaces kept pages and their validators at once', async ({ request, site }) => {
  const urls = ['/books/kept/characters/hub', '/api/books/kept/characters/hub', '/books/kept/characters'];
  const etags = new Map<string, string>();
  for (const name of ['Before', 'After']) {
    site.importBook(hubBook('kept', 2, (index) => `${name} ${index}`));
    for (const url of urls) {
      const response = await request.get(url, { headers: { 'If-None-Match': etags.get(url) ?? '' } });
      expect(await response.text()).toContain(`${name} 0`);
      etags.set(url, response.headers().etag!);
    }
  }
  site.dramatis('remove', 'kept');
  for (const [url, etag] of etags) {
    const gone = await request.get(url, { headers: { 'If-None-Match': etag } });
    expect([gone.status(), gone.headers()['cache-control']]).toEqual([404, 'no-store']);
  }
});

test('a cache that ignores Vary cannot confuse HTML with flight data', async ({ request }) => {
  const ask = async (url: string, headers = {}) => {
    const response = await request.get(url, { headers, maxRedirects: 0 });
    return [response.status(), response.headers()['content-type']?.split(';')[0], response.headers()['cache-control']];
  };
  // Twice, so that the second round meets what the first has left in the server's own cache.
  for (const url of [ELIZABETH, ELIZABETH, '/']) {
    expect(await ask(url, { RSC: '1' })).toEqual([307, undefined, 'no-store']);
    expect(await ask(url)).toEqual([200, 'text/html', SHARED]);
    expect(await ask(`${url}?_rsc`)).toEqual([200, 'text/html', 'no-store']);
    expect(await ask(`${url}?_rsc`, { RSC: '0' })).toEqual([200, 'text/html', 'no-store']);
    expect(await ask(`${url}?_rsc`, { RSC: '1' })).toEqual([200, 'text/x-component', SHARED]);
    expect(await ask(`${url}?_rsc=wrong`, { RSC: '1' })).toEqual([307, undefined, 'no-store']);
    expect(await ask(`${url}?other`, { 'X-Middleware-Prefetch': '1' })).toEqual([200, 'text/html', SHARED]);
  }
  const { etag } = (await request.get(ELIZABETH)).headers();
  expect((await ask(`${ELIZABETH}?_rsc`, { RSC: '1', 'If-None-Match': etag }))[0]).toBe(200);
});

test('a router state that cannot be read is the client’s fault, and is not logged', async ({ request, site }) => {
  const logged = site.log();
  for (const state of ['%', 'words', '[1]']) {
    const headers = { RSC: '1', 'Next-Router-State-Tree': state };
    expect((await request.get(ELIZABETH, { headers })).status()).toBe(400);
  }
  expect(site.log()).toBe(logged);
});

test('a flood of distinct URLs writes nothing, and an over-long one is refused', async ({ request, site }) => {
  const sizesIn = (folder: string) =>
    readdirSync(folder, { recursive: true }).map((name) => `${name} ${statSync(path.join(folder, `${name}`)).size}`);
  const before = [site.folder, '.next'].map(sizesIn);
  for (let index = 0; index < 30; index++) {
    const statuses = {
      [`/nowhere-${index}`]: 404,
      [`${PRIDE}/characters/nobody-${index}`]: 404,
      [`/cards/pride-and-prejudice/nobody-${index}`]: 404,
      [`/cards/pride-and-prejudice?junk=${index}`]: 200,
      [`/api${PRIDE}/search?q=${index}`]: 200,
      [`/_global-error?junk=${index}`]: 404,
      [`/_global-error.rsc?junk=${index}`]: 404,
      [`/_next/image?url=/earth.webp&w=64&q=75&junk=${index}`]: 404,
    };
    const answers = await Promise.all(Object.keys(statuses).map((url) => request.get(url)));
    expect(answers.map((answer) => answer.status())).toEqual(Object.values(statuses));
  }
  expect([site.folder, '.next'].map(sizesIn)).toEqual(before);
  expect((await request.get(`/api${PRIDE}/search?q=${'a'.repeat(5000)}`)).status()).toBe(414);
});

test.describe(() => {
  test.use({ javaScriptEnabled: false });

  test("a page past the library's last is a true 404 with a way on", async ({ page }) => {
    expect((await page.goto('/?page=99'))!.status()).toBe(404);
    await expect(page.getByRole('link', { name: 'Library' })).toBeVisible();
  });
});

test('a page’s validator changes with the build and with each setting that shapes it', async ({ site }) => {
  // The same package, but for the id of its build.
  const cwd = mkdtempSync(path.join(site.folder, 'rebuilt-'));
  for (const name of ['dist', '.next', 'next.config.mjs', 'package.json'])
    cpSync(name, path.join(cwd, name), { recursive: true, filter: (file) => !file.startsWith('.next/cache') });
  symlinkSync(path.resolve('node_modules'), path.join(cwd, 'node_modules'));
  writeFileSync(path.join(cwd, '.next/BUILD_ID'), 'another');

  const etagWith = async (env: object, options = {}) => {
    const other = await serve({ DATABASE_URL: site.env.DATABASE_URL, SITE_URL: site.url, ...env }, options);
    return (await fetch(`${other.url}/api${ELIZABETH}`).finally(() => other.stop())).headers.get('etag');
  };
  const etags = [await etagWith({}), await etagWith({}, { cwd })];
  for (const env of [{ SITE_URL: 'https://example.org' }, { SITE_NAME: 'Gull' }, { SITE_LANGUAGE: 'zh' }])
    etags.push(await etagWith(env));
  rmSync(cwd, { recursive: true });
  expect(etags[0]).toBe((await fetch(`${site.url}/api${ELIZABETH}`)).headers.get('etag'));
  expect(new Set(etags).size).toBe(5);
});

test('If-None-Match: * holds only where there is a page', async ({ request }) => {
  const headers = { 'If-None-Match': '*' };
  expect((await request.get(ELIZABETH, { headers })).status()).toBe(304);
  expect((await request.get(`${PRIDE}/characters/nobody`, { headers })).status()).toBe(404);
});
