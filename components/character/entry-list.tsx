import type { ReactNode } from 'react';
import type { BookView } from '@/lib/cast/book-view';
import type { CastEntry, Section } from '@/lib/cast/cast-list';
import { messagesFor } from '@/lib/i18n/language';
import { characterUrl } from '@/lib/web/urls';
import styles from './character.module.css';
import { EntryRow } from './entry-row';

export function EntryList({
  book,
  entries,
  hrefOf,
}: {
  book: BookView;
  entries: readonly CastEntry[];
  hrefOf?: (id: string) => string;
}): ReactNode {
  return (
    <ul className={styles.entries}>
      {entries.map((entry) => (
        <li key={entry.id}>
          <EntryRow entry={entry} language={book.language} href={hrefOf?.(entry.id) ?? characterUrl(book, entry.id)} />
        </li>
      ))}
    </ul>
  );
}

export function CastList({ book, sections }: { book: BookView; sections: readonly Section[] }): ReactNode {
  return sections.map(({ group, entries }, index) => (
    <section key={index}>
      {(group || index > 0) && <h2 dir="auto">{group?.name ?? messagesFor(book.language).ungrouped}</h2>}
      <EntryList book={book} entries={entries} />
    </section>
  ));
}
