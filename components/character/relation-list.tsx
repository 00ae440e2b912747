'use client';

import { memo, type ReactNode } from 'react';
import { useSelection } from '@/components/diagram/selection';
import type { Bond } from '@/lib/cast/bonds';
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
  const tagOf = (bond: Bond): ReactNode => {
    const words = !bond.label
      ? bond.kind !== 'other' && messages.kinds[bond.kind]
      : needsSentence(bond)
        ? sentenceFor(bond, name, centre, messages)
        : bond.label;
    const when = bond.until !== undefined ? messages.until(bond.until) : bond.isNew && messages.isNew;
    return (
      (words || when) && (
        <em style={{ color: KIND_COLORS[bond.kind] }}>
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
          (bond, index) =>
            (index > 0 || bond.note) && (
              <small key={index}>
                {index > 0 && tagOf(bond)} {bond.note && <span dir="auto">{bond.note}</span>}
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
