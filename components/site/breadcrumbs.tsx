import type { ReactNode } from 'react';
import type { BookView } from '@/lib/cast/book-view';
import { messagesFor } from '@/lib/i18n/language';
import { breadcrumbData, type Crumb } from '@/lib/web/structured-data';
import { bookUrl, libraryUrl } from '@/lib/web/urls';
import { JsonLd } from './json-ld';
import styles from './site.module.css';

/** The pages above this one. `here` is absent on the book's own page. */
export function Breadcrumbs({ book, here, origin }: { book: BookView; here?: Crumb; origin: string }): ReactNode {
  const messages = messagesFor(book.language);
  const trail = [
    { name: messages.library, path: libraryUrl() },
    { name: book.title, path: bookUrl(book) },
    ...(here ? [here] : []),
  ];
  return (
    <nav className={`muted ${styles.breadcrumbs}`} aria-label={messages.breadcrumbs}>
      {trail.slice(0, -1).map(({ name, path }) => (
        <a key={path} href={path}>
          <bdi>{name}</bdi>
        </a>
      ))}
      <JsonLd data={breadcrumbData(origin, trail)} />
    </nav>
  );
}
