import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { HIGH } from './quality';
import { Scheduler } from './scheduler';

beforeEach(() => void vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout', 'performance'] }));
afterEach(() => void vi.useRealTimers().unstubAllGlobals());

function onDevice(frameMs: (frame: number) => number) {
  const hooks = { draw: vi.fn(), onActivity: vi.fn(), onStruggle: vi.fn() };
  vi.stubGlobal('requestAnimationFrame', (run) => setTimeout(run, frameMs(hooks.draw.mock.calls.length)));
  vi.stubGlobal('cancelAnimationFrame', clearTimeout);
  return { scheduler: new Scheduler(hooks, HIGH), ...hooks };
}

test('requests for a frame merge into one', () => {
  const { scheduler, draw } = onDevice(() => 16);
  scheduler.requestFrame();
  scheduler.requestFrame();
  vi.runAllTimers();
  expect(draw).toHaveBeenCalledOnce();
});

test.each([
  ['frames that keep running long', () => 60, true],
  ['quick frames', () => 16, false],
  ['a long frame now and then', (frame: number) => (frame % 4 ? 16 : 200), false],
])('%s: whether quality steps down', (_, frameMs, isStruggling) => {
  const { scheduler, onStruggle } = onDevice(frameMs);
  scheduler.setMoving(true);
  scheduler.tween(5000, () => undefined);
  vi.runAllTimers();
  expect(onStruggle.mock.calls.length > 0).toBe(isStruggling);
});

test("the sky's own slow pace is not taken for a struggle", () => {
  const { scheduler, draw, onStruggle } = onDevice(() => 33);
  scheduler.setMoving(true);
  vi.runAllTimers();
  expect(draw.mock.calls.length).toBeGreaterThan(100);
  expect(onStruggle).not.toHaveBeenCalled();
});
