'use client';

import { Activity, memo, type ReactNode } from 'react';
import { useSelection } from '@/components/rings/selection';
import type { RelationView } from '@/lib/cast/relation-view';
import type { BookView } from '@/lib/cast/book-view';
import type { Neighbour } from '@/lib/cast/neighbourhood';
import { messagesFor } from '@/lib/i18n/language';
import { KIND_COLORS } from '@/lib/views/theme';
import { characterUrl } from '@/lib/web/urls';
import { chaptersOf, historyOf, wordsFor } from '@/lib/i18n/wording';
import styles from './character.module.css';
import { Row } from './row';

interface Props {
  book: BookView;
  centre: string;
}

const RelationRow = memo(function RelationRow({
  book,
  centre,
  neighbour,
}: Props & { neighbour: Neighbour }): ReactNode {
  const { id, name, bonds, moreBonds } = neighbour;
  const isLit = useSelection(({ hovered }) => hovered === id);
  const messages = messagesFor(book.language);
  const history = historyOf(bonds);
  const tagOf = (relation: RelationView): ReactNode => {
    const words = wordsFor(relation, name, centre, messages);
    const change = !book.isPlain && (relation.isNew ? messages.isNew : relation.justEnded && messages.justEnded);
    const when = (history.length > 1 || relation.until !== undefined) && chaptersOf(relation, messages);
    return (
      <>
        {words && <em style={{ color: KIND_COLORS[relation.kind] }}>{words}</em>}
        {when && <span className={styles.when}> {when}</span>}
        {change && <mark className="sparkle"> {change}</mark>}
      </>
    );
  };
  return (
    <li>
      <Row
        face={neighbour}
        language={book.language}
        href={characterUrl(book, id)}
        isLit={isLit}
        tags={bonds[0] && tagOf(bonds[0])}
      >
        {history.map(
          (relation, index) =>
            (index > 0 || relation.note) && (
              <small key={index} className={index > 0 ? styles.history : undefined}>
                {index > 0 && tagOf(relation)} {relation.note && <span dir="auto">{relation.note}</span>}
              </small>
            ),
        )}
        {moreBonds && <small className={styles.history}>{messages.more(moreBonds)}</small>}
      </Row>
    </li>
  );
});

export function RelationList({ neighbours, ...props }: Props & { neighbours: Neighbour[] }): ReactNode {
  return (
    // So that React hydrates the stage first, and this afterwards.
    <Activity>
      <ul data-nosnippet="">
        {neighbours.map((neighbour) => (
          <RelationRow key={neighbour.id} neighbour={neighbour} {...props} />
        ))}
      </ul>
    </Activity>
  );
}
