// Tries docs/nginx.conf on loopback: two instances over one PostgreSQL. Needs nginx and `npm run build`.
import assert from 'node:assert/strict';
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { chmodSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { setTimeout } from 'node:timers/promises';
import { freePort } from '../scripts/free-port.mjs';
import { startPostgres } from '../scripts/postgres.mjs';
import { serve } from '../scripts/serve.mjs';
import { crowd, dramatis, random } from './server-books.mjs';
import { ask, load, perSecond } from './server-load.mjs';

const folder = mkdtempSync(path.join(tmpdir(), 'dramatis-'));
// Under root, nginx's workers run as nobody.
chmodSync(folder, 0o755);
const postgres = await startPostgres();
const port = await freePort();
const site = `http://127.0.0.1:${port}`;
const env = { DATABASE_URL: await postgres.createDatabase(), SITE_URL: site };
let instances = [];
let nginx;

/** The documented file, with only its addresses and its folder changed. */
async function startNginx() {
  const documented = readFileSync('docs/nginx.conf', 'utf8')
    .replace('/var/cache/nginx-dramatis', 'cache')
    .replace('listen 80', `listen 127.0.0.1:${port}`)
    .replace(/:300([12]);/g, (_, nth) => `:${instances[nth - 1].env.PORT};`);
  const scratch = ['client_body', 'proxy', 'fastcgi', 'uwsgi', 'scgi'].map((name) => `${name}_temp_path ${name};`);
  const config = `daemon off; pid pid; events {} http { access_log off; ${scratch.join(' ')}\n${documented} }`;
  writeFileSync(path.join(folder, 'nginx.conf'), config);
  nginx = spawn('nginx', ['-p', folder, '-c', 'nginx.conf', '-e', 'error.log'], { stdio: 'inherit' });
  await once(nginx, 'spawn');
  while (!(await ask(`${site}/api/health`).catch(() => assert.equal(nginx.exitCode, null)))) await setTimeout(50);
}

function importCrowd(title) {
  writeFileSync(path.join(folder, 'book.json'), JSON.stringify({ ...crowd(title, 100, 300), slug: 'crowd' }));
  dramatis(env.DATABASE_URL, 'import', path.join(folder, 'book.json'));
}

const PAGE = '/books/crowd/characters/c0';
const shows = async (origin, title) => (await (await fetch(origin + PAGE)).text()).includes(title);

try {
  instances = await Promise.all([serve(env, { quiet: true }), serve(env, { quiet: true })]);
  await startNginx();

  for (const title of ['First printing', 'Second printing']) {
    importCrowd(title);
    for (const { url } of instances) assert(await shows(url, title));
    const start = performance.now();
    while (!(await shows(site, title))) {
      assert(performance.now() - start < 65_000);
      await setTimeout(500);
    }
    console.log(
      `${title}: on both instances at once, through nginx in ${((performance.now() - start) / 1000).toFixed(0)} s.`,
    );
  }

  for (const [url, headers, type] of [
    [`${PAGE}?_rsc`, {}, 'html'],
    [`${PAGE}?_rsc`, { RSC: '1' }, 'x-component'],
    [PAGE, {}, 'html'],
  ]) {
    for (let time = 0; time < 2; time++)
      assert.match((await ask(site + url, { headers })).headers['content-type'], new RegExp(type));
  }
  const hit = async () => assert.equal((await ask(site + PAGE)).headers['x-cache'], 'HIT');
  console.log(`From nginx's cache: ${(await perSecond(hit, 3)).toFixed(0)} pages a second.`);

  let fresh = 0;
  for (const signal of ['SIGTERM', 'SIGKILL']) {
    // Each URL is new, so that no cache can cover for the instance. Any failure ends the run.
    const miss = () => ask(`${site}/books/crowd/characters/c${random(100)}?visit=${fresh++}`);
    // Long enough for nginx to take back an instance that it has seen fail.
    const until = performance.now() + 20_000;
    const stopping = setTimeout(15_000).then(() => instances[0].stop(signal));
    const [count] = await Promise.all([load(miss, () => performance.now() < until), stopping]);
    console.log(`${signal} to one instance under load: ${count} pages, none failed.`);
    instances[0] = await serve({ ...env, PORT: instances[0].env.PORT });
  }

  await postgres.stop();
  await ask(`${site}/books/crowd/characters/c1`, { status: 503 });
  await postgres.start();
  await ask(`${site}/books/crowd/characters/c1`);
  console.log('A 503 while the database was down was not kept.');
} finally {
  if (nginx?.kill()) await once(nginx, 'exit');
  for (const instance of instances) await instance.stop();
  await postgres.remove();
  rmSync(folder, { recursive: true });
}
