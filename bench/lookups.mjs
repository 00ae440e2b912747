// Times search and paths against a character's page, in one run, on a generated book. Needs `npm run build`.
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { serve } from '../scripts/serve.mjs';
import { anyOf, crowd, importInto, random } from './server-books.mjs';
import { ask, medians, milliseconds, report } from './server-load.mjs';

const book = crowd('Crowd', 20_000, 200_000);
const anyone = () => anyOf(book.characters);

const folder = mkdtempSync(path.join(tmpdir(), 'dramatis-'));
const file = path.join(folder, 'crowd.db');
importInto(file, book);
const { url, stop } = await serve({ DATABASE_URL: file, PAGE_CACHE_MB: '0' });
try {
  const cases = {
    'Character page': () => ask(`${url}/books/crowd/characters/${anyone().id}`),
    'Search, as JSON': () =>
      ask(`${url}/api/books/crowd/search?q=${encodeURIComponent(anyone().name.slice(0, 1 + random(10)))}`),
    'Path page': () => ask(`${url}/books/crowd/path?from=${anyone().id}&to=${anyone().id}`),
  };
  const times = await medians(cases, milliseconds, { rounds: 200, warmUp: 20 });
  report('In a book of 20,000 characters and 200,000 relations', 'ms', times);
} finally {
  await stop();
  rmSync(folder, { recursive: true });
}
