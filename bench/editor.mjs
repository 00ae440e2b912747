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

  // One book after the other, since two pages would share a thread.
  const times = await forEachBook(async (slug) => {
    const page = await context.newPage();
    const painted = () =>
      page.evaluate(() => new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve))));
    const median = async (rounds, act) => (await medians({ act }, milliseconds, { rounds, warmUp: 0 })).act;
    const opening = await median(3, async () => {
      await page.goto(`${url}/edit/books/${slug}`);
      await page.locator('[data-ring=centre]').waitFor({ timeout: 0 });
    });
    await page.getByLabel('Passage').focus();
    const letter = await median(40, () => page.keyboard.press('a').then(painted));
    let count = 0;
    const relation = await median(7, async () => {
      await page.locator('.sentence input').first().fill(`Newcomer ${count++}`);
      await page.locator('.sentence .primary').press('Enter');
      await painted();
    });
    await page.close();
    return {
      'Opening the book': opening,
      'A letter typed, until it is painted': letter,
      'A relationship typed and added': relation,
    };
  });
  for (const title of Object.keys(Object.values(times)[0]))
    report(title, 'ms', Object.fromEntries(Object.entries(times).map(([name, own]) => [name, own[title]])));
} finally {
  await browser.close();
  await stop();
  rmSync(folder, { recursive: true });
}
