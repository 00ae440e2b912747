import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, rmSync } from 'node:fs';
import { createServer } from 'node:net';
import { tmpdir } from 'node:os';
import path from 'node:path';

export async function freePort() {
  const probe = createServer().listen(0, '127.0.0.1');
  await once(probe, 'listening');
  const { port } = probe.address();
  await once(probe.close(), 'close');
  return port;
}

/** Gives `use` the address of the production build, serving the sample books from a database of its own. */
export async function withSite(use) {
  const folder = mkdtempSync(path.join(tmpdir(), 'dramatis-'));
  const port = await freePort();
  const url = `http://127.0.0.1:${port}`;
  const server = spawn('node', ['dist/dramatis.js', 'serve', '--host', '127.0.0.1', '--port', port], {
    env: { ...process.env, DATABASE_URL: path.join(folder, 'bench.db'), SITE_URL: url },
    stdio: ['ignore', 'pipe', 'inherit'],
  });
  const stop = () => {
    server.kill();
    rmSync(folder, { recursive: true, force: true });
  };
  process.once('exit', stop);
  try {
    for await (const text of server.stdout.iterator({ destroyOnReturn: false }))
      if (`${text}`.includes('is running')) return await use(url);
    throw new Error('The server did not start.');
  } finally {
    stop();
  }
}
