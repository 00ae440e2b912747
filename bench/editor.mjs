// Saving one edit to a large book against a small one, and how the editor feels in each. Needs `npm run build`.
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { chromium } from '@playwright/test';
import { findBrowser } from '../scripts/ready.mjs';
import { serve } from '../scripts/serve.mjs';
import { crowd, dramatis, importInto } from './server-books.mjs';
import { medians, milliseconds, report } from './server-load.mjs';

const BOOKS = { '60 characters': crowd('Small', 60, 600), '20,000 characters': crowd('Large', 20_000, 200_000) };
const forEachBook = async (make) => {
  const made = {};
  for (const [name, book] of Object.entries(BOOKS)) made[name] = await make(book.title.toLowerCase());
  return made;
};

const folder = mkdtempSync(path.join(tmpdir(), 'dramatis-'));
const file = path.join(folder, 'editor.db');
for (const book of Object.values(BOOKS)) importInto(file, book);
const { url, stop } = await serve({ DATABASE_URL: file });
const browser = await chromium.launch({ executablePath: await findBrowser() });
try {
  const context = await browser.newContext({ viewport: { width: 1440, height: 900 }, reducedMotion: 'reduce' });
  async function post(route, data) {
    const response = await context.request.post(`${url}/edit/api/${route}`, {
      data,
      headers: { 'X-Dramatis-Editor': '1' },
      timeout: 0,
    });
    if (!response.ok()) throw new Error(`${route} answered ${response.status()}`);
    return response.json();
  }
  const token = dramatis(file, 'invite', '--owner').trim().split('/').at(-1);
  await post('join', { token, name: 'Bench', email: 'bench@example.org', password: 'a long password' });

  const saves = await forEachBook(async (slug) => {
    const { rows, epoch, version } = await post(`books/${slug}/draft`, { cursor: { epoch: '', version: 0 }, rows: [] });
    const row = rows.find(({ part }) => part === 'characters');
    const cursor = { epoch, version };
    return async () => {
      const record = { ...row.record, name: `Name ${cursor.version}` };
      const update = await post(`books/${slug}/draft`, { cursor, rows: [{ ...row, record }] });
      if (!update.isSaved) throw new Error('The edit was not saved.');
      cursor.version = update.version;
    };
  });
  report(
    'Saving one edit, with ten relations a character (target: at most 2)',
    'ms',
    await medians(saves, milliseconds, { rounds: 100, warmUp: 10 }),
  );

  const pages = await forEachBook(() => context.newPage());
  const inPage = (act) =>
    Object.fromEntries(
      Object.entries(pages).map(([name, page]) => [name, () => act(page, BOOKS[name].title.toLowerCase())]),
    );
  const painted = (page) =>
    page.evaluate(() => new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve))));
  const time = async (title, rounds, act) =>
    report(title, 'ms', await medians(inPage(act), milliseconds, { rounds, warmUp: 0 }));
  await time('Opening the book', 3, async (page, slug) => {
    await page.goto(`${url}/edit/books/${slug}`);
    await page.locator('[data-ring=centre]').waitFor({ timeout: 0 });
  });
  for (const page of Object.values(pages)) await page.getByLabel('Passage').focus();
  await time('A letter typed, until it is painted', 40, (page) => page.keyboard.press('a').then(() => painted(page)));
  let count = 0;
  await time('A relationship added, until it is painted', 7, async (page) => {
    await page.getByRole('combobox', { name: 'Who', exact: true }).fill(`Newcomer ${count++}`);
    await page.getByRole('button', { name: 'Add', exact: true }).press('Enter');
    await painted(page);
  });
} finally {
  await browser.close();
  await stop();
  rmSync(folder, { recursive: true });
}
