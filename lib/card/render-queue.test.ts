import { expect, it, vi } from 'vitest';
import { RenderQueue } from './render-queue';

const limits = { bytes: 20, atOnce: 1, waiting: 1 };
const tenBytes = () => vi.fn(async () => new Uint8Array(10));

it('renders once for requests that come together or later', async () => {
  const [queue, render] = [new RenderQueue(limits), tenBytes()];
  await Promise.all([1, 2, 3, 4].map(() => queue.render({ id: 'a' }, render)));
  await queue.render({ id: 'a' }, render);
  expect(render).toHaveBeenCalledOnce();
});

it('forgets the least recently used to stay within its bytes', async () => {
  const [queue, render] = [new RenderQueue(limits), tenBytes()];
  for (const content of 'abaca') await queue.render(content, render);
  expect(render).toHaveBeenCalledTimes(3);
  await queue.render('b', render);
  expect(render).toHaveBeenCalledTimes(4);
});

it('renders in turn, and turns away what the queue has no room for', async () => {
  const [queue, second] = [new RenderQueue(limits), tenBytes()];
  let finish;
  const first = vi.fn(() => new Promise<Uint8Array>((resolve) => (finish = resolve)));
  const images = [queue.render('a', first), queue.render('b', second)];
  await vi.waitUntil(() => finish);
  expect(await queue.render('c', tenBytes())).toBeUndefined();
  expect(second).not.toHaveBeenCalled();
  finish(new Uint8Array(5));
  const [a, b] = await Promise.all(images);
  expect(a!.etag).not.toBe(b!.etag);
  expect(await queue.render('c', tenBytes())).toBeDefined();
});

it('does not remember a failure', async () => {
  const queue = new RenderQueue(limits);
  await expect(queue.render('a', () => Promise.reject(new Error('no fonts')))).rejects.toThrow('no fonts');
  expect((await queue.render('a', tenBytes()))?.bytes).toHaveLength(10);
});
