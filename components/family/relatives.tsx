import type { ReactNode } from 'react';
import { LaterFold } from '@/components/character/later';
import { Row } from '@/components/character/row';
import type { BookView } from '@/lib/cast/book-view';
import type { Relatives } from '@/lib/views/tree-picture';
import { familyUrl } from '@/lib/web/urls';
import { messagesFor } from '@/lib/i18n/language';
import styles from './family.module.css';

interface Props {
  book: BookView;
  relatives: readonly Relatives[];
}

/** The centre's closest family in words, which is also how a screen reader gets at the tree's lines. */
export function RelativeLists({ book, relatives }: Props): ReactNode {
  const messages = messagesFor(book.language);
  return (
    <div className={styles.relatives}>
      {relatives.map(({ role, people }) => (
        <section key={role}>
          <h2>{messages.relatives[role]}</h2>
          <ul>
            {people.map((face) => (
              <li key={face.id}>
                <Row face={face} language={book.language} href={familyUrl(book, face.id)}>
                  {face.role && <small>{face.role}</small>}
                </Row>
              </li>
            ))}
          </ul>
        </section>
      ))}
    </div>
  );
}

/** On a page without `upto`, the same for the whole book. It is there even when nothing changes, which would be news too. */
export function LaterRelatives({ book, relatives, name }: Props & { name: string }): ReactNode {
  const messages = messagesFor(book.language);
  return (
    <LaterFold book={book}>
      {relatives.length === 0 && <p>{messages.noFamily(name)}</p>}
      {relatives.map(({ role, people }) => (
        <p key={role}>
          {messages.relatives[role]}
          {people.flatMap((face) => [
            '\n',
            <a key={face.id} href={familyUrl(book, face.id)}>
              {face.name}
            </a>,
            face.role && ` · ${face.role}`,
          ])}
        </p>
      ))}
    </LaterFold>
  );
}
