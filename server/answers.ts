import pLimit from 'p-limit';
import { parseBookRoute, type BookRoute } from '@/lib/site/routes';
import type { StoredSnapshot } from '@/lib/store/snapshots';
import type { Store } from '@/lib/store/store';
import { cachingHeaders, etagOf, finish, isHeld, notModified } from './caching';
import type { Question } from './question';
import type { Render } from './renderer';
import { NO_BODY, refusal, type Reply } from './reply';
import type { ReplyCache } from './reply-cache';
import { verdictOn } from './verdict';

/** No route has this path, so Next renders app/not-found.tsx in full. A page's own `notFound()` is blank without scripts. */
const NO_SUCH_PAGE = '/no-such-page';
/** Each holds a connection to the database. The other connections are left to images, health checks and kept replies. */
const RENDERS_AT_ONCE = 4;

interface Parts {
  store: Store;
  render: Render;
  cache: ReplyCache;
  /** Changes with anything besides the book that shapes a reply: the build and the settings. */
  version: () => string;
}

/** Finds the finished reply to a question, with as little work as it can. */
export class Answers {
  private readonly inTurn = pLimit(RENDERS_AT_ONCE);

  constructor(private readonly parts: Parts) {}

  /** Gives nothing if the client has left before its turn. */
  async to(question: Question, hasLeft: () => boolean): Promise<Reply | undefined> {
    const { pathname } = question.url;
    const route = parseBookRoute(pathname);
    if (route) return this.aboutBook(question, route, hasLeft);

    const { render, cache } = this.parts;
    if (/^\/(_next\/static|fonts)\//.test(pathname)) {
      const key = this.etagAt('', question) + question.encoding;
      return cache.get(key) ?? cache.keep(key, await finish(question, await render(question)));
    }
    // Next's image optimiser makes a folder inside the package even to refuse.
    const reply = await render(question, undefined, pathname.startsWith('/_next/image') ? NO_SUCH_PAGE : undefined);
    const isPastLastPage = pathname === '/' && reply.status === 404;
    return finish(question, isPastLastPage ? await render(question, undefined, NO_SUCH_PAGE) : reply);
  }

  private async aboutBook(question: Question, route: BookRoute, hasLeft: () => boolean): Promise<Reply | undefined> {
    const { store, cache } = this.parts;
    const etag = this.etagAt(await store.revision(route.slug), question);
    if (isHeld(question, etag)) return notModified(cachingHeaders(question, etag));

    // Whoever was ahead in the queue may have asked for the same.
    const kept = (): Reply | undefined => cache.get(etag + question.encoding);
    return kept() ?? this.inTurn(() => kept() ?? (hasLeft() ? undefined : this.renderAndKeep(question, route)));
  }

  private async renderAndKeep(question: Question, route: BookRoute): Promise<Reply> {
    const { store, cache } = this.parts;
    const { reply, etag } = await store.read(route.slug, async (snapshot) => ({
      reply: await this.renderBook(question, route, snapshot),
      // An import may have come between, so this need not be the revision first seen.
      etag: this.etagAt(snapshot?.revision, question),
    }));
    return cache.keep(etag + question.encoding, await finish(question, reply, etag));
  }

  private async renderBook(question: Question, route: BookRoute, snapshot?: StoredSnapshot): Promise<Reply> {
    const verdict = verdictOn(route, question.url, snapshot);
    if (verdict.status === 308) return { status: 308, headers: { location: verdict.location }, body: NO_BODY };
    if (verdict.status === 200) return this.parts.render(question, snapshot);
    if (question.url.pathname.startsWith('/api/')) return refusal(404, 'There is no such book or character.', true);
    return this.parts.render(question, snapshot, NO_SUCH_PAGE);
  }

  /** Known before rendering, and the same on every instance. */
  private etagAt(revision: string | undefined, { url, headers }: Question): string {
    return etagOf(JSON.stringify([this.parts.version(), revision, url.href, headers]));
  }
}
