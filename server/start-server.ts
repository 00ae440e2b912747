import { randomUUID } from 'node:crypto';
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import path from 'node:path';
import next from 'next';
import { InputError } from '@/lib/book/input-error';
import type { Settings } from '@/lib/web/settings';
import type { Store } from '@/lib/store/store';
import { CachedRenderer } from './cached-renderer';
import { withPrecompressed } from './precompressed';
import { renderer, type Render } from './renderer';
import { ReplyCache } from './reply-cache';
import { requestHandler } from './request-handler';
import { scriptsAfterPaint } from './scripts-after-paint';
import { stopperOf } from './stop';

interface Options {
  settings: Settings;
  store: Store;
  dev: boolean;
}

function versionOf({ dev, settings: { packageRoot, siteUrl, siteName, siteLanguage } }: Options): () => string {
  // The source may change between any two requests.
  if (dev) return randomUUID;
  const version = [readFileSync(path.join(packageRoot, '.next/BUILD_ID')), siteUrl, siteName, siteLanguage].join('\n');
  return () => version;
}

/** What a production build makes possible. */
function withBuild(render: Render, build: string): Render {
  const deferScripts = scriptsAfterPaint(build);
  return async (request) => withPrecompressed(build, request, deferScripts(await render(request)));
}

/** Resolves once the site answers, with the way to stop it after the requests in flight. */
export async function startServer(options: Options): Promise<() => Promise<void>> {
  const { settings, store, dev } = options;
  const { packageRoot, host, port, cacheBytes } = settings;
  // Longer than proxies keep an idle connection, so that none reuses one that is just closing.
  const server = createServer({ keepAliveTimeout: 65_000 });
  // Quiet, since instrumentation.ts logs each failure once and with its URL.
  const site = next({
    dir: packageRoot,
    dev,
    quiet: !dev,
    hostname: host,
    port,
    webpack: true,
    httpServer: dev ? server : undefined,
  });
  await site.prepare();

  const handle = site.getRequestHandler();
  const renderWhole = renderer(handle, dev);
  const render = dev ? renderWhole : withBuild(renderWhole, path.join(packageRoot, '.next'));
  const cache = new ReplyCache(cacheBytes);
  server.on(
    'request',
    requestHandler(handle, new CachedRenderer({ store, render, cache, version: versionOf(options) }), dev),
  );

  const stop = stopperOf(server);
  await once(server.listen(port, host), 'listening').catch(({ code, message }: NodeJS.ErrnoException) => {
    throw new InputError(
      code === 'EADDRINUSE'
        ? `Port ${port} is in use. Choose another with --port.`
        : `Cannot listen on ${host}:${port}: ${message}`,
    );
  });
  return stop;
}
