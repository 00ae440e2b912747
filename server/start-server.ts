import { once } from 'node:events';
import { createServer } from 'node:http';
import next from 'next';
import { InputError } from '@/lib/book/input-error';
import type { Settings } from '@/lib/site/settings';
import { share } from '@/lib/store/shared';
import type { Store } from '@/lib/store/store';
import { frontDesk } from './front-desk';

interface Options {
  /** The folder with `.next` and `public`. */
  root: string;
  settings: Settings;
  store: Store;
  dev: boolean;
}

/** Resolves once the site answers, with the way to stop it after the requests in flight. */
export async function startServer({
  root,
  settings: { host, port },
  store,
  dev,
}: Options): Promise<() => Promise<void>> {
  share({ store, root });
  const site = next({ dir: root, dev, hostname: host, port, webpack: true });
  await site.prepare();
  const server = createServer(frontDesk(store, site.getRequestHandler(), dev));
  await once(server.listen(port, host), 'listening').catch(({ code, message }: NodeJS.ErrnoException) => {
    throw new InputError(
      code === 'EADDRINUSE'
        ? `Port ${port} is in use. Choose another with --port.`
        : `Cannot listen on ${host}:${port}: ${message}`,
    );
  });
  return async () => {
    // Browsers hold connections open that never carry a request.
    setTimeout(() => server.closeAllConnections(), 3000).unref();
    await once(server.close(), 'close');
  };
}
