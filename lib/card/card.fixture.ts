import { execFileSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import type { Book, Character } from '@/lib/book/book';
import { openCardAssets, type CardAssets } from './assets';

const root = fileURLToPath(new URL('../..', import.meta.url));

export function testAssets(portrait?: Uint8Array): CardAssets {
  if (!existsSync(`${root}/public/fonts/world.css`)) execFileSync(process.execPath, [`${root}/scripts/fonts.mjs`]);
  return openCardAssets({ siteName: 'Dramatis', publicFolder: `${root}/public`, image: async () => portrait });
}

/** Ada, and these others, each related to her. */
export function bookOf(ada: Partial<Character>, others: Partial<Character>[] = []): Book {
  const blank = { aliases: [], description: [], formerIds: [] };
  const cast = others.map((other, index) => ({ ...blank, id: `c${index}`, name: `Sailor ${index}`, ...other }));
  return {
    slug: 'harbour',
    title: 'The Harbour',
    language: 'en',
    chapters: 20,
    protagonist: 'ada',
    groups: [],
    characters: [{ ...blank, id: 'ada', name: 'Ada Quill', ...ada }, ...cast],
    relations: cast.map(({ id }) => ({ source: id, target: 'ada', label: 'shipmate' })),
  };
}
