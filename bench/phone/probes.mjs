// Instruments for the benchmark and the browser tests alike. They watch the browser's own interfaces, so they work on
// any page, and the product has no hooks for them.
import { gzipSync } from 'node:zlib';

/** An init script. Keeps in `window.frameLog` the frame requests, the draw calls, and when each drawn frame ended. */
export function logFrames() {
  const log = (window.frameLog = { requests: 0, draws: 0, frames: [], onFrame: undefined });
  for (const [{ prototype }, methods] of [
    [CanvasRenderingContext2D, ['clearRect', 'drawImage']],
    [WebGL2RenderingContext, ['clear', 'drawArrays', 'drawElements']],
  ]) {
    for (const method of methods) {
      const original = prototype[method];
      prototype[method] = function (...args) {
        if (this.canvas.isConnected) log.draws++;
        return original.apply(this, args);
      };
    }
  }
  const request = window.requestAnimationFrame;
  window.requestAnimationFrame = (callback) => {
    log.requests++;
    return request((time) => {
      const before = log.draws;
      callback(time);
      if (log.draws === before) return;
      log.frames.push(performance.now());
      log.onFrame?.();
    });
  };
}

/** How many frame requests and draw calls there are while `wait` runs. Needs `logFrames`. */
export async function activityDuring(page, wait) {
  const count = () => page.evaluate(() => window.frameLog.requests + window.frameLog.draws);
  const before = await count();
  await wait();
  return (await count()) - before;
}

/** An automated browser never hides a tab, so the page is told that it is hidden while its frames keep coming. */
const setHidden = (page, isHidden) =>
  page.evaluate((value) => {
    Object.defineProperty(document, 'hidden', { value, configurable: true });
    document.dispatchEvent(new Event('visibilitychange'));
  }, isHidden);

/** The ways to bring the stage to rest other than leaving it alone, each with its undoing. */
export const RESTS = {
  'in a hidden tab': (page, isOn) => setHidden(page, isOn),
  'off screen': (page, isOn) => page.evaluate((top) => scrollTo({ top }), isOn ? 2000 : 0),
  'when paused': (page, isOn) => page.getByRole('button', { name: isOn ? 'Pause motion' : 'Play motion' }).tap(),
  'under reduced motion': (page, isOn) => page.emulateMedia({ reducedMotion: isOn ? 'reduce' : 'no-preference' }),
};

/** The sum of all layout shifts since the page began to load, but for those that answer an input. */
export const layoutShift = (page) =>
  page.evaluate(() => {
    const observer = new PerformanceObserver(() => undefined);
    observer.observe({ type: 'layout-shift', buffered: true });
    return observer.takeRecords().reduce((sum, shift) => sum + (shift.hadRecentInput ? 0 : shift.value), 0);
  });

export const gzipKilobytes = (bodies) => bodies.reduce((sum, body) => sum + gzipSync(body).length, 0) / 1000;

/** The bodies of the scripts that a page has fetched: those that its HTML names, and those that came later. */
export async function scriptsOf(page) {
  const html = await (await page.request.get(page.url())).text();
  const urls = await page.evaluate(() => performance.getEntriesByType('resource').map(({ name }) => name));
  const scripts = { first: new Map(), later: new Map() };
  for (const url of urls.filter((each) => each.endsWith('.js'))) {
    const { pathname } = new URL(url);
    scripts[html.includes(pathname) ? 'first' : 'later'].set(pathname, await (await page.request.get(url)).body());
  }
  return scripts;
}

/** What the page holds on to after a garbage collection. Textures are bitmaps, and their copies in WebGL. */
export async function holdings(page) {
  const session = await page.context().newCDPSession(page);
  const count = async (type) => {
    const objectGroup = 'holdings';
    const { result } = await session.send('Runtime.evaluate', { expression: `${type}.prototype`, objectGroup });
    const { objects } = await session.send('Runtime.queryObjects', { prototypeObjectId: result.objectId, objectGroup });
    await session.send('Runtime.releaseObjectGroup', { objectGroup });
    return Number(/\d+/.exec(objects.description));
  };
  await session.send('HeapProfiler.collectGarbage');
  const textures = (await count('ImageBitmap')) + (await count('WebGLTexture'));
  const contexts = (await count('WebGL2RenderingContext')) + (await count('CanvasRenderingContext2D'));
  await session.send('HeapProfiler.collectGarbage');
  const { usedSize } = await session.send('Runtime.getHeapUsage');
  await session.detach();
  return { heap: usedSize, textures, contexts };
}

/** Selects `count` characters one after another, each once the page of the last has come, roaming over the cast. */
export const roam = (page, count) =>
  page.evaluate(async (times) => {
    const frame = () => new Promise(requestAnimationFrame);
    for (let done = 0; done < times; done++) {
      window.roamed = (window.roamed ?? 0) + 1;
      const links = document.querySelectorAll('a[data-ring]:not([data-ring=centre])');
      const link = links[(window.roamed * 7) % links.length];
      const { pathname } = link;
      link.click();
      while (location.pathname !== pathname || document.querySelector('a[data-ring=centre]').pathname !== pathname)
        await frame();
      await frame();
    }
  }, count);
