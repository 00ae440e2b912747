import type { ComponentProps, ReactNode } from 'react';
import type { CastEntry } from '@/lib/cast/cast-list';
import { messagesFor } from '@/lib/i18n/language';
import styles from './character.module.css';
import { Row } from './row';

/** A character with their one line, and what a search found them by. */
export function EntryRow({
  entry,
  ...row
}: { entry: CastEntry } & Omit<ComponentProps<typeof Row>, 'face'>): ReactNode {
  const messages = messagesFor(row.language);
  const { alias, role, excerpt, summary, isLater } = entry;
  const found = alias ? messages.alsoCalled(alias) : role;
  return (
    <Row face={entry} tags={found && <em className="muted">{found}</em>} {...row}>
      {(summary ?? isLater) && <small dir="auto">{summary ?? messages.comesLater}</small>}
      {excerpt && (
        <small className={styles.history} dir="auto">
          {excerpt}
        </small>
      )}
    </Row>
  );
}
