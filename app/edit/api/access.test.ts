// The routes are called as Next calls them. Those that start a job need the last `npm run build`.
import { randomBytes } from 'node:crypto';
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { zipSync } from 'fflate';
import { sql } from 'kysely';
import sharp from 'sharp';
import { afterEach, expect, test, vi } from 'vitest';
import { HEADER, ROUTES, uploadOf } from '@/e2e/support/editor-api';
import { invite } from '@/lib/auth/invitations';
import { parseBook } from '@/lib/book/parse-book';
import { ENGINES, newFile, open } from '@/lib/store/test-databases.mjs';

const PASSWORD = 'a long password';
const PORTRAIT = readFileSync('public/apple-touch-icon.png');
const HANDLERS = import.meta.glob('./**/route.ts');

afterEach(() => {
  vi.unstubAllEnvs();
  vi.restoreAllMocks();
});

/** `route` is as in ROUTES. The book is Reef. */
async function send(cookie, route, data?, { params = {}, headers = HEADER } = {}) {
  const [method, pattern] = route.split(' ');
  const request = new Request(`http://localhost/edit/api/${pattern}`, {
    method,
    headers: { ...headers, cookie },
    body: Buffer.isBuffer(data) ? data : JSON.stringify(data),
  });
  const own = { ...params, ...(pattern.includes('[book]') && { book: 'reef' }) };
  return (await HANDLERS[`./${pattern}/route.ts`]())[method](request, { params: Promise.resolve(own) });
}

/** Has the routes use a new database, with two books and an owner. */
async function openSite(url) {
  vi.resetModules();
  vi.stubEnv('DATABASE_URL', url);
  const store = await (globalThis.dramatisStore = open(url));
  for (const title of ['Reef', 'Other'])
    await store.save({ book: parseBook({ title, characters: [{ name: 'Ada' }] }).book!, images: new Map() });
  async function account(name, offer) {
    const token = await invite(store.people, { isOwner: false, books: [], ...offer });
    const joined = await send('', 'POST join', { token, name, email: `${name}@example.org`, password: PASSWORD });
    const cookies = joined.headers.getSetCookie();
    expect(cookies).toEqual(Array(2).fill(expect.stringMatching(/; Path=\/edit; HttpOnly; SameSite=Lax$/)));
    return cookies[0].split(';')[0];
  }
  return { store, account, owner: await account('ann', { isOwner: true }) };
}

test.each(ENGINES)(
  'on $name, every route answers a stranger, another book’s editor, the book’s editor and an owner as it should',
  async ({ create }) => {
    const { account, owner } = await openSite(await create());
    const log = vi.spyOn(console, 'error');
    const [outsider, editor] = [await account('bo', { books: ['other'] }), await account('cy', { books: ['reef'] })];
    const picture = [{ name: 'a.png', role: 'portrait', base64: PORTRAIT.toString('base64') }];
    const [key] = await (await send(owner, 'POST books/[book]/images', picture)).json();
    const { epoch } = await (
      await send(owner, 'POST books/[book]/draft', { cursor: { epoch: '', version: 0 }, rows: [] })
    ).json();
    const cursor = { epoch, version: 0 };
    const upload = uploadOf({ 'ties.csv': 'Source,Target\nAda,Tom' });
    const params = { key, number: '1', format: 'gexf', id: 'nobody', hash: 'none' };

    const [OWNERS, EDITORS] = [
      [401, 403, 403],
      [401, 403, 200],
    ];
    const table = [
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
      ['GET books/[book]/model', [...OWNERS, 200]],
      ['POST books/[book]/model', [...OWNERS, 422]],
      ['DELETE books/[book]/model', [...EDITORS, 200]],
      ['GET books/[book]/published', [...EDITORS, 200]],
      ['PUT books/[book]/published', [...EDITORS, 200], cursor],
      ['PATCH books/[book]', [...OWNERS, 409], { slug: 'moved' }],
      ['DELETE books/[book]/published', [...EDITORS, 200]],
      ['GET books/[book]/versions', [...EDITORS, 200]],
      ['GET books/[book]/versions/[number]', [...EDITORS, 200]],
      ['DELETE books/[book]', [...OWNERS, 200]],
      ['DELETE session', [200, 200, 200, 200]],
    ];
    expect(table.map(([route]) => route).sort()).toEqual(ROUTES.toSorted());

    for (const [route, statuses, body] of table) {
      // As another site's form would send it, with the owner's cookie.
      if (!route.startsWith('GET'))
        expect([route, (await send(owner, route, body, { params, headers: {} })).status]).toEqual([route, 403]);
      const seen = [];
      for (const cookie of ['', outsider, editor, owner]) {
        const response = await send(cookie, route, body, { params });
        await response.arrayBuffer();
        seen.push(response.status);
      }
      expect([route, seen]).toEqual([route, statuses]);
    }
    expect((await send(owner, 'POST invitations', { isOwner: true, books: [] })).status).toBe(401);
    expect(log).not.toHaveBeenCalled();
  },
);

test('an invitation to a book that is not there is refused', async () => {
  const { owner } = await openSite(newFile());
  expect((await send(owner, 'POST invitations', { isOwner: false, books: ['reef', 'moved'] })).status).toBe(404);
});

test('an upload stays within its own folder', async () => {
  const { owner } = await openSite(newFile());
  async function answerTo(files, options = {}) {
    const response = await send(owner, 'POST imports', uploadOf(files, options));
    return JSON.parse((await response.text()).trim().split('\n').at(-1)!);
  }
  expect((await answerTo({ 'a.zip': zipSync({ '../out.csv': Buffer.from('A,B') }) })).refusal).toContain(
    'is not a name that a file may have',
  );
  const server = createServer((_, response) => response.end(PORTRAIT));
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const cast = `Name,Portrait\nAda,${process.cwd()}/public/apple-touch-icon.png\nTom,http://127.0.0.1:${server.address().port}/tom.png`;
  const { proposal } = await answerTo(
    { 'cast.csv': cast },
    { fetchImages: true, allowPrivateAddresses: true, confineTo: '/' },
  ).finally(() => server.close());
  expect(proposal.images).toEqual({});
  expect(JSON.stringify(proposal.doubts)).toMatch(/lies outside.*private/);
  // Its reader is WebAssembly, which has to survive the bundling of the job.
  expect((await answerTo({ 'cast.dot': 'digraph { Tom -> Ada [label=father] }' })).proposal.sentences).toEqual([
    "Tom is Ada's father",
  ]);
});

test.each(ENGINES)('on $name, a full disk is called that, and is logged', async ({ name, create, exec }) => {
  const url = await create();
  const { store, owner } = await openSite(url);
  const log = vi.spyOn(console, 'error').mockImplementation(() => undefined);
  // SQLite takes this for a disk with no more room.
  if (name === 'SQLite') await store.engine.write((db) => sql`pragma max_page_count = 1`.execute(db));
  else
    await exec(
      url,
      `create function fail() returns trigger language plpgsql as 'begin raise disk_full; end';
       create trigger fail before insert on editor_images execute function fail()`,
    );
  const noise = sharp(randomBytes(256 * 256 * 3), { raw: { width: 256, height: 256, channels: 3 } });
  const picture = { name: 'a.png', role: 'portrait', base64: (await noise.png().toBuffer()).toString('base64') };
  const response = await send(owner, 'POST books/[book]/images', [picture]);
  expect([response.status, await response.json()]).toEqual([507, { problem: 'diskFull' }]);
  expect(log).toHaveBeenCalledOnce();
});
