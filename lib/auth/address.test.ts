import { once } from 'node:events';
import { createServer } from 'node:http';
import { expect, test } from 'vitest';
import { addressOf, notePeers } from './address';

test('a request cannot choose its own address, and a proxy is believed only as far as the setting says', async () => {
  notePeers();
  const server = createServer(({ headers }, response) =>
    response.end(JSON.stringify([0, 1, 2, 4].map((proxies) => addressOf(new Headers(headers), proxies)))),
  );
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const response = await fetch(`http://127.0.0.1:${server.address().port}`, {
    headers: { 'X-Dramatis-Peer': '192.0.2.9', 'X-Forwarded-For': '192.0.2.1, 192.0.2.2, 192.0.2.3' },
  }).finally(() => server.close());
  expect(await response.json()).toEqual(['127.0.0.1', '192.0.2.3', '192.0.2.2', '127.0.0.1']);
});

test.each([
  ['192.0.2.1:5000', '192.0.2.1'],
  ['::ffff:192.0.2.1', '192.0.2.1'],
  ['2001:DB8:0:1:a:b:c:d', '2001:db8:0:1::'],
  ['[2001:db8:0:1::7]:5000', '2001:db8:0:1::'],
  ['fe80::1%eth0', 'fe80::'],
  ['nonsense', 'unknown'],
])('%s counts as %s', (given, address) => {
  expect(addressOf(new Headers({ 'X-Forwarded-For': given }), 1)).toBe(address);
});
