import type { ReactNode } from 'react';
import { KeptFields, type Kept } from '@/components/search/search-form';
import { KINDS, type Kind } from '@/lib/book/book';
import type { BookView } from '@/lib/cast/book-view';
import { measure } from '@/lib/layout/measure';
import type { Messages } from '@/lib/i18n/messages/en';
import { KIND_COLORS } from '@/lib/views/theme';
import styles from './stage.module.css';

interface Props {
  book: BookView;
  kinds?: readonly Kind[];
  /** Someone on the diagram is marked as having changed in this chapter. */
  hasSparkle?: boolean;
  keep?: Kept;
  onFilter?: (kind: Kind | undefined) => void;
  messages: Messages;
}

/** A press shows one kind alone, and a second press all of them. A form, unlike links, gives crawlers no more pages. */
export function Legend({ book, kinds, hasSparkle, keep, onFilter, messages }: Props): ReactNode {
  const offered = KINDS.filter((kind) => kind === book.kind || kinds?.includes(kind));
  const hasChoice = book.kind ?? offered.some((kind) => kind !== 'other');
  const changesIn = messages.changesIn(book.shown ?? 0);
  return (
    <div className={`shown-whole ${styles.legend}`} data-legend>
      {hasChoice && (
        <form aria-label={messages.filterByKind}>
          <KeptFields keep={{ ...keep, upto: book.upto }} />
          {offered.map((kind) => {
            const isOn = kind === book.kind;
            return (
              <button
                key={kind}
                name={isOn ? undefined : 'kind'}
                value={kind}
                aria-pressed={isOn}
                disabled={!onFilter}
                style={{ '--kind': KIND_COLORS[kind], '--ems': measure(messages.kinds[kind], 1) }}
                onClick={(event) => {
                  event.preventDefault();
                  onFilter?.(isOn ? undefined : kind);
                }}
              >
                {messages.kinds[kind]}
              </button>
            );
          })}
        </form>
      )}
      {hasSparkle && (
        <p className="sparkle" style={{ '--ems': measure(changesIn, 1) }}>
          {changesIn}
        </p>
      )}
    </div>
  );
}
