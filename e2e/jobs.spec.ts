// What the editor hands to other processes, as the built site does it.
import { mkdirSync, mkdtempSync, readdirSync, rmSync, watch } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { expect, test } from '@playwright/test';
import { firstLink, PASSWORD } from './support/editor';
import { HEADER, uploadOf } from './support/editor-api';
import { openSite, type Site } from './support/site';

const START = { cursor: { epoch: '', version: 0 }, rows: [] };
const bookOf = (title: string, size: number) => ({
  title,
  characters: Array.from({ length: size }, (_, index) => ({ id: `c${index}`, name: `Sailor ${index}` })),
});

let [site, temporary, cookie] = [undefined as unknown as Site, '', ''];
const jobFolders = () => readdirSync(temporary).filter((name) => name.startsWith('dramatis-'));
const send = (method: string, route: string, data?: unknown) =>
  fetch(`${site.url}/edit/api/${route}`, {
    method,
    headers: { ...HEADER, cookie },
    body: Buffer.isBuffer(data) ? data : JSON.stringify(data),
  });

test.describe.configure({ mode: 'serial' });
test.beforeAll(async () => {
  temporary = mkdtempSync(path.join(tmpdir(), 'dramatis-'));
  // No process has so high a number.
  mkdirSync(path.join(temporary, 'dramatis-job-99999999-aaaaaa'));
  site = await openSite({ TMPDIR: temporary }, { command: ['dist/dramatis.js', 'serve', '--no-samples'] });
  site.importBook(bookOf('Skiff', 3));
  const token = (await firstLink(site)).replace(/.*\//, '');
  const joined = await send('POST', 'join', { token, name: 'Ann', email: 'ann@example.org', password: PASSWORD });
  cookie = joined.headers
    .getSetCookie()
    .map((each) => each.split(';')[0])
    .join('; ');
});
test.afterAll(async () => {
  await site.close();
  rmSync(temporary, { recursive: true });
});

test('a server clears away what the last one left', () => expect(jobFolders()).toEqual([]));

test('a large book is read whole only by jobs, and neither an edit of it nor a small book needs one', async () => {
  site.importBook(bookOf('Fleet', 2500));
  const jobs = new Set();
  const watcher = watch(temporary, (_, name) => name?.startsWith('dramatis-job-') && jobs.add(name));
  try {
    expect((await (await send('POST', 'books/skiff/draft', START)).json()).rows).toHaveLength(4);
    const { epoch, version, rows } = await (await send('POST', 'books/fleet/draft', START)).json();
    expect(rows).toHaveLength(2501);
    const row = rows.find(({ key }) => key === 'c0');
    const edit = { cursor: { epoch, version }, rows: [{ ...row, record: { ...row.record, name: 'Ada' } }] };
    expect(await (await send('POST', 'books/fleet/draft', edit)).json()).toMatchObject({ isSaved: true });
    expect(await (await send('POST', 'books/fleet/draft', edit)).json()).toMatchObject({ rows: edit.rows });
    await expect.poll(() => jobs.size).toBe(1);

    expect((await (await send('GET', 'books/fleet/published')).json()).book.characters).toHaveLength(2500);
    expect((await send('GET', 'books/fleet/versions/1')).status).toBe(404);
    expect((await send('DELETE', 'books/fleet/published')).status).toBe(200);
    expect(await (await send('GET', 'books/fleet/published')).json()).toEqual({});
    expect((await (await send('GET', 'books/fleet/versions/1')).json()).characters).toHaveLength(2500);
    const replacing = { cursor: { epoch, version: version + 1 }, rows: [row], replacement: 'update' };
    expect(await (await send('POST', 'books/fleet/draft', replacing)).json()).toMatchObject({ isSaved: true });
    await expect.poll(() => jobs.size).toBe(7);
  } finally {
    watcher.close();
  }
});

const svgOf = (content: string) => `<svg xmlns="http://www.w3.org/2000/svg" width="600" height="900">${content}</svg>`;

test('an SVG is drawn for the editor and for an import', async () => {
  const svg = svgOf('<circle r="300"/>');
  const [key] = await (
    await send('POST', 'books/skiff/images', [{ name: 'a.svg', role: 'cover', base64: btoa(svg) }])
  ).json();
  const events = await send('POST', 'imports', uploadOf({ 'ties.csv': 'Source,Target\nAda,Tom', 'cover.svg': svg }));
  expect(key).toMatch(/\.webp$/);
  expect(await events.text()).toContain(`"cover":"${key}"`);
});

test('an upload does not outlast a server that is killed', async () => {
  const noise = '<filter id="noise"><feTurbulence baseFrequency="0.1" numOctaves="9"/></filter>';
  const slow = svgOf(noise + '<rect width="600" height="900" filter="url(#noise)"/>'.repeat(200));
  const upload = uploadOf({ 'ties.csv': 'Source,Target\nAda,Tom', 'cover.svg': slow });
  send('POST', 'imports', upload)
    .then((events) => events.text())
    .catch(() => undefined);
  await expect
    .poll(() => readdirSync(temporary, { recursive: true }).join(), { timeout: 30_000 })
    .toContain('cover.svg');
  await site.stop('SIGKILL');
  await expect.poll(jobFolders).toEqual([]);
});
