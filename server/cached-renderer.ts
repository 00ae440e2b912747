import pLimit from 'p-limit';
import type { Store } from '@/lib/store/store';
import { etagOf, finish, isHeld, sharedHeaders } from './caching';
import type { Render } from './renderer';
import { notModified, type Reply } from './reply';
import type { ReplyCache } from './reply-cache';
import type { ParsedRequest } from './request';

/** Each holds a connection to the database. The other connections are left to images, health checks and kept replies. */
const RENDERS_AT_ONCE = 4;

interface Parts {
  store: Store;
  render: Render;
  cache: ReplyCache;
  /** Changes with anything besides the book that shapes a reply: the build and the settings. */
  version: () => string;
}

/** Finds the finished reply to a GET with as little work as it can: a 304, a kept reply, or else a render. */
export class CachedRenderer {
  private readonly inTurn = pLimit(RENDERS_AT_ONCE);

  constructor(private readonly parts: Parts) {}

  /** Gives nothing if the client has left before its turn. */
  async get(
    request: ParsedRequest,
    ifNoneMatch: string | undefined,
    hasLeft: () => boolean,
  ): Promise<Reply | undefined> {
    const { store, render, cache, version } = this.parts;
    const { url, headers, slug, isStatic, encoding } = request;
    if (slug === undefined && !isStatic) return finish(request, await render(request));

    const revision = slug && (await store.revision(slug));
    // Known before rendering, and the same on every instance.
    const etag = etagOf(JSON.stringify([version(), revision, url.href, headers]));
    const key = etag + encoding;
    if (slug === undefined) return cache.get(key) ?? cache.keep(key, await finish(request, await render(request)));
    if (isHeld(ifNoneMatch, etag)) return notModified(sharedHeaders(request, etag));

    const renderAndKeep = async (): Promise<Reply> => {
      const reply = await render(request);
      // If an import has come between, the reply may be of either revision.
      const isCurrent = reply.status === 200 && (await store.revision(slug)) === revision;
      return isCurrent ? cache.keep(key, await finish(request, reply, etag)) : finish(request, reply);
    };
    // Whoever was ahead in the queue may have asked for the same.
    return cache.get(key) ?? this.inTurn(() => cache.get(key) ?? (hasLeft() ? undefined : renderAndKeep()));
  }
}
