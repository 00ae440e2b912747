import type { ReactNode } from 'react';
import type { BookView } from '@/lib/cast/book-view';
import type { Neighbour } from '@/lib/cast/neighbourhood';
import { messagesFor } from '@/lib/site/language';
import { KIND_COLORS } from '@/lib/site/theme';
import { characterUrl } from '@/lib/site/urls';
import { sentenceFor } from '@/lib/site/wording';
import styles from './character.module.css';
import { Row } from './row';

export function Chain({ book, steps }: { book: BookView; steps: readonly Neighbour[] }): ReactNode {
  const messages = messagesFor(book.language);
  return (
    <ol className={styles.chain} aria-label={messages.steps(steps.length - 1)}>
      {steps.map((step, index) => {
        const [relation] = step.bonds;
        return (
          <li key={step.id}>
            {relation && (
              <p style={{ color: KIND_COLORS[relation.kind] }}>
                {sentenceFor(relation, step.name, steps[index - 1]?.name ?? '', messages)}
                {relation.until !== undefined && ` (${messages.until(relation.until)})`}
              </p>
            )}
            <Row face={step} language={book.language} href={characterUrl(book, step.id)} />
          </li>
        );
      })}
    </ol>
  );
}
