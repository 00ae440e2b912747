// How long a reader of another book waits while the site does something heavy. Needs `npm run build`.
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { setTimeout } from 'node:timers/promises';
import { serve } from '../scripts/serve.mjs';
import { dramatis, importInto, multiply, saga } from './server-books.mjs';
import { ask, medians, milliseconds, report } from './server-load.mjs';

const RUNS = Number(process.env.BENCH_RUNS ?? 3);
const READER_EVERY_MS = 150;
const SLOW_UPLOAD_MS = 4000;
const BAOYU = encodeURIComponent('贾宝玉');
const COSTLY_SVG = `<svg xmlns="http://www.w3.org/2000/svg" width="600" height="900">
  <filter id="noise"><feTurbulence baseFrequency="0.1" numOctaves="9"/></filter>
  ${'<rect width="600" height="900" filter="url(#noise)"/>'.repeat(50)}</svg>`;

const folder = mkdtempSync(path.join(tmpdir(), 'dramatis-'));
const file = path.join(folder, 'holdups.db');
for (const slug of ['pride-and-prejudice', 'hongloumeng']) dramatis(file, 'import', `books/${slug}`);
// Each run gets copies that the server has never read.
for (const book of [saga('Long', 2000, 20_000), saga('Huge', 20_000, 200_000)]) {
  importInto(file, book);
  multiply(file, book.title.toLowerCase(), RUNS);
}
const { url, stop } = await serve({ DATABASE_URL: file });

let [cookie, visits] = ['', 0];
/** A new query is a page that the server has not kept. */
const otherPage = () => ask(`${url}/books/pride-and-prejudice/characters/elizabeth-bennet?visit=${visits++}`);

/** Readers come by the clock. Had each waited for the last, a long stall would count as only one slow page. */
async function readersDuring(work) {
  const pages = [];
  const timer = setInterval(() => pages.push(milliseconds(otherPage)), READER_EVERY_MS);
  const took = await work().finally(() => clearInterval(timer));
  return { took, pages: await Promise.all(pages) };
}

/** Leaves the answer unparsed, since this process is also the readers. */
async function edit(method, route, body, statuses = [200]) {
  const response = await fetch(`${url}/edit/api/${route}`, {
    method,
    body: body instanceof ReadableStream ? body : JSON.stringify(body),
    duplex: 'half',
    headers: { 'X-Dramatis-Editor': '1', cookie },
  });
  if (!statuses.includes(response.status)) throw new Error(`${route} answered ${response.status}`);
  cookie ||= response.headers
    .getSetCookie()
    .map((each) => each.split(';')[0])
    .join('; ');
  return response.blob();
}

const open = (slug) => edit('POST', `books/${slug}/draft`, { cursor: { epoch: '', version: 0 }, rows: [] });

function slowUpload() {
  const table = Buffer.from('Source,Target\nAda,Tom');
  const header = { files: [{ path: 'ties.csv', size: table.length }], options: {} };
  const body = new ReadableStream({
    async start(controller) {
      controller.enqueue(Buffer.from(`${JSON.stringify(header)}\n`));
      await setTimeout(SLOW_UPLOAD_MS);
      controller.enqueue(table);
      controller.close();
    },
  });
  return edit('POST', 'imports', body);
}

async function publishBehindUploads() {
  const { epoch, version } = JSON.parse(await (await open('hongloumeng')).text());
  const uploads = Promise.all([slowUpload(), slowUpload()]);
  await setTimeout(500);
  const took = await milliseconds(() => edit('PUT', 'books/hongloumeng/published', { epoch, version }));
  await uploads;
  return took;
}

const fourReaders = (slug) => Promise.all([1, 2, 3, 4].map(() => ask(`${url}/books/${slug}/map?upto=100`)));
const cover = [{ name: 'cover.svg', role: 'cover', base64: Buffer.from(COSTLY_SVG).toString('base64') }];
const timed = (work) => (run) => milliseconds(() => work(run));

/** Each gives the time that its own request took. */
const CASES = {
  'Nothing else': timed(() => setTimeout(4000)),
  'Four readers of a new map of 2,000 characters': timed((run) => fourReaders(`long-${run}`)),
  'The same, of 20,000': timed((run) => fourReaders(`huge-${run}`)),
  'A cover of 3 kB of SVG filters': timed(() => edit('POST', 'books/hongloumeng/images', cover, [200, 422])),
  'The editor first opens 20,000 characters': timed((run) => open(`huge-${run}`)),
  'Publishing, behind two slow uploads': publishBehindUploads,
  'Saving the map of 红楼梦 as an image': timed((run) => ask(`${url}/pictures/hongloumeng?upto=${121 - run}`)),
};

try {
  const token = dramatis(file, 'invite', '--owner').trim().split('/').at(-1);
  await edit('POST', 'join', { token, name: 'Bench', email: 'bench@example.org', password: 'a long password' });
  // Next loads a route's code when it is first asked for.
  await Promise.all([ask(`${url}/books/pride-and-prejudice/map`), open('pride-and-prejudice')]);
  for (let page = 0; page < 150; page++) await otherPage();

  const results = Object.keys(CASES).map(() => []);
  for (let run = 1; run <= RUNS; run++)
    for (const [index, work] of Object.values(CASES).entries())
      results[index].push(await readersDuring(() => work(run)));

  const meanOf = (values) => values.reduce((sum, value) => sum + value, 0) / values.length;
  const reportEach = (title, figure) =>
    report(title, 'ms', Object.fromEntries(Object.keys(CASES).map((name, index) => [name, figure(results[index])])));
  const pagesOf = (runs) => runs.flatMap(({ pages }) => pages);
  reportEach('Another book’s uncached page, on average (target: at most 3)', (runs) => meanOf(pagesOf(runs)));
  reportEach('The slowest of those pages', (runs) => Math.max(...pagesOf(runs)));
  console.log('\nThe heavy request itself, on average');
  for (const [index, name] of [...Object.keys(CASES).entries()].slice(1))
    console.log(
      `  ${name.padEnd(58)}${(meanOf(results[index].map(({ took }) => took)) / 1000).toFixed(1).padStart(8)} s`,
    );

  // An image is kept, so each is of another chapter.
  let chapter = 110;
  const images = {
    'The rings of 贾宝玉': () => ask(`${url}/pictures/hongloumeng/${BAOYU}?upto=${chapter--}`),
    'The map of 红楼梦': () => ask(`${url}/pictures/hongloumeng?upto=${chapter--}`),
  };
  report('Saving an image (target: at most 2)', 'ms', await medians(images, milliseconds, { rounds: RUNS, warmUp: 1 }));
} finally {
  await stop();
  rmSync(folder, { recursive: true });
}
