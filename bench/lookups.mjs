// Times search and paths against a character's page, in one run, on a generated book. Needs `npm run build`.
import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';

const [CHARACTERS, RELATIONS, ROUNDS, WARM_UP] = [20_000, 200_000, 200, 20];
const SYLLABLES = 'al be cor da el fin gar hel is jo ka lin mor nat or pel qui ros tam ul'.split(' ');

let seed = 1;
const random = (limit) => (seed = (seed * 48271) % 2147483647) % limit;
const word = () => Array.from({ length: 3 }, () => SYLLABLES[random(SYLLABLES.length)]).join('');
const characters = Array.from({ length: CHARACTERS }, (_, index) => ({ id: `c${index}`, name: `${word()} ${word()}` }));
const relations = Array.from({ length: RELATIONS }, () => {
  const source = random(CHARACTERS);
  return {
    source: `c${source}`,
    target: `c${(source + 1 + random(CHARACTERS - 1)) % CHARACTERS}`,
    label: 'friend',
    weight: 1 + random(9),
  };
});
const anyone = () => characters[random(CHARACTERS)];

const REQUESTS = {
  'character page': () => `/books/crowd/characters/${anyone().id}`,
  search: () => `/api/books/crowd/search?q=${encodeURIComponent(anyone().name.slice(0, 1 + random(10)))}`,
  'path page': () => `/books/crowd/path?from=${anyone().id}&to=${anyone().id}`,
};

async function time(url) {
  const start = performance.now();
  const response = await fetch(url);
  if (!response.ok) throw new Error(`${url} answered ${response.status}`);
  await response.arrayBuffer();
  return performance.now() - start;
}

const folder = mkdtempSync(path.join(tmpdir(), 'dramatis-'));
const env = {
  ...process.env,
  DATABASE_URL: path.join(folder, 'bench.db'),
  HOST: '127.0.0.1',
  PORT: process.env.PORT ?? '3900',
};
writeFileSync(path.join(folder, 'book.json'), JSON.stringify({ title: 'Crowd', characters, relations }));
execFileSync('node', ['dist/dramatis.js', 'import', folder], { env, stdio: 'inherit' });
const server = spawn('node', ['dist/dramatis.js', 'serve'], { env, stdio: ['ignore', 'pipe', 'inherit'] });
try {
  for await (const text of server.stdout.iterator({ destroyOnReturn: false }))
    if (`${text}`.includes('is running')) break;
  const times = Object.keys(REQUESTS).map(() => []);
  // Interleaved, so that a noisy moment costs all three alike.
  for (let round = 0; round < WARM_UP + ROUNDS; round++) {
    for (const [index, url] of Object.values(REQUESTS).entries())
      times[index].push(await time(`http://127.0.0.1:${env.PORT}${url()}`));
  }
  const medians = times.map((each) => each.slice(WARM_UP).sort((a, b) => a - b)[ROUNDS / 2]);
  for (const [index, name] of Object.keys(REQUESTS).entries()) {
    console.log(
      `${name}: ${medians[index].toFixed(1)} ms, ${(medians[index] / medians[0]).toFixed(2)} × the character page`,
    );
  }
} finally {
  if (server.kill()) await once(server, 'exit');
  rmSync(folder, { recursive: true });
}
