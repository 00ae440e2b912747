import { expect } from '@playwright/test';
import { NOVEL, startModel } from '../lib/describe/model.fixture';
import { button, file, firstLink, isAccessible, isSaved, join, publish } from './support/editor';
import { test } from './support/engines';

test.use({ viewport: { width: 1440, height: 900 }, actionTimeout: 30_000 });
test.describe.configure({ timeout: 180_000 });

test('an author describes a listed cast from the keyboard, and then with a model that is stopped and goes on', async ({
  page,
  start,
}) => {
  // The second request is never answered.
  const model = await startModel((call) => call.nth !== 1 && call.stream());
  const site = await start('SQLite', { MODEL_URL: model.url, MODEL_NAME: 'small', MODEL_KEY: 'sk-secret' });
  site.importBook({ title: 'Harbour', characters: ['Ada Quill', 'Tom Quill', 'Ben Oar'].map((name) => ({ name })) });
  await join(page, await firstLink(site));
  await page.goto(`${site.url}/edit/books/harbour`);
  await button(page, 'Describe the cast').click();
  await page.getByLabel('Choose the novel').setInputFiles(file('novel.txt', NOVEL));
  await button(page, 'Update draft').click();

  const field = (name: string) => page.getByRole('textbox', { name, exact: true });
  await expect(field('Who is Ada Quill?')).toBeFocused();
  await expect(field('Who is Ada Quill?')).toHaveValue('The schoolmistress of the village.');
  await page.keyboard.press('Alt+5');
  await expect(page.locator('.portrait-button img')).toBeVisible();
  await page.keyboard.press('Enter');
  await expect(field("Tom Quill is Ada Quill's …")).toBeFocused();
  await page.keyboard.press('Enter');
  await expect(field("Ben Oar is Ada Quill's …")).toBeFocused();
  await page.keyboard.type('husband');
  while (!(await page.locator('[aria-pressed=true]', { hasText: 'Ada married Ben' }).count()))
    await page.keyboard.press('ArrowDown');
  await isAccessible(page);
  await page.keyboard.press('Control+Enter');
  await expect(page.locator('.pass-bar')).toContainText('2 of 3');

  await button(page, 'Ask a language model').click();
  await expect(page.getByRole('dialog')).toContainText(
    `will go to ${new URL(model.url).origin}, for the model “small”`,
  );
  expect(model.calls).toEqual([]);
  await button(page, 'Send them').click();
  await expect.poll(() => model.calls.length).toBe(2);
  await button(page, 'Stop').click();
  await expect.poll(() => model.calls[1]!.response.closed).toBe(true);
  await button(page, 'Go on').click();
  await button(page, 'Read them').click();
  const bodies = model.calls.map(({ body }) => JSON.stringify(body));
  expect(bodies.length - new Set(bodies).size).toBe(1);
  await expect(field('Who is Ben Oar?')).toHaveValue('A clerk, new to the village.');
  await expect(page.locator('.pass-passages q')).toHaveText('a young clerk from the city');
  await button(page, 'Keep all, and go on').click();

  await isSaved(page);
  await publish(page);
  const { stdout } = site.dramatis('export', 'harbour');
  expect(JSON.parse(stdout)).toMatchObject({
    credit: expect.stringContaining('language model'),
    characters: [
      { description: [{ text: 'The schoolmistress of the village.', from: 1 }] },
      { name: 'Tom Quill' },
      { description: [{ text: 'A clerk, new to the village.', from: 2 }] },
    ],
    relations: [{ source: 'ben-oar', target: 'ada-quill', label: 'husband', from: 3 }],
  });
  expect(stdout).not.toMatch(/pilot|ferry/);
  expect(site.output() + (await page.content())).not.toContain('sk-secret');
  model.close();
});
