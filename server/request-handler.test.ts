import { once } from 'node:events';
import { createServer, request as httpRequest } from 'node:http';
import { text } from 'node:stream/consumers';
import { afterEach, expect, test } from 'vitest';
import { CachedRenderer } from './cached-renderer';
import { renderer } from './renderer';
import { ReplyCache } from './reply-cache';
import { requestHandler } from './request-handler';

let server;
afterEach(() => server.close());

/** The layer around an app that echoes what it was given, with these headers. */
async function layerAround(headers, revision = () => 'first') {
  let count = 0;
  const app = async (request, response) => {
    const { method, url } = request;
    const echo = { method, url, cookie: request.headers.cookie, body: await text(request), count: ++count };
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
  const revisions = ['first', 'second'];
  const ask = await layerAround({}, () => revisions.shift() ?? 'first');
  await ask('/books/harbour');
  expect((await ask('/books/harbour')).echo.count).toBe(2);
});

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
