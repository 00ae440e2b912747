import { expect } from '@playwright/test';
import { button, firstLink, isAccessible, join, PASSWORD } from './support/editor';
import { HEADER, ROUTES } from './support/editor-api';
import { ENGINES, test } from './support/engines';

// What needs the built site. app/edit/api/access.test.ts has who may call each route.

const bookOf = (title: string) => ({ title, characters: [{ id: 'ada', name: 'Ada' }] });

const sender =
  ({ url }: { url: string }) =>
  (cookie: string, method: string, path: string, data?: unknown, headers = {}) =>
    fetch(`${url}/edit/api/${path}`, {
      method,
      headers: { ...HEADER, ...headers, cookie },
      body: JSON.stringify(data),
    });

for (const engine of ENGINES) {
  test(`on ${engine}, the editor’s pages show each person only their own, no cache keeps them, and readers see no draft`, async ({
    start,
  }) => {
    const site = await start(engine);
    for (const title of ['Reef', 'Other']) site.importBook(bookOf(title));
    const send = sender(site);
    async function account(name: string, link: string) {
      const joined = await send('', 'POST', 'join', {
        token: link.trim().replace(/.*\//, ''),
        name,
        email: `${name}@example.org`,
        password: PASSWORD,
      });
      return joined.headers.get('set-cookie')!.split(';')[0]!;
    }
    const owner = await account('ann', await firstLink(site));
    const [outsider, editor] = [
      await account('bo', site.dramatis('invite', '--book', 'other').stdout),
      await account('cy', site.dramatis('invite', '--book', 'reef').stdout),
    ];
    expect((await send(owner, 'POST', 'books', { slug: 'new', title: 'Secret plan', language: 'en' })).ok).toBe(true);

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

    // Signing out comes last.
    for (const route of [...ROUTES.filter((each) => each !== 'DELETE session'), 'DELETE session']) {
      const [method = '', pattern = ''] = route.split(' ');
      for (const cookie of ['', owner]) {
        const response = await send(cookie, method, pattern.replace(/\[\w+\]/g, 'reef'));
        await response.arrayBuffer();
        expect([route, response.headers.get('cache-control')]).toEqual([route, expect.stringContaining('no-store')]);
      }
    }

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

for (const [TRUSTED_PROXY_COUNT, status] of Object.entries({ 0: 429, 1: 400 }))
  test(`behind ${TRUSTED_PROXY_COUNT} proxies, an eleventh guess with another forwarded address gets ${status}`, async ({
    start,
  }) => {
    const send = sender(await start('SQLite', { TRUSTED_PROXY_COUNT }));
    // Too long to be hashed, which saves the time.
    const guess = { email: 'ann@example.org', password: 'x'.repeat(200) };
    const statuses = [];
    for (let n = 0; n <= 10; n++) {
      const claims = { 'X-Forwarded-For': `192.0.2.${n}`, 'X-Dramatis-Peer': `192.0.2.${n}` };
      statuses.push((await send('', 'POST', 'session', guess, claims)).status);
    }
    expect(statuses).toEqual([...Array(10).fill(400), status]);
  });

test('an owner invites and removes an editor', async ({ page, browser, start }) => {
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
});
