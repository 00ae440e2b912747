import { expect, it, vi } from 'vitest';
import { Darkroom } from './darkroom';

const limits = { bytes: 20, atOnce: 1, waiting: 1 };
const tenBytes = () => vi.fn(async () => new Uint8Array(10));

it('renders once for requests that come together or later', async () => {
  const [darkroom, render] = [new Darkroom(limits), tenBytes()];
  await Promise.all([1, 2, 3, 4].map(() => darkroom.print({ id: 'a' }, render)));
  await darkroom.print({ id: 'a' }, render);
  expect(render).toHaveBeenCalledOnce();
});

it('forgets the least recently used to stay within its bytes', async () => {
  const [darkroom, render] = [new Darkroom(limits), tenBytes()];
  for (const content of 'abaca') await darkroom.print(content, render);
  expect(render).toHaveBeenCalledTimes(3);
  await darkroom.print('b', render);
  expect(render).toHaveBeenCalledTimes(4);
});

it('renders in turn, and turns away what the queue has no room for', async () => {
  const [darkroom, second] = [new Darkroom(limits), tenBytes()];
  let finish;
  const first = vi.fn(() => new Promise<Uint8Array>((resolve) => (finish = resolve)));
  const prints = [darkroom.print('a', first), darkroom.print('b', second)];
  await vi.waitUntil(() => finish);
  expect(await darkroom.print('c', tenBytes())).toBeUndefined();
  expect(second).not.toHaveBeenCalled();
  finish(new Uint8Array(5));
  const [a, b] = await Promise.all(prints);
  expect(a!.etag).not.toBe(b!.etag);
  expect(await darkroom.print('c', tenBytes())).toBeDefined();
});

it('does not remember a failure', async () => {
  const darkroom = new Darkroom(limits);
  await expect(darkroom.print('a', () => Promise.reject(new Error('no fonts')))).rejects.toThrow('no fonts');
  expect((await darkroom.print('a', tenBytes()))?.bytes).toHaveLength(10);
});
