import { execFile, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { writeFileSync } from 'node:fs';
import { connect, createServer, type AddressInfo } from 'node:net';
import path from 'node:path';
import { promisify } from 'node:util';
import pg from 'pg';
import { hubBook } from './support/books';
import { ENGINES, execOn, test } from './support/engines';
import { expect, NEXT_START, openSite, type Site } from './support/site';

const HUB = '/books/fleet/characters/hub';
const FLIGHT = { headers: { RSC: '1' } };

/** Every name near the hub starts with the version's, so that a mix would show. */
const fleet = (version: string, size = 20) => hubBook('fleet', size, (index) => `${version}hand ${index}`);

function fileOf(site: Site, version: string, size: number) {
  const file = path.join(site.folder, `${version}.json`);
  writeFileSync(file, JSON.stringify(fleet(version, size)));
  return file;
}

async function versionsAt(url: string, init?: RequestInit) {
  const response = await fetch(url, init);
  expect(response.status).toBe(200);
  return [...new Set((await response.text()).match(/(Old|New|Rival)(?=hand)/g))].join(' and ');
}

async function expectUnavailable(url: string, init?: RequestInit) {
  const { status, headers } = await fetch(url, init);
  expect([url, status, headers.get('cache-control'), headers.get('etag')]).toEqual([url, 503, 'no-store', null]);
}

for (const engine of ENGINES) {
  test.describe(engine, () => {
    test('an import killed at any point leaves the old book whole', async ({ start }) => {
      const site = await start(engine);
      site.importBook(fleet('Old'));
      const before = site.dramatis('export', 'fleet').stdout;
      const command = [
        '--import',
        './e2e/support/die-at-query.mjs',
        'dist/dramatis.js',
        'import',
        fileOf(site, 'New', 600),
      ];
      for (const DIE_AT of ['delete from "characters"', 'insert into "books"', 'insert into "relations"']) {
        expect(spawnSync('node', command, { env: { ...site.env, DIE_AT } }).signal).toBe('SIGKILL');
        expect(await versionsAt(site.url + HUB)).toBe('Old');
      }
      expect(site.dramatis('export', 'fleet').stdout).toBe(before);
      site.importBook(fleet('New'));
      expect(await versionsAt(site.url + HUB)).toBe('New');
    });

    test('an import that runs out of space says so and leaves the old book whole', async ({ start }) => {
      const site = await start(engine);
      site.importBook(fleet('Old'));
      const before = site.dramatis('export', 'fleet').stdout;
      if (engine === 'PostgreSQL') {
        await execOn(
          site,
          `create function fail() returns trigger language plpgsql as 'begin raise disk_full; end';
           create trigger fail before insert on relations execute function fail()`,
        );
      }
      const limited = 'ulimit -f 400 && exec node dist/dramatis.js import "$0"';
      const { status, stderr } = spawnSync('sh', ['-c', limited, fileOf(site, 'New', 8000)], { env: site.env });
      expect([status, `${stderr}`]).toEqual([1, expect.stringMatching(/Cannot save fleet in .*disk/)]);
      expect(await versionsAt(site.url + HUB)).toBe('Old');
      expect(site.dramatis('export', 'fleet').stdout).toBe(before);
    });

    test('readers during two imports at once see one book or another, never a mix', async ({ start }) => {
      const site = await start(engine);
      site.importBook(fleet('Old'));
      let isImporting = true;
      const imports = ['New', 'Rival'].map((version, index) =>
        promisify(execFile)('node', ['dist/dramatis.js', 'import', fileOf(site, version, 3000 + index)], {
          env: site.env,
        }),
      );
      const seen = new Set<string>();
      async function keepReading(url: string, init?: RequestInit) {
        while (isImporting) seen.add(await versionsAt(site.url + url, init));
      }
      await Promise.all([
        Promise.all(imports).finally(() => (isImporting = false)),
        keepReading(HUB),
        keepReading(`${HUB}?_rsc`, FLIGHT),
        keepReading(`/api${HUB}`),
      ]);
      expect(['Old', 'New', 'Rival']).toEqual(expect.arrayContaining([...seen]));
      expect(await versionsAt(site.url + HUB)).toMatch(/^(New|Rival)$/);
      expect(site.log()).toBe('');
    });

    test('a query that fails in mid-render gives a 503, logged once with its URL', async ({ start }) => {
      const site = await start(engine, { PAGE_CACHE_MB: '64' });
      site.importBook(fleet('Old'));
      await execOn(site, 'alter table relations rename to mislaid');
      const urls = [HUB, `/api${HUB}`, '/embed/fleet/hub', '/cards/fleet/hub', `${HUB}?_rsc=`];
      for (const url of urls) await expectUnavailable(site.url + url, url.includes('_rsc') ? FLIGHT : {});
      await execOn(site, 'alter table mislaid rename to relations');
      expect(await versionsAt(site.url + HUB)).toBe('Old');
      expect(await versionsAt(`${site.url}${HUB}?_rsc`, FLIGHT)).toBe('Old');

      await site.stop();
      const entries = site.log().match(/^\S.*/gm);
      expect(entries).toEqual(urls.map((url) => expect.stringContaining(`${url} failed: `)));
      for (const entry of entries!) expect(entry).toContain('relations');
    });
  });
}

for (const command of [['dist/dramatis.js', 'serve', '--no-samples'], NEXT_START]) {
  test(`an import in the middle of a request never gives a mix, under ${path.basename(command[0]!)}`, async () => {
    const IMPORT_NEXT = test.info().outputPath('next.json');
    const site = await openSite(
      { IMPORT_NEXT },
      { command: ['--import', './e2e/support/import-at-query.mjs', ...command] },
    );
    try {
      site.importBook(fleet('Old'));
      const requests = [[HUB], [`${HUB}?_rsc`, FLIGHT], [`/api${HUB}`]] as const;
      const versions = ['Old', 'New', 'Rival', 'Old'];
      for (const [index, [url, init]] of requests.entries()) {
        writeFileSync(IMPORT_NEXT, JSON.stringify(fleet(versions[index + 1]!)));
        expect(await versionsAt(site.url + url, init)).toBe(versions[index]);
        expect(await versionsAt(site.url + url, init)).toBe(versions[index + 1]);
      }
    } finally {
      await site.close();
    }
  });
}

test('with the database down all is 503, and the site recovers by itself', async ({ start, postgres }) => {
  const site = await start('PostgreSQL', { PAGE_CACHE_MB: '64' });
  site.importBook(fleet('Old'));
  expect(await versionsAt(site.url + HUB)).toBe('Old');

  await postgres.stop();
  try {
    const others = ['/', '/books/nothing', '/sitemap.xml', '/images/a.webp', '/cards/fleet', '/api/health'];
    for (const url of [HUB, `/api${HUB}`, ...others]) await expectUnavailable(site.url + url);
    expect(await (await fetch(`${site.url}/api/health`)).json()).toEqual({ status: 'database unavailable' });
    const { status, stderr } = site.dramatis('serve');
    expect([status, stderr]).toEqual([
      1,
      expect.stringMatching(/^Cannot open the database postgres:\/\/127.*ECONNREFUSED.*\n$/),
    ]);
  } finally {
    await postgres.start();
  }
  expect(await versionsAt(site.url + HUB)).toBe('Old');
  expect((await fetch(`${site.url}/api/health`)).status).toBe(200);
  expect(site.log()).toContain(`${HUB} failed`);
  expect(site.log()).not.toContain(new URL(site.env.DATABASE_URL).password);
});

test('a database that falls silent gives a 503 too', async ({ start, postgres }) => {
  const url = new URL(await postgres.createDatabase());
  const port = Number(url.port);
  let isSilent = false;
  const relay = createServer((client) => {
    const server = connect(port, '127.0.0.1').on('error', () => client.destroy());
    client.on('data', (bytes) => isSilent || server.write(bytes)).on('close', () => server.destroy());
    server.pipe(client).on('error', () => server.destroy());
  });
  await once(relay.listen(0, '127.0.0.1').unref(), 'listening');
  url.port = `${(relay.address() as AddressInfo).port}`;
  const site = await start('PostgreSQL', { DATABASE_URL: url.href });

  isSilent = true;
  await Promise.all(['/', HUB, '/api/health'].map((each) => expectUnavailable(site.url + each)));
  isSilent = false;
  expect((await fetch(site.url)).status).toBe(200);
  relay.close();
});

test('SIGTERM takes no new request, and finishes those in flight', async ({ start }) => {
  const site = await start('PostgreSQL');
  site.importBook(fleet('Old'));
  const blocker = new pg.Client(site.env.DATABASE_URL);
  await blocker.connect();
  await blocker.query('begin; lock table relations');
  const page = versionsAt(site.url + HUB);
  await expect.poll(async () => (await blocker.query('select 1 from pg_locks where not granted')).rowCount).toBe(1);
  const unused = connect(Number(site.env.PORT), '127.0.0.1');
  await once(unused, 'connect');

  const status = site.stop();
  await once(unused.resume(), 'close');
  await expect(fetch(`${site.url}/api/health`)).rejects.toThrow();
  await blocker.end();
  expect([await page, await status]).toEqual(['Old', 0]);
});
