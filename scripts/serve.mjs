// Starts a server for a test or a benchmark.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { freePort } from './free-port.mjs';

/** Resolves once it says that it is running, on a free port of loopback. `command` is what `node` is given. */
export async function serve(env, { command = ['dist/dramatis.js', 'serve'], cwd, quiet = false } = {}) {
  const port = env.PORT ?? (await freePort());
  const url = `http://127.0.0.1:${port}`;
  const settings = { ...process.env, SITE_URL: url, HOST: '127.0.0.1', PORT: `${port}`, ...env };
  // Playwright sets this, and Node warns in the log if NO_COLOR is set as well.
  delete settings.FORCE_COLOR;
  const child = spawn('node', command, { cwd, env: settings, stdio: ['ignore', 'pipe', 'pipe'] });
  let [log, output] = ['', ''];
  child.stdout.on('data', (text) => (output += text));
  child.stderr.on('data', (text) => (log += text));
  if (!quiet) child.stderr.pipe(process.stderr, { end: false });
  const exit = once(child, 'close');
  await new Promise((resolve, reject) => {
    child.stdout.on('data', (text) => /is running|Ready in/.test(text) && resolve());
    exit.then(() => reject(new Error(`The server did not start.\n${log}`)));
  });
  return {
    url,
    pid: child.pid,
    env: settings,
    /** Its standard error so far. */
    log: () => log,
    /** Its standard output so far. */
    output: () => output,
    /** Resolves with its exit status. */
    async stop(signal = 'SIGTERM') {
      child.kill(signal);
      return (await exit)[0];
    },
  };
}
