import { readdir } from 'node:fs/promises';
import path from 'node:path';
import { setTimeout } from 'node:timers/promises';
import { InvalidArgumentError, Option, type Command } from 'commander';
import type { BookBundle } from '@/lib/book/book';
import { basePath } from '@/lib/web/base-path';
import { getSettings } from '@/lib/web/settings';
import { sharedStore } from '@/lib/store/shared';
import type { Store } from '@/lib/store/store';
import { setEnvironment } from './environment';

interface Options {
  port?: string;
  host?: string;
  samples: boolean;
  dev?: boolean;
}

const CLOSING_MS = 3000;

function parsePort(value: string): string {
  if (!/^\d+$/.test(value) || Number(value) < 1 || Number(value) > 65535)
    throw new InvalidArgumentError('Give a number from 1 to 65535.');
  return value;
}

async function* sampleBooks(): AsyncIterable<BookBundle> {
  const { importBook } = await import('@/lib/import/import-book');
  const folder = path.join(getSettings().packageRoot, 'books');
  const entries = await readdir(folder, { withFileTypes: true });
  for (const { name } of entries.filter((entry) => entry.isDirectory())) {
    console.error(`Loading the sample book ${name}`);
    yield (await importBook(path.join(folder, name))).bundle;
  }
}

async function serveUntilStopped(store: Store, dev: boolean): Promise<void> {
  const settings = getSettings();
  const { startServer } = await import('@/server/start-server');
  const stop = await startServer({ settings, store, dev });
  // Kept for good: Ctrl-C under npx arrives twice, and the second must not cut the requests in flight.
  const signalled = new Promise((resolve) => process.on('SIGTERM', resolve).on('SIGINT', resolve));
  const { host, port } = settings;
  const isLocal = ['127.0.0.1', '0.0.0.0', '::', '::1'].includes(host);
  console.log(
    `Dramatis is running at http://${isLocal ? 'localhost' : host.includes(':') ? `[${host}]` : host}:${port}${basePath()}`,
  );
  await signalled;
  await stop();
}

export function addServeCommand(program: Command): void {
  program
    .command('serve')
    .description('serve the site')
    .option('--port <number>', 'the port (default: PORT, or 3000)', parsePort)
    .option('--host <host>', 'the address to listen on (default: HOST, or 127.0.0.1)')
    .option('--no-samples', 'leave a new database empty')
    .addOption(new Option('--dev').hideHelp())
    .action(async ({ port, host, samples, dev = false }: Options) => {
      // Pages read their settings from the environment.
      setEnvironment({ ...(port && { PORT: port }), ...(host && { HOST: host }) });
      setEnvironment({ NODE_ENV: dev ? 'development' : 'production', NEXT_TELEMETRY_DISABLED: '1' });
      const store = await sharedStore(getSettings().databaseUrl, samples ? sampleBooks : undefined);
      // A write to a database that has fallen silent would hold the store open for ever.
      await serveUntilStopped(store, dev).finally(() => Promise.race([store.close(), setTimeout(CLOSING_MS)]));
      // Next leaves timers behind.
      process.exit(0);
    });
}
