// The map against sigma, given the same people, places, lines and names. Needs `npm run build`.
// BENCH_CAST names a file to import in place of the generated dense cast, which has the size of Marvel's.
import { once } from 'node:events';
import { mkdtempSync, rmSync } from 'node:fs';
import { createServer } from 'node:http';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { brotliCompressSync } from 'node:zlib';
import { findBrowser, install } from '../scripts/ready.mjs';
import { serve } from '../scripts/serve.mjs';
import { bundle, toPage } from './baselines/serve.mjs';
import { onPhone, untilMarked, untilState } from './phone/browser.mjs';
import { medians, row, toTable } from './phone/figures.mjs';
import { SLOW_4G } from './phone/load.mjs';
import { activityDuring, drawnFrames, logFrames, now } from './phone/probes.mjs';
import { crowd, dramatis, importInto } from './server-books.mjs';

const PAN_MS = 3000;
/** As MOST_LINES in lib/views/map-style.ts. */
const LINES = 600;

/** An init script. Marks the painting of the first frame that has all the map's links. */
function markStill(count) {
  const look = () => {
    if (document.querySelectorAll('[data-still] a').length < count) requestAnimationFrame(look);
    else setTimeout(() => performance.mark('readable'));
  };
  requestAnimationFrame(look);
}

/** Drags in a circle, with two moves for each frame of a screen. */
async function framesASecond(page, session) {
  const send = (type, angle) =>
    session.send('Input.dispatchMouseEvent', {
      type,
      x: 140 + 55 * Math.cos(angle),
      y: 110 + 55 * Math.sin(angle),
      button: 'left',
      buttons: 1,
    });
  await send('mousePressed', 0);
  const from = await now(page);
  const moves = [];
  for (const start = Date.now(); Date.now() - start < PAN_MS; await sleep(8))
    moves.push(send('mouseMoved', (Date.now() - start) / 200));
  await Promise.all([...moves, send('mouseReleased', 0)]);
  const frames = await drawnFrames(page);
  return (1000 * frames.filter((at) => at > from && at <= from + PAN_MS).length) / PAN_MS;
}

/** Loads over a slow network on a slow processor, and then pans at full speed. `count` is given for our own page. */
const measure = (url, count) =>
  onPhone(async (page) => {
    const session = await page.context().newCDPSession(page);
    await session.send('Network.enable');
    await session.send('Network.emulateNetworkConditions', SLOW_4G);
    await session.send('Emulation.setCPUThrottlingRate', { rate: 4 });
    await logFrames(page);
    if (count) await page.addInitScript(markStill, count);
    await page.goto(url, { waitUntil: 'commit' });
    for (const name of ['readable', 'first-contentful-paint']) await untilMarked(page, name);
    const readable = await page.evaluate(() =>
      Math.max(
        ...['readable', 'first-contentful-paint'].map((name) => performance.getEntriesByName(name)[0].startTime),
      ),
    );
    await session.send('Emulation.setCPUThrottlingRate', { rate: 1 });
    if (count) await untilState(page, 'live', 'resting');
    await sleep(1500);
    const fps = await framesASecond(page, session);
    await sleep(1000);
    return { readable, fps, atRest: await activityDuring(page, () => sleep(1000)) };
  });

/** What our page shows on a phone, for sigma to draw. */
async function castOn(url, { people, ties, bounds }) {
  const { named, scale } = await onPhone(async (page) => {
    await page.route('**/*.js', (route) => route.abort());
    await page.goto(url);
    return page.evaluate(
      (width) => ({
        named: [...document.querySelectorAll('[data-still] b')].map(({ offsetWidth }) => offsetWidth > 0),
        scale: document.querySelector('[data-still] svg').clientWidth / width,
      }),
      bounds.width,
    );
  });
  return {
    nodes: people.map(({ id, x, y, radius, color, label }, index) => {
      return { id, x, y, color, size: radius * scale, label: named[index] ? label : undefined };
    }),
    edges: ties
      .slice(0, LINES)
      .map(([one, other]) => ({ source: people[one].id, target: people[other].id, color: '#445' })),
  };
}

install('bench');
process.env.CHROME_PATH = await findBrowser();
const folder = mkdtempSync(path.join(tmpdir(), 'dramatis-'));
const file = path.join(folder, 'map.db');
if (process.env.BENCH_CAST) dramatis(file, 'import', process.env.BENCH_CAST, '--slug', 'dense');
else importInto(file, crowd('Dense', 327, 9891));
importInto(file, crowd('Large', 2000, 8000));

const files = new Map([['/sigma-map.js', ['text/javascript', brotliCompressSync(await bundle('sigma-map'))]]]);
const peer = createServer(({ url }, response) => {
  const [type = 'text/plain', body] = files.get(url) ?? [];
  response.writeHead(body ? 200 : 404, { 'Content-Type': type, 'Content-Encoding': 'br' }).end(body);
});
await once(peer.listen(0, '127.0.0.1').unref(), 'listening');
const site = await serve({ DATABASE_URL: file }, { quiet: true });
try {
  const [runs, rows] = [Number(process.env.BENCH_RUNS ?? 3), []];
  for (const slug of ['dense', 'large']) {
    const url = `${site.url}/books/${slug}/map`;
    const map = await (await fetch(`${site.url}/api/books/${slug}/map`)).json();
    const cast = await castOn(url, map);
    files.set('/', ['text/html;charset=utf-8', brotliCompressSync(toPage('sigma-map', cast))]);
    const ours = await medians(runs, () => measure(url, map.people.length));
    const sigma = await medians(runs, () => measure(`http://127.0.0.1:${peer.address().port}/`));
    const names = cast.nodes.filter(({ label }) => label).length;
    const what = `${map.people.length} of ${map.people.length + map.more} people, ${names} named`;
    const against = (name, unit = 1) => `${(ours[name] / unit).toFixed(1)} against ${(sigma[name] / unit).toFixed(1)}`;
    rows.push(
      row(`${what}: frames a second in a pan`, against('fps'), '≥ sigma', ours.fps >= sigma.fps),
      row('Seconds until readable', against('readable', 1000), '≤ sigma', ours.readable <= sigma.readable),
      row('Frames and draws at rest', `${ours.atRest}`, '0', ours.atRest === 0),
    );
  }
  console.log(`\n${toTable(rows)}\n`);
} finally {
  await site.stop();
  rmSync(folder, { recursive: true });
}
