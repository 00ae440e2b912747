import { readdirSync } from 'node:fs';
import path from 'node:path';
import { hubBook } from './support/books';
import { test } from './support/engines';
import { ELIZABETH, expect, openSite } from './support/site';

test('two instances start together on one PostgreSQL, and an import shows on both', async ({ postgres }) => {
  const env = { DATABASE_URL: await postgres.createDatabase(), SITE_URL: 'https://example.org' };
  const sites = await Promise.all([openSite(env, { quiet: true }), openSite(env, { quiet: true })]);
  const onBoth = (url: string) => Promise.all(sites.map((site) => fetch(site.url + url)));
  try {
    const [first, second] = await onBoth(ELIZABETH);
    expect([first!.status, first!.headers.get('etag')]).toEqual([200, second!.headers.get('etag')]);
    expect(sites.filter((site) => site.log().includes('Loading the sample'))).toHaveLength(1);
    for (const total of [3, 4]) {
      sites[0].importBook(hubBook('fleet', total));
      for (const each of await onBoth('/api/books/fleet/characters/hub'))
        expect(await each.json()).toMatchObject({ total });
    }
  } finally {
    await Promise.all(sites.map((site) => site.close()));
  }
});

test('a backup carries a running site to PostgreSQL and back, images and dates included', async ({ start }) => {
  const sites = [await start('SQLite'), await start('PostgreSQL'), await start('SQLite')] as const;
  const file = path.join(sites[0].folder, 'backups/library.db');
  expect(sites[0].dramatis('backup', file)).toMatchObject({ status: 1, stderr: 'There are no books to back up.\n' });
  sites[0].dramatis('import', 'books/pride-and-prejudice');
  expect(sites[0].dramatis('backup', file).stdout).toContain('Wrote 1 book');
  expect(sites[1].dramatis('restore', file).stdout).toContain('Restored 1 book');
  expect(sites[1].dramatis('backup', file).stderr).toContain('add --force');
  expect(sites[1].dramatis('backup', sites[0].env.DATABASE_URL, '--force').stderr).toContain("a site's database");
  expect(sites[1].dramatis('backup', file, '--force').status).toBe(0);
  expect(sites[2].dramatis('restore', `${file}x`)).toMatchObject({ status: 1 });
  expect(sites[2].dramatis('restore', file).status).toBe(0);
  expect(readdirSync(path.dirname(file))).toEqual(['library.db']);

  const [original, ...copies] = await Promise.all(
    sites.map(async ({ url }) => {
      const json = await (await fetch(`${url}/api${ELIZABETH}`)).json();
      const portrait = await (await fetch(url + json.character.portrait)).arrayBuffer();
      const sitemap = await (await fetch(`${url}/sitemaps/1.xml`)).text();
      return { json, portrait: Buffer.from(portrait).toString('latin1'), sitemap: sitemap.replaceAll(url, '') };
    }),
  );
  expect(original!.portrait).toContain('WEBP');
  expect(copies).toEqual([original, original]);
});
