import { randomUUID } from 'node:crypto';
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import path from 'node:path';
import next from 'next';
import { InputError } from '@/lib/book/input-error';
import type { Settings } from '@/lib/site/settings';
import { share } from '@/lib/store/shared';
import type { Store } from '@/lib/store/store';
import { Answers } from './answers';
import { frontDesk } from './front-desk';
import { catchRenderErrors, renderer, requests } from './renderer';
import { ReplyCache } from './reply-cache';
import { stopperOf } from './stop';

interface Options {
  /** The folder with `.next` and `public`. */
  root: string;
  settings: Settings;
  store: Store;
  dev: boolean;
}

function versionOf({ root, dev, settings: { siteUrl, siteName, siteLanguage } }: Options): () => string {
  // The source may change between any two requests.
  if (dev) return randomUUID;
  const version = [readFileSync(path.join(root, '.next/BUILD_ID')), siteUrl, siteName, siteLanguage].join('\n');
  return () => version;
}

/** Resolves once the site answers, with the way to stop it after the requests in flight. */
export async function startServer(options: Options): Promise<() => Promise<void>> {
  const { root, settings, store, dev } = options;
  const { host, port, cacheBytes } = settings;
  share({ store, root, requests });
  // Longer than proxies keep an idle connection, so that none reuses one that is just closing.
  const server = createServer({ keepAliveTimeout: 65_000 });
  const site = next({ dir: root, dev, hostname: host, port, webpack: true, httpServer: dev ? server : undefined });
  await site.prepare();
  if (!dev) catchRenderErrors();

  const handle = site.getRequestHandler();
  const cache = new ReplyCache(cacheBytes);
  const desk = frontDesk(new Answers({ store, render: renderer(handle), cache, version: versionOf(options) }), dev);
  server.on('request', (request, response) => {
    const isDevTool = dev && /^\/__?next/.test(request.url ?? '');
    void (isDevTool ? handle : desk)(request, response);
  });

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
