import { PEERS } from '../baselines/serve.mjs';
import { CHARACTER, onPhone, untilMarked } from './browser.mjs';
import { medians, row } from './figures.mjs';
import { layoutShift } from './probes.mjs';

/** The "Slow 4G" of Chrome's developer tools. */
export const SLOW_4G = { offline: false, latency: 562.5, downloadThroughput: 180_000, uploadThroughput: 84_375 };

/** An init script. Marks the painting of the first frame with all 37 links, as the peers mark theirs, and then the canvases'. */
function markStage() {
  const markPainted = (name) => setTimeout(() => performance.mark(name));
  const watchLinks = () =>
    requestAnimationFrame(() =>
      document.querySelectorAll('a[data-ring]').length < 37 ? watchLinks() : markPainted('readable'),
    );
  watchLinks();
  // Looking on every frame would have the slowed page make frames all through its start, which no peer does.
  const awaited = new Map([
    ['live', '[data-stage][data-state=live]'],
    ['clouds', 'canvas[data-layer=sky]'],
  ]);
  new MutationObserver(() => {
    for (const [name, selector] of awaited)
      if (document.querySelector(selector) && awaited.delete(name)) requestAnimationFrame(() => markPainted(name));
  }).observe(document, { subtree: true, childList: true, attributeFilter: ['data-state'] });
}

/** An init script. The page speaks first, since asking it would load Playwright's own script into it in mid-race. */
function announceMarks() {
  new PerformanceObserver((list) => list.getEntries().forEach(({ name }) => console.log(name))).observe({
    type: 'mark',
  });
}

const timesOf = (url, isOurs, slowing) =>
  onPhone(async (page) => {
    const session = await page.context().newCDPSession(page);
    await session.send('Network.enable');
    await session.send('Network.emulateNetworkConditions', SLOW_4G);
    await session.send('Emulation.setCPUThrottlingRate', { rate: slowing });
    if (isOurs) await page.addInitScript(markStage);
    await page.addInitScript(announceMarks);
    await Promise.all([
      page.waitForEvent('console', (message) => message.text() === (isOurs ? 'clouds' : 'readable')),
      page.goto(url, { waitUntil: 'commit' }),
    ]);
    await untilMarked(page, 'first-contentful-paint');
    const [painted, marked, live, clouds] = await page.evaluate(() =>
      ['first-contentful-paint', 'readable', 'live', 'clouds'].map(
        (name) => performance.getEntriesByName(name)[0]?.startTime,
      ),
    );
    return { readable: Math.max(painted, marked), live, clouds, shift: await layoutShift(page) };
  });

const seconds = (ms) => `${(ms / 1000).toFixed(2)} s`;

/** `slowing` is how many times slower the page's processor runs. */
async function race({ site, baselines, runs }, slowing) {
  const { readable, live, clouds, shift, ...peers } = await medians(runs, async () => {
    const times = await timesOf(site + CHARACTER, true, slowing);
    for (const peer of PEERS) times[peer] = (await timesOf(`${baselines.url}/${peer}`, false, slowing)).readable;
    return times;
  });
  const fastest = Math.min(...Object.values(peers));
  const named = (name) => (slowing === 1 ? `${name}, with no processor slowed` : name);
  const against = (name, time, target) =>
    row(
      named(name),
      `${seconds(time)}, ${(time / fastest).toFixed(2)} × the fastest peer`,
      ...(target && slowing > 1 ? [`≤ ${target} ×`, time / fastest <= target] : []),
    );
  return [
    against('Readable, tappable diagram', readable, 0.45),
    against('Live canvas', live),
    against('The scene alive, clouds included', Math.max(live, clouds), 2),
    ...PEERS.map((peer) => row(named(`The same with ${peer}`), seconds(peers[peer]))),
    row(named('Layout shift'), `${Number(shift.toPrecision(2))}`, '0', shift === 0),
  ];
}

/** Chromium slows no worker, and only we use one. So the race is run again with nobody's processor slowed. */
export const load = async (bench) => [...(await race(bench, 4)), ...(await race(bench, 1))];
