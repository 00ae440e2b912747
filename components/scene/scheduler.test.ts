import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { HIGH, LOW } from './quality';
import { Scheduler } from './scheduler';

beforeEach(() => void vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout', 'performance'] }));
afterEach(() => void vi.useRealTimers().unstubAllGlobals());

/** `frameMs` is how long the page takes over a frame, and `drawMs` how long the renderer does, one after another. */
function onDevice(frameMs: (frame: number) => number, drawMs = 1) {
  let queue = Promise.resolve();
  const draw = vi.fn(() => (queue = queue.then(() => new Promise((resolve) => setTimeout(resolve, drawMs)))));
  const hooks = { draw, onActivity: vi.fn(), onFault: vi.fn() };
  vi.stubGlobal('requestAnimationFrame', (run) => setTimeout(run, frameMs(draw.mock.calls.length)));
  vi.stubGlobal('cancelAnimationFrame', clearTimeout);
  return { scheduler: new Scheduler(hooks, HIGH), lastQuality: () => draw.mock.lastCall[0].quality, ...hooks };
}

test('requests for a frame merge into one', async () => {
  const { scheduler, draw } = onDevice(() => 16);
  scheduler.requestFrame();
  scheduler.requestFrame();
  await vi.runAllTimersAsync();
  expect(draw).toHaveBeenCalledOnce();
});

test.each([
  ['frames that keep running long', () => 60, 1, LOW],
  ['a renderer that cannot keep up', () => 16, 60, LOW],
  ['quick frames', () => 16, 1, HIGH],
  ['a long frame now and then', (frame: number) => (frame % 4 ? 16 : 200), 1, HIGH],
])('%s: whether quality steps down', async (_, frameMs, drawMs, quality) => {
  const { scheduler, lastQuality } = onDevice(frameMs, drawMs);
  scheduler.setMoving(true);
  scheduler.tween(5000, () => undefined);
  await vi.runAllTimersAsync();
  expect(lastQuality()).toBe(quality);
});

test("the sky's own slow pace is not taken for a struggle", async () => {
  const { scheduler, draw, lastQuality } = onDevice(() => 33);
  scheduler.setMoving(true);
  await vi.runAllTimersAsync();
  expect(draw.mock.calls.length).toBeGreaterThan(100);
  expect(lastQuality()).toBe(HIGH);
});

test('frames do not queue behind a slow renderer, and the last one is still drawn', async () => {
  const { scheduler, draw } = onDevice(() => 16, 1000);
  scheduler.setMoving(true);
  scheduler.tween(500, () => undefined);
  await vi.advanceTimersByTimeAsync(900);
  expect(draw).toHaveBeenCalledTimes(2);
  await vi.advanceTimersByTimeAsync(200);
  expect(draw.mock.lastCall[0].isTweening).toBe(false);
});

test('rest begins only once the last frame has been drawn', async () => {
  const { scheduler, onActivity } = onDevice(() => 16, 1000);
  scheduler.requestFrame();
  await vi.advanceTimersByTimeAsync(900);
  expect(onActivity).not.toHaveBeenCalled();
  await vi.runAllTimersAsync();
  expect(onActivity).toHaveBeenLastCalledWith(false);
});
