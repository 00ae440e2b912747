import { readdirSync, readFileSync } from 'node:fs';
import { expect } from '@playwright/test';
import { zipSync } from 'fflate';
import { button, firstLink, isAccessible, join, PASSWORD, PORTRAIT } from './support/editor';
import { ENGINES, test } from './support/engines';

const HEADER = { 'X-Dramatis-Editor': '1' };
const bookOf = (title: string) => ({ title, characters: [{ id: 'ada', name: 'Ada' }] });

function uploadOf(files: Record<string, string | Uint8Array>, options = {}) {
  const entries = Object.entries(files).map(([path, content]) => ({ path, bytes: Buffer.from(content) }));
  const header = { files: entries.map(({ path, bytes }) => ({ path, size: bytes.length })), options };
  return Buffer.concat([Buffer.from(`${JSON.stringify(header)}\n`), ...entries.map(({ bytes }) => bytes)]);
}

/** Each method of each route file, as `POST books/[book]/draft`. */
const ROUTES = readdirSync('app/edit/api', { recursive: true, encoding: 'utf8' })
  .filter((name) => name.endsWith('route.ts'))
  .flatMap((name) =>
    [...readFileSync(`app/edit/api/${name}`, 'utf8').matchAll(/^export .*?\b([A-Z]{3,})\b/gm)].map(
      ([, method]) => `${method} ${name.replace('/route.ts', '')}`,
    ),
  );

for (const engine of ENGINES) {
  test(`on ${engine}, every route answers a stranger, another book’s editor, the book’s editor and an owner as it should`, async ({
    start,
  }) => {
    test.setTimeout(180_000);
    const site = await start(engine);
    for (const title of ['Reef', 'Other']) site.importBook(bookOf(title));
    const send = (cookie: string, method: string, path: string, data?: unknown, headers: object = HEADER) =>
      fetch(`${site.url}/edit/api/${path}`, {
        method,
        headers: { ...headers, cookie },
        body: Buffer.isBuffer(data) ? data : JSON.stringify(data),
      });
    async function account(name: string, link: string) {
      const joined = await send('', 'POST', 'join', {
        token: link.trim().replace(/.*\//, ''),
        name,
        email: `${name}@example.org`,
        password: PASSWORD,
      });
      expect(joined.headers.get('set-cookie')).toMatch(/; Path=\/edit; HttpOnly; SameSite=Lax$/);
      return joined.headers.get('set-cookie')!.split(';')[0]!;
    }
    const owner = await account('ann', await firstLink(site));
    const [outsider, editor] = [
      await account('bo', site.dramatis('invite', '--book', 'other').stdout),
      await account('cy', site.dramatis('invite', '--book', 'reef').stdout),
    ];
    const picture = [{ name: 'a.png', role: 'portrait', base64: PORTRAIT.toString('base64') }];
    const [key] = await (await send(owner, 'POST', 'books/reef/images', picture)).json();
    const { epoch } = await (
      await send(owner, 'POST', 'books/reef/draft', { cursor: { epoch: '', version: 0 }, rows: [] })
    ).json();
    const cursor = { epoch, version: 0 };
    const upload = uploadOf({ 'ties.csv': 'Source,Target\nAda,Tom' });
    const values: Record<string, string> = {
      book: 'reef',
      key,
      number: '1',
      format: 'gexf',
      id: 'nobody',
      hash: 'none',
    };

    const [OWNERS, EDITORS] = [
      [401, 403, 403],
      [401, 403, 200],
    ];
    const table: [route: string, statuses: number[], body?: unknown][] = [
      ['POST session', [400, 400, 400, 400], { email: 'ann@example.org', password: 'not hers' }],
      [
        'POST join',
        [400, 400, 400, 400],
        { token: 'made up', name: 'Di', email: 'di@example.org', password: PASSWORD },
      ],
      ['POST invitations', [...OWNERS, 200], { isOwner: true, books: [] }],
      ['DELETE invitations/[hash]', [...OWNERS, 200]],
      ['PUT people/[id]', [...OWNERS, 404], { isOwner: true, books: [] }],
      ['DELETE people/[id]', [...OWNERS, 200]],
      ['POST books', [...OWNERS, 200], { slug: 'new', title: 'Secret plan', language: 'en' }],
      ['POST imports', [...OWNERS, 200], upload],
      ['POST books/[book]/imports', [...EDITORS, 200], upload],
      ['POST books/[book]/draft', [...EDITORS, 200], { cursor, rows: [] }],
      ['POST books/[book]/images', [...EDITORS, 200], picture],
      ['GET books/[book]/images/[key]', [...EDITORS, 200]],
      ['GET books/[book]/download/[format]', [...EDITORS, 200]],
      ['GET books/[book]/published', [...EDITORS, 200]],
      ['PUT books/[book]/published', [...EDITORS, 200], cursor],
      ['PATCH books/[book]', [...OWNERS, 409], { slug: 'moved' }],
      ['DELETE books/[book]/published', [...EDITORS, 200]],
      ['GET books/[book]/versions', [...EDITORS, 200]],
      ['GET books/[book]/versions/[number]', [...EDITORS, 200]],
      ['DELETE books/[book]', [...OWNERS, 200]],
      ['DELETE session', [200, 200, 200, 200]],
    ];
    expect(table.map(([route]) => route).sort()).toEqual(ROUTES.sort());

    for (const [path, [secret, expected]] of Object.entries({
      '': [/Reef/, [false, false, true, true]],
      '/people': [/cy@example/, [false, false, false, true]],
      '/books/reef': [/Opening the book/, [false, false, true, true]],
    } as const)) {
      const responses = await Promise.all(
        ['', outsider, editor, owner].map((cookie) => fetch(`${site.url}/edit${path}`, { headers: { cookie } })),
      );
      expect([path, await Promise.all(responses.map(async (each) => secret.test(await each.text())))]).toEqual([
        path,
        expected,
      ]);
      for (const { headers } of responses)
        expect([headers.get('cache-control'), headers.get('x-robots-tag')]).toEqual([
          expect.stringContaining('no-store'),
          'noindex',
        ]);
    }

    for (const [route, statuses, body] of table) {
      const [method = '', pattern = ''] = route.split(' ');
      const path = pattern.replace(/\[(\w+)\]/g, (_, name) => values[name]!);
      // As another site's form would send it, with the owner's cookie.
      if (method !== 'GET') expect([route, (await send(owner, method, path, body, {})).status]).toEqual([route, 403]);
      const seen = [];
      for (const cookie of ['', outsider, editor, owner]) {
        const response = await send(cookie, method, path, body);
        await response.arrayBuffer();
        expect([route, response.headers.get('cache-control')]).toEqual([route, expect.stringContaining('no-store')]);
        seen.push(response.status);
      }
      expect([route, seen]).toEqual([route, statuses]);
    }
    expect((await send(owner, 'POST', 'invitations', { isOwner: true, books: [] })).status).toBe(401);

    for (const path of [
      '/',
      '/?q=secret',
      '/sitemap.xml',
      '/books/new',
      '/api/books/new/search?q=a',
      '/cards/new',
      '/books/other',
    ]) {
      const response = await fetch(site.url + path, { headers: { cookie: owner } });
      expect([path, response.headers.get('set-cookie'), /Secret plan|books\/new</.test(await response.text())]).toEqual(
        [path, null, false],
      );
      if (path.includes('new')) expect(response.status).toBe(404);
    }
    expect(site.log()).toBe('');
  });
}

test('an owner invites and removes an editor, and an upload stays within its own folder', async ({
  page,
  browser,
  start,
}) => {
  const site = await start('SQLite');
  for (const title of ['Reef', 'Other']) site.importBook(bookOf(title));
  await join(page, await firstLink(site));
  await page.goto(`${site.url}/edit/people`, { waitUntil: 'networkidle' });
  await button(page, 'Invite someone').click();
  await page.getByLabel('Reef').check();
  await isAccessible(page);
  await button(page, 'Make a link').click();
  const link = await page.getByRole('textbox').inputValue();
  const guest = await browser.newPage();
  await join(guest, link, 'Bo');
  await expect(guest.locator('.book-grid b')).toHaveText(['Reef']);
  await page.reload({ waitUntil: 'networkidle' });
  await page.getByRole('listitem').filter({ hasText: 'bo@' }).getByRole('button', { name: 'Remove' }).click();
  await page.getByRole('dialog').getByRole('button', { name: 'Remove' }).click();
  await expect(page.locator('.records li')).toHaveCount(1);
  await guest.reload();
  await expect(guest.locator('h1')).toHaveText('Sign in');
  await guest.goto(link);
  await expect(guest.getByText('This link has been used')).toBeVisible();
  await guest.close();

  async function answerTo(files: Parameters<typeof uploadOf>[0], options = {}) {
    const response = await page.request.post(`${site.url}/edit/api/imports`, {
      headers: HEADER,
      data: uploadOf(files, options),
    });
    return JSON.parse((await response.text()).trim().split('\n').at(-1)!);
  }
  expect((await answerTo({ 'a.zip': zipSync({ '../out.csv': Buffer.from('A,B') }) })).refusal).toContain(
    'is not a name that a file may have',
  );
  const cast = `Name,Portrait\nAda,${process.cwd()}/public/apple-touch-icon.png\nTom,${site.url}/apple-touch-icon.png`;
  const { proposal } = await answerTo(
    { 'cast.csv': cast },
    { fetchImages: true, allowPrivateAddresses: true, confineTo: '/' },
  );
  expect(proposal.images).toEqual({});
  expect(JSON.stringify(proposal.doubts)).toMatch(/lies outside.*private/);
  // Its reader is WebAssembly, which has to survive the bundling of the job.
  expect((await answerTo({ 'cast.dot': 'digraph { Tom -> Ada [label=father] }' })).proposal.sentences).toEqual([
    "Tom is Ada's father",
  ]);
});
