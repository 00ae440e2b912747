import type { Store } from '@/lib/store/store';
import { etagOf, finish, isHeld, sharedHeaders } from './caching';
import { RenderSlots } from './render-slots';
import type { Render } from './renderer';
import { isPublic, notModified, type Reply } from './reply';
import type { ReplyCache } from './reply-cache';
import type { ParsedRequest } from './request';

interface Parts {
  store: Store;
  render: Render;
  cache: ReplyCache;
  /** Changes with anything besides the book that shapes a reply: the build and the settings. */
  version: () => string;
}

/** A render that is waiting or running, with a way to ask each of its clients whether it has left. */
interface Pending {
  reply: Promise<Reply | undefined>;
  clients: (() => boolean)[];
}

/** Finds the finished reply to a GET with as little work as it can: a 304, a kept reply, another's render, or its own. */
export class CachedRenderer {
  private readonly slots = new RenderSlots();
  private readonly pending = new Map<string, Pending>();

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

    const renderFor = (clients: Pending['clients']): Pending['reply'] =>
      this.slots.inTurn(request, async () => {
        if (clients.every((isGone) => isGone())) return undefined;
        const reply = await render(request);
        // An import may have come between.
        const isCurrent = reply.status === 200 && revision !== undefined && reply.revision === revision;
        return isCurrent ? cache.keep(key, await finish(request, reply, etag)) : finish(request, reply);
      });
    return cache.get(key) ?? this.share(key, hasLeft, renderFor);
  }

  /** Identical requests wait for one render. Only a public reply may go to more than the first. */
  private async share(
    key: string,
    hasLeft: () => boolean,
    renderFor: (clients: Pending['clients']) => Pending['reply'],
  ): Pending['reply'] {
    const earlier = this.pending.get(key);
    if (earlier) {
      earlier.clients.push(hasLeft);
      const reply = await earlier.reply;
      return reply && isPublic(reply) ? reply : renderFor([hasLeft]);
    }
    const clients = [hasLeft];
    const reply = renderFor(clients).finally(() => this.pending.delete(key));
    this.pending.set(key, { reply, clients });
    return reply;
  }
}
