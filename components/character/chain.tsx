import type { ReactNode } from 'react';
import type { BookView } from '@/lib/cast/book-view';
import type { Connection } from '@/lib/cast/chain';
import type { Neighbour } from '@/lib/cast/neighbourhood';
import { messagesFor } from '@/lib/i18n/language';
import { KIND_COLORS } from '@/lib/views/theme';
import { characterUrl } from '@/lib/web/urls';
import { chaptersOf, historyOf, sentenceFor } from '@/lib/i18n/wording';
import styles from './character.module.css';
import { Row } from './row';

/** A direct tie is told with its whole history, and a longer chain by the present relation of each step. */
function Chain({ book, steps }: { book: BookView; steps: readonly Neighbour[] }): ReactNode {
  const messages = messagesFor(book.language);
  const isDirect = steps.length === 2;
  return (
    <ol className={styles.chain} aria-label={messages.steps(steps.length - 1)}>
      {steps.map((step, index) => (
        <li key={step.id}>
          {step.bonds[0] && (
            <div style={{ borderColor: KIND_COLORS[step.bonds[0].kind] }}>
              {historyOf(isDirect ? step.bonds : step.bonds.slice(0, 1)).map((relation, nth) => (
                <p key={nth}>
                  <span style={{ color: KIND_COLORS[relation.kind] }}>
                    {sentenceFor(relation, step.name, steps[index - 1]?.name ?? '', messages)}
                  </span>{' '}
                  {(isDirect || relation.until !== undefined) && (
                    <span className={styles.when}>{chaptersOf(relation, messages)}</span>
                  )}
                  {relation.note && <small dir="auto">{relation.note}</small>}
                </p>
              ))}
              {isDirect && step.moreBonds && <p className="muted">{messages.more(step.moreBonds)}</p>}
            </div>
          )}
          <Row face={step} language={book.language} href={characterUrl(book, step.id)} />
        </li>
      ))}
    </ol>
  );
}

export function Chains({ book, connection }: { book: BookView; connection: Connection }): ReactNode {
  const { shortest, family } = connection;
  return (
    <div className={styles.chains}>
      {shortest && <Chain book={book} steps={shortest} />}
      {family && (
        <section>
          <h2>{messagesFor(book.language).byFamily}</h2>
          <Chain book={book} steps={family} />
        </section>
      )}
    </div>
  );
}
