import type { ReactNode } from 'react';
import type { Paging } from '@/lib/cast/paging';
import type { Messages } from '@/lib/i18n/messages/en';

export function Pager({
  paging: { page, pages },
  hrefOf,
  messages,
}: {
  paging: Paging;
  hrefOf: (page: number) => string;
  messages: Messages;
}): ReactNode {
  if (pages === 1) return null;
  return (
    <nav className="actions" aria-label={messages.pages}>
      {page > 1 && (
        <a className="pill" href={hrefOf(page - 1)} rel="prev">
          {messages.previous}
        </a>
      )}
      <span className="muted">{messages.pageOf(page, pages)}</span>
      {page < pages && (
        <a className="pill" href={hrefOf(page + 1)} rel="next">
          {messages.next}
        </a>
      )}
    </nav>
  );
}

/**
 * A list may have more pages than the reader has `shownPages` of. The way to those is `folded` away with the spoilers,
 * since even their number tells of later chapters.
 */
export function splitPager(
  { page, pages }: Paging,
  shownPages: number,
  hrefOf: (page: number) => string,
  messages: Messages,
): { shown: ReactNode; folded: ReactNode } {
  return {
    shown: page <= shownPages && <Pager paging={{ page, pages: shownPages }} hrefOf={hrefOf} messages={messages} />,
    folded: pages > shownPages && <Pager paging={{ page, pages }} hrefOf={hrefOf} messages={messages} />,
  };
}
