import type { ReactNode } from 'react';
import type { BookView } from '@/lib/cast/book-view';
import type { Face } from '@/lib/cast/face';
import type { RelationView } from '@/lib/cast/relation-view';
import type { KinshipName } from '@/lib/i18n/messages/en-kinship';
import { familyUrl } from '@/lib/web/urls';
import { messagesFor } from '@/lib/i18n/language';
import { sentenceFor } from '@/lib/i18n/wording';
import styles from './views.module.css';

/** The answer in a word, above the chain that explains it. */
export function KinshipLine(props: { book: BookView; from: Face; to: Face; name: KinshipName }): ReactNode {
  const { book, from, to, name } = props;
  const messages = messagesFor(book.language);
  const relation: RelationView = {
    kind: 'family',
    subject: 'neighbour',
    ...(name.pair ? { label: name.pair, form: 'pair' } : { label: name.role, form: 'role' }),
    ...(name.isFromFirst && { isCentreFirst: true }),
  };
  return (
    <p className={styles.kinship} data-kinship>
      <strong>{sentenceFor(relation, to.name, from.name, messages)}</strong>
      <a className="pill" href={familyUrl(book, from.id)}>
        {messages.seeTree}
      </a>
    </p>
  );
}
