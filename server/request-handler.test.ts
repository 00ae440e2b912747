import { once } from 'node:events';
import { createServer, request as httpRequest } from 'node:http';
import { text } from 'node:stream/consumers';
import { promisify } from 'node:util';
import { afterEach, expect, test, vi } from 'vitest';
import { revisionsRead } from '@/lib/store/snapshots';
import { CachedRenderer } from './cached-renderer';
import { renderer } from './renderer';
import { ReplyCache } from './reply-cache';
import { requestHandler } from './request-handler';

let server;
afterEach(() => server.close().closeAllConnections());

/** The layer around an app that echoes what it was given, with these headers, once it has done `work`. */
async function layerAround(headers, { revision = () => 'first', work = (url) => url } = {}) {
  let count = 0;
  const app = async (request, response) => {
    const { method, url } = request;
    const echo = { method, url, cookie: request.headers.cookie, body: await text(request), count: ++count };
    await work(url);
    revisionsRead.publish('first');
    for (const [name, value] of Object.entries(headers)) response.setHeader(name, value);
    response.end(JSON.stringify(echo));
  };
  const parts = {
    store: { revision },
    render: renderer(app, false),
    cache: new ReplyCache(2 ** 20),
    version: () => '',
  };
  server = createServer(requestHandler(app, new CachedRenderer(parts), false)).listen(0, '127.0.0.1');
  await once(server, 'listening');
  return async (path, { body, ...options } = {}) => {
    const asking = httpRequest({ host: '127.0.0.1', port: server.address().port, path, agent: false, ...options });
    const [response] = await once(asking.end(body), 'response');
    const sent = await text(response);
    return { status: response.statusCode, headers: response.headers, echo: sent.startsWith('{') && JSON.parse(sent) };
  };
}

test('methods, cookies and bodies reach the app, and its cookies come back', async () => {
  const ask = await layerAround({ 'set-cookie': ['a=1', 'b=2'] });
  for (const [method, body] of [
    ['POST', 'words'],
    ['PUT', 'more'],
    ['GET', ''],
  ]) {
    const { echo, headers } = await ask('/edit/book', { method, body, headers: { cookie: 'session=1' } });
    expect(echo).toMatchObject({ method, body, cookie: 'session=1' });
    expect(headers['set-cookie']).toEqual(['a=1', 'b=2']);
  }
});

test('a reader’s page is shown no cookie, takes no write, and is kept', async () => {
  const ask = await layerAround({});
  await ask('/books/harbour', { headers: { cookie: 'session=1' } });
  expect((await ask('/books/harbour')).echo).toEqual({ method: 'GET', url: '/books/harbour', body: '', count: 1 });
  expect(await ask('/books/harbour', { method: 'POST' })).toMatchObject({
    status: 405,
    headers: { allow: 'GET, HEAD' },
  });
});

test.each([
  { 'cache-control': 'private, max-age=60' },
  { 'cache-control': 'no-store' },
  { 'cache-control': 'public, max-age=60', 'set-cookie': 'a=1' },
])('a reply with %j is neither kept nor made public', async (own) => {
  const ask = await layerAround(own);
  let count = 0;
  for (const url of ['/books/harbour', '/', '/edit', '/fonts/a.css'].flatMap((each) => [each, each])) {
    const { echo, headers } = await ask(url);
    expect([echo.count, headers.etag]).toEqual([++count, undefined]);
    expect(headers['cache-control']).toMatch(/^(private|no-store)/);
  }
});

test('a reply rendered across an import is not kept under the earlier revision', async () => {
  const work = vi.fn().mockImplementationOnce(() => revisionsRead.publish('second'));
  const ask = await layerAround({}, { work });
  await ask('/books/harbour');
  expect((await ask('/books/harbour')).echo.count).toBe(2);
});

/** Sends requests for which the app waits until `release` is called, and waits until the layer has them all. */
async function heldUp(urls, headers = {}) {
  let release;
  const released = new Promise((resolve) => (release = resolve));
  const [revision, work] = [vi.fn(() => 'first'), vi.fn((url) => urls.includes(url) && released)];
  const ask = await layerAround(headers, { revision, work });
  const leaving = urls.map(() => new AbortController());
  const replies = urls.map((url, index) => ask(url, { signal: leaving[index].signal }).catch(() => undefined));
  await expect.poll(() => revision.mock.calls.length).toBe(urls.length);
  return { ask, work, leaving, finish: () => (release(), Promise.all(replies)) };
}

test('identical requests share one render, and one place among the renders', async () => {
  const { ask, finish } = await heldUp(Array(6).fill('/books/harbour'));
  expect((await ask('/books/island')).echo.count).toBe(2);
  expect((await finish()).map(({ echo }) => echo.count)).toEqual(Array(6).fill(1));
});

test('identical requests share no reply that is personal', async () => {
  const { finish } = await heldUp(Array(3).fill('/books/harbour'), { 'set-cookie': 'a=1' });
  expect((await finish()).map(({ echo }) => echo.count).sort()).toEqual([1, 2, 3]);
});

test('a render that waits its turn is dropped only if all who asked for it have left', async () => {
  const pages = [1, 2, 3, 4, 5, 5, 6, 6].map((page) => `/books/harbour?page=${page}`);
  const { work, leaving, finish } = await heldUp(pages);
  for (const index of [4, 6, 7]) leaving[index].abort();
  await expect.poll(promisify(server.getConnections.bind(server))).toBe(5);
  expect((await finish())[5].status).toBe(200);
  expect(work.mock.calls.flat()).toEqual(pages.slice(0, 5));
});

test.each(['/books/harbour/map', '/api/books/harbour/map', '/embed/harbour'])(
  'many chapters of %s hold up neither that book’s pages nor another’s map',
  async (map) => {
    const { ask, finish } = await heldUp([1, 2, 3, 4, 5, 6].map((upto) => `${map}?upto=${upto}`));
    for (const url of ['/books/harbour', '/books/island/map']) expect((await ask(url)).status).toBe(200);
    expect((await finish()).map(({ status }) => status)).toEqual(Array(6).fill(200));
  },
);

const DATE = 'Tue, 01 Dec 2026 00:00:00 GMT';
const EARLIER = 'Mon, 30 Nov 2026 00:00:00 GMT';

test.each([
  [{ 'if-none-match': '*' }, 304],
  [{ 'if-none-match': 'W/"a"', 'cache-control': 'no-cache' }, 304],
  [{ 'if-modified-since': DATE }, 304],
  [{ 'if-modified-since': EARLIER }, 200],
  [{ 'if-modified-since': 'never' }, 200],
  [{ 'if-modified-since': DATE, 'if-none-match': '"b"' }, 200],
  [{ 'if-match': '"b", "a"' }, 200],
  [{ 'if-match': '"b"' }, 412],
  [{ 'if-unmodified-since': EARLIER }, 412],
])('%j gets a %i', async (headers, status) => {
  const ask = await layerAround({ 'cache-control': 'public', etag: '"a"', 'last-modified': DATE });
  expect((await ask('/icon.svg', { headers })).status).toBe(status);
});

test('a target may be a whole URL, whose host counts for nothing', async () => {
  const ask = await layerAround({});
  expect((await ask('http://books.example/books/harbour?upto=2')).echo.url).toBe('/books/harbour?upto=2');
  expect((await ask('http://books.example')).echo.url).toBe('/');
  expect((await ask('http://books.example/edit', { method: 'POST' })).echo.url).toBe('/edit');
});
