import { spawnSync } from 'node:child_process';
import { existsSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { expect, test } from './support/site';

test('the example workbook becomes a book that keeps its secrets', async ({ site, page }) => {
  const file = path.join(site.folder, 'example.xlsx');
  expect(site.dramatis('init', file).status).toBe(0);
  expect(site.dramatis('init', file)).toMatchObject({ status: 1, stderr: expect.stringContaining('exists already') });
  expect(site.dramatis('import', file)).toMatchObject({
    status: 0,
    stdout: expect.stringContaining("Abel Marsh is Nell Marsh's father"),
  });

  await page.goto('/books/the-lighthouse/characters/jory?upto=3');
  await expect(page.getByText('Nell Marsh rescued Jory')).toBeVisible();
  expect(await page.content()).not.toContain('Jory Vane');
  await page.goto('/books/the-lighthouse/characters/jory?upto=4');
  await expect(page.getByText('Jory Vane').first()).toBeVisible();
  site.dramatis('remove', 'the-lighthouse');
});

test('a re-import says which URLs it drops, and a dry run or a bad file changes nothing', async ({ site, request }) => {
  const file = path.join(site.folder, 'quay.csv');
  const importRows = (rows: string, ...flags: string[]) => {
    writeFileSync(file, `Source,Target,Weight\n${rows}`);
    return site.dramatis('import', file, '--json', ...flags);
  };
  const ben = '/books/quay/characters/ben';
  importRows('Tom,Ada,1\nAda,Ben,1');
  expect(JSON.parse(importRows('Tom,Ada,1', '--dry-run').stdout)).toMatchObject({
    droppedUrls: [ben],
    warnings: [expect.stringContaining(ben)],
  });
  expect(importRows('Tom,Ada,1\nTom,Cy,2\nTom,Di,many')).toMatchObject({
    status: 1,
    stdout: '',
    stderr: expect.stringContaining('quay.csv, row 4'),
  });
  expect(importRows('Tom,Ada,1', '--reading', 'sideways').status).toBe(2);
  expect((await request.get(ben)).status()).toBe(200);
  importRows('Tom,Ada,1');
  expect((await request.get(ben)).status()).toBe(404);
  site.dramatis('remove', 'quay');

  const env = { ...process.env, DATABASE_URL: path.join(site.folder, 'never', 'made.db') };
  expect(spawnSync('node', ['dist/dramatis.js', 'import', file, '--dry-run'], { env }).status).toBe(0);
  expect(existsSync(path.join(site.folder, 'never'))).toBe(false);
});

test('a label that is not known has an arrow on both pages, and a parent’s page names the child', async ({
  site,
  page,
}) => {
  const file = path.join(site.folder, 'wharf.dot');
  writeFileSync(file, 'digraph { Tom -> Ada [label=parentOf]; Tom -> Ben [label=blackmail] }');
  expect(JSON.parse(site.dramatis('import', file, '--json').stdout).doubts).toMatchObject([{ flag: '--role' }]);
  await page.goto('/books/wharf/characters/ben');
  await expect(page.getByText('Tom → Ben: blackmail')).toBeVisible();
  await page.goto('/books/wharf/characters/tom');
  await expect(page.getByText('Tom → Ben: blackmail')).toBeVisible();
  await expect(page.locator('[data-stage]').getByText('child', { exact: true }).first()).toBeAttached();
  await expect(page.getByText('parent of')).toHaveCount(0);
  site.dramatis('remove', 'wharf');
});

test('the site publishes the book file’s JSON Schema', async ({ request }) => {
  expect(await (await request.get('/book.schema.json')).json()).toMatchObject({ required: ['title'] });
});
