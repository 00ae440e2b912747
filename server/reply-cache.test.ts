import { expect, test } from 'vitest';
import { ReplyCache } from './reply-cache';

const replyOf = (bytes, status = 200, headers = { 'cache-control': 'public' }) => ({
  status,
  headers,
  body: Buffer.alloc(bytes),
});

test.each([0, 20_000])('a flood of replies of %i bytes stays within the budget, and spares a page in use', (bytes) => {
  const cache = new ReplyCache(2 ** 20);
  const keys = Array.from({ length: 2000 }, (_, index) => `${index}`);
  cache.keep('popular', replyOf(bytes));
  for (const key of keys) {
    cache.keep(key, replyOf(bytes));
    expect(cache.get('popular')).toBeDefined();
  }
  const kept = keys.filter((key) => cache.get(key));
  expect(kept).toContain('1999');
  expect(kept.length * (bytes + 1000)).toBeLessThan(2 ** 20);
});

test('neither a failure nor anything at all without a budget is kept', () => {
  const [cache, none] = [new ReplyCache(2 ** 20), new ReplyCache(0)];
  cache.keep('a', replyOf(1, 404));
  none.keep('a', replyOf(1));
  expect([cache.get('a'), none.get('a')]).toEqual([undefined, undefined]);
});
