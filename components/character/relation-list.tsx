'use client';

import { memo, type ReactNode } from 'react';
import { useSelection } from '@/components/diagram/selection';
import type { RelationView } from '@/lib/cast/relation-view';
import type { BookView } from '@/lib/cast/book-view';
import type { Neighbour } from '@/lib/cast/neighbourhood';
import { browserMessagesFor } from '@/lib/site/browser-language';
import { KIND_COLORS } from '@/lib/site/theme';
import { characterUrl } from '@/lib/site/urls';
import { needsSentence, sentenceFor } from '@/lib/site/wording';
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
  const { id, name, bonds } = neighbour;
  const isLit = useSelection(({ hovered }) => hovered === id);
  const messages = browserMessagesFor(book.language);
  const tagOf = (relation: RelationView): ReactNode => {
    const words = !relation.label
      ? relation.kind !== 'other' && messages.kinds[relation.kind]
      : needsSentence(relation)
        ? sentenceFor(relation, name, centre, messages)
        : relation.label;
    const when = relation.until !== undefined ? messages.until(relation.until) : relation.isNew && messages.isNew;
    return (
      (words || when) && (
        <em style={{ color: KIND_COLORS[relation.kind] }}>
          {words}
          {when && ` (${when})`}
        </em>
      )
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
        {bonds.map(
          (relation, index) =>
            (index > 0 || relation.note) && (
              <small key={index}>
                {index > 0 && tagOf(relation)} {relation.note && <span dir="auto">{relation.note}</span>}
              </small>
            ),
        )}
      </Row>
    </li>
  );
});

export function RelationList({ neighbours, ...props }: Props & { neighbours: Neighbour[] }): ReactNode {
  return (
    <ul data-nosnippet="">
      {neighbours.map((neighbour) => (
        <RelationRow key={neighbour.id} neighbour={neighbour} {...props} />
      ))}
    </ul>
  );
}
