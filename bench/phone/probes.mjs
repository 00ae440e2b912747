// Instruments for the benchmark and the browser tests alike. They watch the browser's own interfaces, so they work on
// any page, and the product has no hooks for them.
import { gzipSync } from 'node:zlib';
import { addScriptEverywhere, evaluateEverywhere, inEachSession } from './threads.mjs';

const sum = (numbers) => numbers.reduce((total, number) => total + number, 0);

/** Keeps in `frameLog` the frame requests, the draw calls, and when each drawn frame ended, by the system's clock. */
function keepFrameLog() {
  const log = (self.frameLog = { requests: 0, draws: 0, frames: [] });
  // A worker's canvas is on the screen if the page handed it over, and not if the worker made it.
  const unseen = new WeakSet();
  self.OffscreenCanvas = new Proxy(OffscreenCanvas, {
    construct(Canvas, size) {
      const canvas = new Canvas(...size);
      unseen.add(canvas);
      return canvas;
    },
  });
  let isDrawing = false;
  const count = ({ canvas }) => {
    if (unseen.has(canvas) || canvas.isConnected === false) return;
    log.draws++;
    if (!isDrawing)
      queueMicrotask(() => ((isDrawing = false), log.frames.push(performance.timeOrigin + performance.now())));
    isDrawing = true;
  };
  for (const [{ prototype }, methods] of [
    [self.CanvasRenderingContext2D ?? OffscreenCanvasRenderingContext2D, ['clearRect', 'drawImage']],
    [WebGL2RenderingContext, ['clear', 'drawArrays', 'drawElements']],
  ]) {
    for (const method of methods) {
      const original = prototype[method];
      prototype[method] = function (...args) {
        count(this);
        return original.apply(this, args);
      };
    }
  }
  const request = requestAnimationFrame;
  self.requestAnimationFrame = (callback) => (log.requests++, request(callback));
}

/** Call before the page loads. */
export const logFrames = (page) => addScriptEverywhere(page, keepFrameLog);

/** The page's time, as `drawnFrames` counts it. */
export const now = (page) => page.evaluate(() => performance.timeOrigin + performance.now());

/** When each frame so far ended. Needs `logFrames`. */
export const drawnFrames = async (page) => (await evaluateEverywhere(page, () => self.frameLog?.frames ?? [])).flat();

/** How many frame requests and draw calls there are while `wait` runs. Needs `logFrames`. */
export async function activityDuring(page, wait) {
  const count = async () => sum(await evaluateEverywhere(page, () => self.frameLog.requests + self.frameLog.draws));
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

/** The sum of all layout shifts since the page began to load. */
export const layoutShift = (page) =>
  page.evaluate(() => {
    const observer = new PerformanceObserver(() => undefined);
    observer.observe({ type: 'layout-shift', buffered: true });
    return observer.takeRecords().reduce((sum, shift) => sum + shift.value, 0);
  });

export const gzipKilobytes = (scripts) => sum([...scripts.values()].map((body) => gzipSync(body).length)) / 1000;

/** The bodies of the scripts that a page has fetched: those that its HTML names, and those that came later. */
export async function scriptsOf(page) {
  // The page names the island too, to fetch it ahead, but does not run it.
  const html = (await (await page.request.get(page.url())).text()).replace(/island = \[.*?\];/, '');
  const urls = await page.evaluate(() => performance.getEntriesByType('resource').map(({ name }) => name));
  const scripts = { first: new Map(), later: new Map() };
  for (const url of urls.filter((each) => each.endsWith('.js'))) {
    const { pathname } = new URL(url);
    scripts[html.includes(pathname) ? 'first' : 'later'].set(pathname, await (await page.request.get(url)).body());
  }
  const inlined = html.match(/(?<=<script>)\(self\.webpackChunk.*?(?=<\/script>)/g);
  if (inlined) scripts.first.set('inlined', Buffer.from(inlined.join('')));
  return scripts;
}

/** The bytes of the JavaScript heap, and those of them that are not code, which the engine compiles as it warms up. */
async function heapOf(session) {
  let text = '';
  session.on('HeapProfiler.addHeapSnapshotChunk', ({ chunk }) => (text += chunk));
  await session.send('HeapProfiler.takeHeapSnapshot');
  const { snapshot, nodes } = JSON.parse(text);
  const { node_fields: fields, node_types: types } = snapshot.meta;
  const [sizeAt, sums] = [fields.indexOf('self_size'), { heap: 0, data: 0 }];
  for (let node = 0; node < nodes.length; node += fields.length) {
    const type = types[0][nodes[node]];
    // The browser's own objects, among them the debugger's record of each request.
    if (type === 'native') continue;
    sums.heap += nodes[node + sizeAt];
    if (type !== 'code') sums.data += nodes[node + sizeAt];
  }
  return sums;
}

async function holdingsOf(session) {
  const count = async (type) => {
    const prototype = await session.send('Runtime.evaluate', { expression: `self.${type}?.prototype ?? {}` });
    const { objects } = await session.send('Runtime.queryObjects', { prototypeObjectId: prototype.result.objectId });
    const { result } = await session.send('Runtime.callFunctionOn', {
      objectId: objects.objectId,
      functionDeclaration: 'function () { return this.filter(({ width }) => width !== 0).length; }',
    });
    return result.value;
  };
  const countAll = async (...types) => sum(await Promise.all(types.map(count)));
  return {
    ...(await heapOf(session)),
    textures: await countAll('ImageBitmap', 'WebGLTexture'),
    contexts: await countAll('WebGL2RenderingContext', 'CanvasRenderingContext2D', 'OffscreenCanvasRenderingContext2D'),
  };
}

/** What the page and its worker hold after a garbage collection. Textures are open bitmaps, and their copies in WebGL. */
export async function holdings(page) {
  const threads = await inEachSession(page, holdingsOf);
  return Object.fromEntries(Object.keys(threads[0]).map((kind) => [kind, sum(threads.map((thread) => thread[kind]))]));
}

/** Selects `count` characters, each once the page of the last has come. It goes to those it has seen least, of all or `among` some. */
export const roam = (page, count, { among } = {}) =>
  page.evaluate(
    async ([times, allowed]) => {
      const frame = () => new Promise(requestAnimationFrame);
      const visits = (window.visits ??= {});
      const visitsTo = ({ dataset: { character } }) =>
        allowed?.includes(character) === false ? Infinity : (visits[character] ?? 0);
      // An embed keeps its address.
      const isAt = (path) => location.pathname === path || location.pathname.startsWith('/embed/');
      for (let done = 0; done < times; done++) {
        const links = [...document.querySelectorAll('a[data-ring]:not([data-ring=centre])')];
        const [link] = links.sort((a, b) => visitsTo(a) - visitsTo(b));
        const { pathname } = link;
        visits[link.dataset.character] = visitsTo(link) + 1;
        link.click();
        while (!isAt(pathname) || document.querySelector('a[data-ring=centre]').pathname !== pathname) await frame();
        await frame();
      }
    },
    [count, among],
  );
