import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { afterAll, expect, test } from 'vitest';
import { parseBook } from '@/lib/book/parse-book';
import { Store } from './store';

const folder = mkdtempSync(path.join(tmpdir(), 'dramatis-'));
afterAll(() => rmSync(folder, { recursive: true }));

const bundleOf = (name: string) => ({
  book: parseBook({ title: 'Écueil', characters: [{ id: 'a', name }] }).book!,
  images: new Map([['a.webp', new Uint8Array([1, 2, 3])]]),
});

test('a book comes back as saved, keeps its date if unchanged, and takes its images when removed', async () => {
  const store = await Store.open(path.join(folder, 'one.db'));
  await store.save(bundleOf('Ada'));
  const listed = await store.list('ecu');
  expect(listed.total).toBe(1);
  expect(await store.load('écueil')).toEqual(bundleOf('Ada'));
  await store.save(bundleOf('Ada'));
  expect(await store.list()).toEqual(listed);
  expect([await store.remove('écueil'), await store.remove('écueil'), await store.image('a.webp')]).toEqual([
    true,
    false,
    undefined,
  ]);
  await store.close();
});

test('a reader keeps the old book while another process imports the new', async () => {
  const file = path.join(folder, 'two.db');
  const [writer, reader] = [await Store.open(file), await Store.open(file)];
  expect([writer.isNew, reader.isNew]).toEqual([true, false]);
  await writer.save(bundleOf('Old'));
  const during = await reader.read('écueil', async (edition) => {
    await writer.save(bundleOf('New'));
    return edition!.characters([0]);
  });
  const after = await reader.read('écueil', (edition) => edition!.characters([0]));
  expect([during[0]!.name, after[0]!.name]).toEqual(['Old', 'New']);
  await Promise.all([writer.close(), reader.close()]);
});
